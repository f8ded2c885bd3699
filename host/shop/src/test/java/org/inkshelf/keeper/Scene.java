package org.inkshelf.keeper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.inkshelf.crowd.Floor;
import org.inkshelf.crowd.HungBridge;
import org.inkshelf.crowd.HungLabel;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import org.inkshelf.pricelist.ListOptions;
import org.inkshelf.pricelist.PriceList;
import org.inkshelf.shop.Gateway;
import org.inkshelf.shop.Shop;
import org.inkshelf.stock.Draft;
import org.inkshelf.stock.ListFile;
import org.inkshelf.stock.Order;
import org.inkshelf.stock.Report;

/** A keeper, its labels and two bridges in virtual time. The labels outlast the keeper, as real ones do. */
final class Scene implements AutoCloseable {
    static final Panel PANEL = Panels.waa0290a2ada8nxx000();
    static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    static final Map<String, List<String>> EUROS = Map.of("currency", List.of("EUR"));

    private static final Map<String, byte[]> RECORDS = new HashMap<>();

    final Floor floor;
    final HungBridge[] bridges;
    Shop shop;
    Gateway gateway;
    Keeper keeper;
    Path folder;

    Scene(Path scratch, int labels) throws IOException {
        this(scratch, labels, 1, Instant.parse("2026-01-05T08:00:00Z"));
    }

    Scene(Path scratch, int labels, long seed, Instant opening) throws IOException {
        folder = scratch.resolve("shop");
        floor = new Floor(seed, 0.05, opening);
        bridges = new HungBridge[] {new HungBridge(floor.air()), new HungBridge(floor.air())};
        try (Shop founded = Shop.forSimulation(folder, seed)) {
            for (int i = 0; i < labels; i++) {
                floor.hangEnrolled(PANEL, founded);
            }
        }
        start();
    }

    /** The record of a list's first product. */
    static byte[] recordOf(String list, ZonedDateTime time) {
        return PriceList.read(list.getBytes(StandardCharsets.UTF_8), ListOptions.of(EUROS, time, warning -> {}))
                .entries()
                .get(0)
                .tag()
                .record();
    }

    /** Stops the keeper as a kill would, and starts another on what was durable. */
    void crash(double downSeconds) throws IOException {
        Path next = Files.createTempDirectory(folder.getParent(), "shop");
        Files.copy(folder.resolve(Shop.FILE), next.resolve(Shop.FILE));
        close();
        folder = next;
        floor.run(downSeconds);
        start();
    }

    Report take(String list) {
        return take(list, Order.WHOLE);
    }

    Report take(String list, Order order) {
        return keeper.take(Draft.read(new ListFile(list), EUROS, keeper.now()), order);
    }

    void tie(int number, String sku) {
        keeper.tie(Map.of(number, keeper.products().named(sku).orElseThrow()));
    }

    HungLabel hardware(int number) {
        return floor.labels().get(number - 1);
    }

    LabelView view(int number) {
        keeper.saveNews();
        return keeper.overview().of(number);
    }

    void run(long seconds) {
        for (long second = 0; second < seconds; second++) {
            floor.run(1);
            keeper.tick();
        }
    }

    LabelView await(int number, State state) {
        return await(number, label -> label.state() == state);
    }

    LabelView await(int number, Predicate<LabelView> condition) {
        for (int second = 0; second < 1800 && !condition.test(view(number)); second++) {
            run(1);
        }
        assertTrue(condition.test(view(number)), view(number).toString());
        return view(number);
    }

    boolean shows(int number, String name, String price) {
        return hardware(number)
                .shows(RECORDS.computeIfAbsent(
                        "name,price\n" + name + "," + price + "\n", list -> recordOf(list, keeper.now())));
    }

    /** Waits for the label's word, and holds it to its glass. */
    void assertConfirms(int number, String name, String price) {
        assertEquals(price, await(number, State.SHOWN).price());
        assertTrue(shows(number, name, price), "the glass does not show " + price);
    }

    @Override
    public void close() {
        floor.stopHost();
        shop.close();
    }

    private void start() {
        shop = Shop.forSimulation(folder, 0);
        shop.database().run("PRAGMA synchronous = OFF");
        gateway = floor.startHost(shop, bridges);
        keeper = new Keeper(shop, gateway, floor.calendar(), BERLIN);
    }
}
