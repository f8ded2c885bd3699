package org.inkshelf.keeper;

import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.inkshelf.display.Status;
import org.inkshelf.input.BadInput;
import org.inkshelf.link.Protocol;
import org.inkshelf.shop.CheckIn;
import org.inkshelf.shop.Gateway;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.inkshelf.stock.Draft;
import org.inkshelf.stock.Imports;
import org.inkshelf.stock.Listing;
import org.inkshelf.stock.Order;
import org.inkshelf.stock.Products;
import org.inkshelf.stock.Report;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a shop's labels right. It has no thread, and is for one at a time: the gateway's. Call {@link #tick} every second.
 *
 * <p>What is asked of it is durable when the call returns. What a label is sent is durable before it is sealed, with the
 * note that the label's last report no longer counts. So a shop that is killed only has to compare again.
 */
public final class Keeper {
    /** Check-ins that tell nothing new are saved this seldom. */
    private static final int SAVE_SECONDS = 60;

    private static final int ASK_AGAIN_SECONDS = 600;

    private final Shop shop;
    private final Gateway gateway;
    private final InstantSource calendar;
    private final ZoneId zone;
    private final Ledger ledger;
    private final History history;
    private final Products products;
    private final Imports imports;
    private final Courier courier;
    private final NavigableMap<Integer, Label> labels = new TreeMap<>();
    private final Overview overview;

    /** Labels whose content is to be worked out again. */
    private final Set<Label> due = new LinkedHashSet<>();

    private final Set<Label> unsaved = new LinkedHashSet<>();
    private final Set<Label> caughtUp = new LinkedHashSet<>();
    private Runnable withEachSave = () -> {};
    private @Nullable RuntimeException failure;
    private Rules rules;
    private boolean hasNews;
    private long savedAt;
    private long tickedAt;
    private long othersWrites;

    public Keeper(Shop shop, Gateway gateway, InstantSource calendar, ZoneId zone) {
        this.shop = shop;
        this.gateway = gateway;
        this.calendar = calendar;
        this.zone = zone;
        ledger = new Ledger(shop.database());
        history = new History(shop.database());
        products = new Products(shop.database());
        imports = new Imports(shop.database());
        courier = new Courier(gateway, ledger, () -> calendar.instant().getEpochSecond(), due::add);
        overview = new Overview(labels, ledger, calendar);
        rules = shop.rules();
        gateway.onCheckIn(this::heard);
        reload();
        save();
    }

    /** Adds work to the transaction of each {@link #save}. */
    public void withEachSave(Runnable work) {
        withEachSave = work;
    }

    public ZonedDateTime now() {
        return calendar.instant().atZone(zone);
    }

    public Overview overview() {
        return overview;
    }

    public Products products() {
        return products;
    }

    public Imports imports() {
        return imports;
    }

    public History history() {
        return history;
    }

    /** How often a label has been sent content. */
    public long deliveries() {
        return courier.deliveries();
    }

    /** Starts and ends offers, takes up what other commands have enrolled or ruled, and sends what is due. */
    public void tick() {
        long now = seconds();
        if (ledger.othersWrites() != othersWrites) {
            reload();
        }
        for (Label label : labels.values()) {
            // A clock that is put back may undo the start or the end of an offer.
            if (now >= label.changesAt || now < tickedAt) {
                due.add(label);
            }
        }
        tickedAt = now;
        hasNews |= Math.abs(now - savedAt) >= SAVE_SECONDS;
        saveNews();
    }

    public Report take(Draft draft, Order order) {
        return imports.take(draft, order, now(), mayHaveChanged -> {
            orFail(() -> relist(mayHaveChanged));
            saveNews();
        });
    }

    /** Ties each label to its product, all or none. */
    public void tie(Map<Integer, Listing> listings) {
        listings.forEach((number, listing) -> {
            label(number);
            if (listing.hasLeft()) {
                throw new BadInput("product " + listing.id() + " has left the price list");
            }
        });
        shop.database().atomically(() -> listings.forEach((number, listing) -> ledger.tie(number, listing.id(), null)));
        listings.forEach((number, listing) -> retie(label(number), Label.Tie.PRODUCT, listing));
        save();
    }

    /** The PNG is fitted to the label, and to any that later takes its number. */
    public void tiePicture(int number, byte[] png) {
        Label label = label(number);
        ledger.tie(number, null, png);
        retie(label, Label.Tie.PICTURE, null);
        save();
    }

    /** The label goes back to showing its number. */
    public void untie(int number) {
        Label label = label(number);
        ledger.tie(number, null, null);
        retie(label, Label.Tie.NUMBER, null);
        save();
    }

    /** Destroys a label's key and its tie. Its history stays. */
    public void forget(int number) {
        history.see(label(number), null, seconds());
        save(() -> {
            shop.forget(number);
            ledger.forget(number);
        });
        orFail(this::reload);
    }

    /** The label blinks from its next check-in, unless that is so late that nobody is looking any more. */
    public void blink(int number, int blinkSeconds) {
        long lapsesAt = seconds() + overview.patienceSeconds();
        byte[] request = {Protocol.BLINK, (byte) blinkSeconds};
        gateway.send(label(number).number, request, () -> seconds() < lapsesAt, reply -> {});
    }

    /** Saves, if there is more than routine to save. Nothing that is read after this is lost with the process. */
    public void saveNews() {
        if (failure != null) {
            throw failure;
        } else if (hasNews || !due.isEmpty()) {
            save();
        }
    }

    /** Sends what is due, and saves. Once that has failed, memory and database differ, and the keeper is of no more use. */
    public void save() {
        save(() -> {});
    }

    private void save(Runnable more) {
        orFail(() -> gateway.atomically(() -> {
            for (Label label : caughtUp) {
                if (label.agrees() && label.report != null) {
                    history.caughtUp(label.number, label.report.checksum());
                }
            }
            List<Label> changed = new ArrayList<>();
            due.forEach(label -> reconsider(label, changed));
            overview.addToRound(changed);
            gateway.save();
            ledger.save(unsaved);
            history.save();
            withEachSave.run();
            more.run();
        }));
        Stream.of(due, unsaved, caughtUp).forEach(Set::clear);
        hasNews = false;
        savedAt = seconds();
    }

    /** For work that leaves memory and database at odds if it is not finished. */
    private void orFail(Runnable work) {
        if (failure != null) {
            throw failure;
        }
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure = e instanceof RuntimeException known ? known : new IllegalStateException(e);
            throw e;
        }
    }

    private void reload() {
        othersWrites = ledger.othersWrites();
        rules = shop.rules();
        for (int number : gateway.reload()) {
            Label gone = labels.remove(number);
            Stream.of(due, unsaved, caughtUp).forEach(set -> set.remove(gone));
        }
        history.save();
        for (Label label : ledger.load(seconds())) {
            if (gateway.has(label.number) && labels.putIfAbsent(label.number, label) == null && label.report == null) {
                // Another label had the number.
                hasNews |= history.see(label, null, seconds());
            }
        }
        overview.setInterval(rules.intervalSecondsFor(labels.size()));
        relist(id -> true);
        labels.values().stream().filter(label -> label.wanted == null).forEach(due::add);
    }

    private void relist(Predicate<String> ids) {
        List<Label> tied = labels.values().stream()
                .filter(label -> label.tie == Label.Tie.PRODUCT && ids.test(label.product))
                .toList();
        Map<String, Listing> listings = products.byIds(
                tied.stream().map(label -> label.product).distinct().toList());
        tied.forEach(label -> label.listing = listings.get(label.product));
        due.addAll(tied);
    }

    private void retie(Label label, Label.Tie tie, @Nullable Listing listing) {
        label.tie = tie;
        label.listing = listing;
        label.product = listing == null ? "" : listing.id();
        due.add(label);
    }

    private void reconsider(Label label, List<Label> changed) {
        Content before = label.wanted;
        Content wanted = wishOf(label);
        label.wanted = wanted;
        if (wanted == null) {
            return;
        }
        boolean isNew = !wanted.sendsAs(before);
        if (wanted.price() != null
                && (isNew || before == null || !wanted.price().equals(before.price()))) {
            history.willSend(label.number, wanted.checksum(), wanted.price());
        }
        if (isNew) {
            label.wantedSince = seconds();
            label.tries = 0;
            label.fault = null;
        }
        boolean isRight = label.agrees()
                && (wanted.record() == null || gateway.confirms(label.number, wanted.record(), wanted.ends()));
        if (isRight) {
            look(label);
        } else if (isNew || mayRetry(label)) {
            if (isNew) {
                changed.add(label);
            }
            courier.deliver(label, wanted);
            unsaved.add(label);
        }
    }

    private @Nullable Content wishOf(Label label) {
        ZonedDateTime now = now();
        Listing listing = label.listing;
        label.changesAt = Optional.ofNullable(listing)
                .flatMap(known -> known.product().nextChange(now))
                .map(Instant::getEpochSecond)
                .orElse(Long.MAX_VALUE);
        return switch (label.tie) {
            case NONE -> null;
            case NUMBER -> Content.ofNumber(label.number, "");
            case PRODUCT ->
                listing == null
                        ? Content.ofNumber(label.number, "the shop has lost its product")
                        : Wishes.ofProduct(label, listing, now, rules.notice());
            case PICTURE ->
                label.shape == null ? null : Content.ofPicture(label.shape.bands(ledger.pictureOf(label.number)));
        };
    }

    private boolean mayRetry(Label label) {
        return label.delivery == null && !label.isOutdated && seconds() >= label.retryAt;
    }

    /** The gateway vouches that a check-in is authentic and fresh, and no request from before it can still be carried out. */
    private void heard(CheckIn report) {
        Label label = labels.get(report.number());
        if (label == null) {
            return;
        }
        CheckIn before = label.report;
        boolean hasRestarted =
                before == null || before.address() != report.address() || before.epoch() != report.epoch();
        boolean isNews = before == null
                || hasRestarted
                || before.checksum() != report.checksum()
                || before.state() != report.state()
                || (label.isOutdated && label.delivery == null);
        label.report = report;
        label.heardAt = seconds();
        label.isOutdated = label.delivery != null;
        unsaved.add(label);
        if (isNews) {
            hasNews = true;
            label.retryAt = hasRestarted ? 0 : label.retryAt;
            look(label);
        }
        if (label.agrees()) {
            label.fault = null;
            label.tries = 0;
            label.wantedSince = label.heardAt;
        } else if (label.wanted != null && mayRetry(label)) {
            due.add(label);
        }
        boolean isHeld = report.content() == Status.STORED && label.agrees();
        label.outcome = isHeld ? label.outcome : null;
        // It may have been flashed anew, for another panel.
        label.needsStatus |= hasRestarted || label.shape == null;
        label.needsStatus |= isHeld && (label.outcome == null || label.heardAt - label.answeredAt >= ASK_AGAIN_SECONDS);
        if (label.needsStatus && label.delivery == null) {
            courier.askStatus(label);
        }
    }

    /** Notes which price is on the glass. Content that is only stored has left the glass as it was. */
    private void look(Label label) {
        CheckIn report = label.report;
        if (report == null || report.content() != Status.SHOWN) {
            return;
        }
        Price price = null;
        if (report.isProduct() && report.withdrawn().isEmpty()) {
            price = label.wanted != null && label.wanted.isHeldBy(report)
                    ? label.wanted.price()
                    : history.sent(label.number, report.checksum());
        }
        if (history.see(label, price, seconds())) {
            caughtUp.add(label);
        }
    }

    private Label label(int number) {
        return overview.label(number);
    }

    private long seconds() {
        return calendar.instant().getEpochSecond();
    }
}
