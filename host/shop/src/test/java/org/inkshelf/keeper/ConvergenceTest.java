package org.inkshelf.keeper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.inkshelf.crowd.EnrolledFlash;
import org.inkshelf.crowd.Floor;
import org.inkshelf.host.HostLink;
import org.inkshelf.input.BadInput;
import org.inkshelf.label.ProductRecord;
import org.inkshelf.label.Records;
import org.inkshelf.panel.Mode;
import org.inkshelf.panel.Panels;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.stock.Order;
import org.inkshelf.testkit.Picture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
    @TempDir
    Path scratch;

    private Scene scene;

    private static String list(String milk) {
        return "sku,name,price\nM,Milk," + milk + "\nT,Tea,2.15\n";
    }

    @BeforeEach
    void open() throws IOException {
        scene = new Scene(scratch, 2);
        scene.take(list("1.19"));
        scene.tie(1, "M");
        assertEquals(State.WAITING, scene.view(1).state());
        assertNull(scene.view(1).price());
        scene.assertConfirms(1, "Milk", "1.19");
    }

    @AfterEach
    void close() {
        scene.close();
    }

    @Test
    void aPriceCountsOnlyOnceTheLabelHasSaidSo() {
        scene.take(list("1.29"));
        LabelView before = scene.view(1);
        assertEquals(
                List.of(State.WAITING, "1.19", "1.29"), List.of(before.state(), before.price(), before.wantedPrice()));
        assertEquals(
                List.of(1, 0),
                List.of(
                        scene.keeper.overview().round().labels(),
                        scene.keeper.overview().round().done()));
        scene.assertConfirms(1, "Milk", "1.29");
        assertEquals(1, scene.keeper.overview().round().shown());

        List<History.Span> spans = scene.keeper.history().ofLabel(1, 0, 9);
        assertEquals(
                List.of("1.29", "1.19"), spans.stream().map(History.Span::price).toList());
        assertNull(spans.get(0).to());
        assertEquals(spans.get(0).from(), spans.get(1).to());
        assertEquals(spans, scene.keeper.history().ofProduct("M", 0, 9));
        assertEquals(State.UNASSIGNED, scene.view(2).state());
    }

    @Test
    void anUnchangedListSendsNothingEvenAfterARestart() throws IOException {
        scene.run(200);
        assertEquals(2, scene.take(list("1.19")).unchanged());
        long messages = scene.gateway.messages();
        scene.run(200);
        assertEquals(messages, scene.gateway.messages());

        scene.crash(5);
        assertEquals(State.SHOWN, scene.view(1).state());
        scene.take(list("1.19"));
        scene.run(300);
        assertEquals(0, scene.gateway.messages());
        assertEquals(1, scene.keeper.history().ofLabel(1, 0, 9).size());
    }

    /** Its last check-in names the price that is wanted again, and is no longer true. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPriceThatIsChangedBackIsNotTakenAsShown(boolean crashes) throws IOException {
        scene.take(list("9.99"));
        assertTrue(scene.floor.runUntil(200, () -> scene.shows(1, "Milk", "9.99")));
        if (crashes) {
            scene.crash(0);
        }
        scene.take(list("1.19"));
        assertEquals(State.WAITING, scene.view(1).state());
        scene.assertConfirms(1, "Milk", "1.19");
    }

    @Test
    void aLabelThatWasAwayIsSilentAndThenGetsOnlyTheLatestPrice() {
        scene.hardware(1).powerDown();
        scene.take(list("1.29"));
        LabelView silent = scene.await(1, State.SILENT);
        assertTrue(silent.needsPerson());
        assertEquals("1.19", silent.price());
        scene.take(list("1.39"));
        scene.take(list("1.49"));

        int drawings = scene.hardware(1).drawings();
        scene.hardware(1).powerUp();
        scene.assertConfirms(1, "Milk", "1.49");
        assertEquals(drawings + 1, scene.hardware(1).drawings());
    }

    @Test
    void afterALongStopNoLabelCountsAsShownUntilItIsHeard() throws IOException {
        scene.crash(3600);
        assertEquals(State.WAITING, scene.view(1).state());
        scene.assertConfirms(1, "Milk", "1.19");
    }

    @Test
    void frostHoldsAPriceUntilItEnds() {
        scene.hardware(1).hardware().surroundings().celsius = -20;
        scene.take(list("1.29"));
        LabelView held = scene.await(1, LabelView::needsPerson);
        assertEquals(
                List.of(State.HELD, "below the operating temperature", "1.19", -20),
                List.of(held.state(), held.reason(), held.price(), held.temperatureC()));
        scene.hardware(1).hardware().surroundings().celsius = 20;
        scene.assertConfirms(1, "Milk", "1.29");
        assertEquals(2, scene.keeper.deliveries());
    }

    @Test
    void aDyingCellWithdrawsThePriceAndNewCellsBringTodays() {
        scene.hardware(1).hardware().surroundings().supplyMillivolts = Scene.PANEL.minSupplyMillivolts() + 150;
        LabelView dying = scene.await(1, State.WITHDRAWN);
        assertEquals("the cell is dying", dying.reason());
        assertTrue(dying.needsPerson());
        assertNull(dying.price());
        assertNotNull(scene.keeper.history().ofLabel(1, 0, 1).get(0).to());

        scene.take(list("1.29"));
        scene.hardware(1).hardware().surroundings().supplyMillivolts = 3000;
        scene.hardware(1).powerUp();
        scene.assertConfirms(1, "Milk", "1.29");
    }

    @Test
    void aBrokenPanelIsAFault() {
        scene.hardware(1).hardware().faults().busyLineStuck = true;
        scene.take(list("1.29"));
        LabelView broken = scene.await(1, State.FAULT);
        assertEquals(List.of("BUSY is stuck", "1.19"), List.of(broken.reason(), broken.price()));
    }

    @Test
    void aLabelThatRefusesIsAskedEverMoreSeldom() {
        var flash = scene.hardware(1).hardware().flash();
        IntStream.range(0, flash.size() / flash.pageBytes()).forEach(flash::refuseProgram);
        scene.take(list("1.29"));
        assertTrue(
                scene.await(1, State.FAULT).reason().contains("flash"),
                scene.view(1).reason());
        scene.run(4 * 3600);
        assertEquals(State.FAULT, scene.view(1).state());
        assertTrue(scene.keeper.deliveries() < 16, "" + scene.keeper.deliveries());
    }

    @Test
    void whatAnotherHostHasSentIsPutRight() throws IOException {
        new HostLink(scene.hardware(1).wire(), 60_000)
                .product(Scene.recordOf("name,price\nMilk,0.01\n", scene.keeper.now()), Mode.AUTO);
        assertNull(scene.await(1, State.WAITING).price());
        scene.assertConfirms(1, "Milk", "1.19");
    }

    @Test
    void aProductThatDoesNotFitTakesTheOldPriceOffTheGlass() throws IOException {
        try (Shop other = Shop.open(scene.folder)) {
            scene.floor.hangEnrolled(Panels.byModel("MDE0213B1S-BW"), other);
        }
        scene.run(1);
        scene.tie(3, "M");
        scene.assertConfirms(3, "Milk", "1.19");
        assertTrue(scene.take("sku,name,price,barcode\nM,Milk,1.29,ABCDEFGHIJ-KLMNOPQR1\n")
                .applied());
        LabelView unfit = scene.await(3, label -> label.state() == State.FAULT && label.price() == null);
        assertTrue(unfit.reason().contains("does not fit"), unfit.reason());
        assertFalse(scene.shows(3, "Milk", "1.19"));
        assertEquals("1.29", scene.await(1, State.SHOWN).price());
        scene.take(list("1.29"));
        scene.assertConfirms(3, "Milk", "1.29");
    }

    @Test
    void aProductThatLeavesKeepsItsPriceAndIsFlagged() throws IOException {
        assertEquals(1, scene.take("sku,name,price\nT,Tea,2.15\n").left());
        scene.crash(0);
        scene.run(200);
        LabelView orphan = scene.view(1);
        assertEquals(
                List.of(State.UNASSIGNED, "its product has left the price list", true),
                List.of(orphan.state(), orphan.flag(), orphan.needsPerson()));
        assertTrue(scene.shows(1, "Milk", "1.19"));
        assertThrows(BadInput.class, () -> scene.tie(2, "M"));

        scene.take(list("1.19"));
        assertEquals(State.SHOWN, scene.view(1).state());
        assertFalse(scene.view(1).needsPerson());
    }

    @Test
    void aRefusedRowChangesNothingAndFlagsItsLabel() {
        scene.tie(2, "T");
        assertFalse(scene.take("sku,name,price\nM,Milk,ask\nT,Tea,9.99\n").applied());
        scene.assertConfirms(2, "Tea", "2.15");
        scene.assertConfirms(1, "Milk", "1.19");
        assertTrue(
                scene.view(1).needsPerson() && scene.view(1).flag().contains("'ask'"),
                scene.view(1).toString());
        assertNull(scene.view(2).flag());
        scene.take(list("1.19"));
        assertNull(scene.view(1).flag());
    }

    @Test
    void anUntiedLabelGoesBackToItsNumber() {
        scene.keeper.untie(1);
        assertEquals(State.WAITING, scene.view(1).state());
        assertNull(scene.await(1, State.UNASSIGNED).price());
        byte[] record = new byte[ProductRecord.MAX_BYTES];
        assertTrue(scene.hardware(1).shows(Arrays.copyOf(record, Records.ofNumber(1, record))));
    }

    @Test
    void aPictureGetsThroughLossAndACrash() throws IOException {
        scene.await(1, label -> label.panel() != null);
        Shape shape = scene.keeper.overview().shapeOf(1).orElseThrow();
        Picture picture = new Picture(296, 128);
        Random random = new Random(1);
        IntStream.range(0, 300)
                .forEach(i -> picture.fill(random.nextInt(296), random.nextInt(128), 5, 5, Picture.BLACK));
        scene.floor.air().setLoss(0.25);
        scene.keeper.tiePicture(1, shape.png(picture));
        long before = scene.gateway.messages();
        assertTrue(scene.floor.runUntil(600, () -> scene.gateway.messages() > before + 8));
        scene.crash(1);
        assertNull(scene.await(1, State.SHOWN).price());
        assertTrue(scene.hardware(1).shows(picture));
        scene.tie(1, "T");
        scene.assertConfirms(1, "Tea", "2.15");
    }

    @Test
    void labelsAndRulesOfOtherCommandsAreTakenUp() throws IOException {
        try (Shop other = Shop.open(scene.folder)) {
            other.setRules(new Rules(10, 0, true, true, "Ask"));
            scene.floor.hangEnrolled(Scene.PANEL, other);
            LabelHardware spare = Floor.hardwareFor(Scene.PANEL);
            other.enrol(OptionalInt.of(1), (number, key) -> EnrolledFlash.write(spare, Scene.PANEL, key));
            scene.hardware(1).powerDown();
            scene.floor.hang(spare, Scene.PANEL);
        }
        scene.run(1);
        assertEquals(10, scene.keeper.overview().intervalSeconds());
        assertNull(scene.view(1).price());
        scene.tie(3, "T");
        scene.assertConfirms(3, "Tea", "2.15");
        scene.await(1, State.SHOWN);
        assertTrue(scene.shows(4, "Milk", "1.19"), "the new label has taken the old one's product");

        scene.keeper.forget(3);
        assertFalse(scene.keeper.overview().has(3) || scene.shop.has(3));
        assertNotNull(scene.keeper.history().ofLabel(3, 0, 1).get(0).to());
    }

    @Test
    void aLabelThatWasPushedToIsLeftAloneAndFlagged() {
        scene.gateway.show(2, Scene.recordOf("name,price\nJam,3.60\n", scene.keeper.now()), Mode.AUTO, 0, reply -> {});
        assertEquals(State.UNASSIGNED, scene.await(2, LabelView::needsPerson).state());
        scene.run(200);
        assertTrue(scene.shows(2, "Jam", "3.60"));
    }

    @Test
    void aBlinkLapses() {
        scene.keeper.blink(1, 5);
        scene.run(100);
        int flashes = scene.hardware(1).ledFlashes();
        assertTrue(flashes >= 4);
        scene.hardware(1).powerDown();
        scene.keeper.blink(1, 5);
        scene.run(700);
        scene.hardware(1).powerUp();
        scene.run(200);
        assertEquals(flashes, scene.hardware(1).ledFlashes());
    }

    @Test
    void aKeeperThatCannotSaveSendsNothingAndStops() {
        scene.run(100);
        scene.keeper.withEachSave(() -> {
            throw new UncheckedIOException("the disk is full", new IOException());
        });
        assertThrows(UncheckedIOException.class, () -> scene.take(list("1.29")));
        assertThrows(UncheckedIOException.class, scene.keeper::tick);
        scene.floor.run(200);
        assertTrue(scene.shows(1, "Milk", "1.19"));
    }

    @Test
    void aPartOfTheListReachesItsLabelsAndClearsTheirFlag() {
        scene.take("sku,name,price\nM,Milk,ask\n", Order.PART);
        assertNotNull(scene.view(1).flag());
        scene.take("sku,name,price\nM,Milk,1.29\n", Order.PART);
        assertNull(scene.view(1).flag());
        scene.assertConfirms(1, "Milk", "1.29");
    }
}
