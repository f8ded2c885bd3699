package org.inkshelf.crowd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.inkshelf.air.Burst;
import org.inkshelf.label.ProductRecord;
import org.inkshelf.label.Records;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import org.inkshelf.radio.OnAir;
import org.inkshelf.shop.CheckIn;
import org.inkshelf.shop.Gateway;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.inkshelf.sim.LabelHardware;

/** One enrolled label, number 1, with a bridge and a host, and a record of the air. */
final class Scene {
    static final Panel PANEL = Panels.waa0290a2ada8nxx000();
    static final int HOUR = 3600;

    final Shop shop;
    final Floor floor;
    final HungLabel label;
    final HungBridge bridge;
    final List<Burst> bursts = new ArrayList<>();
    final List<CheckIn> checkIns = new ArrayList<>();
    Gateway gateway;

    Scene(long seed, Rules rules) throws IOException {
        this(seed, rules, Shop.forSimulation(seed), Floor.hardwareFor(PANEL));
    }

    Scene(long seed, Rules rules, Shop shop, LabelHardware hardware) throws IOException {
        this.shop = shop;
        shop.setRules(rules);
        floor = new Floor(seed, 0);
        floor.air().watch(bursts::add);
        label = floor.hang(hardware, PANEL);
        if (shop.size() == 0) {
            label.enrol(shop);
        }
        bridge = new HungBridge(floor.air());
        startHost();
    }

    static Rules withSilence(int minutes) {
        return new Rules(0, minutes, true, true, Rules.DEFAULT.notice());
    }

    static byte[] oats(int cents) {
        return new ProductRecord("Organic rolled oats", cents)
                .currency("€", 2, false, true)
                .unitPrice("kg", 1, 500_000)
                .gtin("4006381333931")
                .toBytes();
    }

    static byte[] withdrawn(String notice) {
        byte[] record = Arrays.copyOf(oats(1), ProductRecord.MAX_BYTES);
        byte[] text = notice.getBytes(StandardCharsets.UTF_8);
        return Arrays.copyOf(record, Records.withdraw(record, text, 0, text.length));
    }

    static int kindOf(Burst burst) {
        return burst.pdu()[OnAir.KIND_AT] & 0xF0;
    }

    void startHost() {
        gateway = floor.startHost(shop, bridge);
        gateway.onCheckIn(checkIns::add);
    }

    byte[] await(Consumer<Consumer<byte[]>> request) {
        List<byte[]> replies = new ArrayList<>();
        request.accept(replies::add);
        assertTrue(floor.runUntil(900, () -> !replies.isEmpty()), "no reply");
        floor.run(10);
        return replies.get(0);
    }

    void show(int cents) {
        offer(cents, 0);
    }

    /** Returns when it ends, in the floor's seconds. */
    double offer(int cents, int seconds) {
        long ends = seconds == 0 ? 0 : floor.calendar().instant().getEpochSecond() + seconds;
        double end = Math.floor(floor.seconds()) + seconds;
        assertEquals(Protocol.OK, await(reply -> gateway.show(1, oats(cents), Mode.AUTO, ends, reply))[0]);
        return end;
    }

    void assertShows(int cents) {
        assertTrue(label.shows(oats(cents)), "the glass does not show " + cents);
        assertEquals(
                List.of(),
                label.hardware().findings().all().stream()
                        .filter(finding -> finding.violation())
                        .toList());
    }

    void assertWithdrawn() {
        assertTrue(label.shows(withdrawn(shop.rules().notice())), "the price is not withdrawn");
    }

    CheckIn lastCheckIn() {
        return checkIns.get(checkIns.size() - 1);
    }
}
