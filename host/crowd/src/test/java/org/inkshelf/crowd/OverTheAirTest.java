package org.inkshelf.crowd;

import static org.inkshelf.crowd.Scene.HOUR;
import static org.inkshelf.crowd.Scene.PANEL;
import static org.inkshelf.crowd.Scene.oats;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.inkshelf.display.Status;
import org.inkshelf.frame.Geometry;
import org.inkshelf.host.HostLink;
import org.inkshelf.host.Refusal;
import org.inkshelf.label.ProductRecord;
import org.inkshelf.label.Records;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;
import org.inkshelf.radio.OnAir;
import org.inkshelf.shop.AirWire;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.inkshelf.testkit.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverTheAirTest {
    @Test
    void aLabelThatIsNotEnrolledNeverTransmits() throws IOException {
        Floor floor = new Floor(1, 0);
        HungLabel label = floor.hang(Floor.hardwareFor(PANEL), PANEL);
        new HostLink(label.wire(), 10_000).product(oats(249), Mode.AUTO);
        floor.run(48 * HOUR);
        assertTrue(label.shows(oats(249)));
        assertEquals(0, floor.air().bursts());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, OnAir.MAX_NUMBER})
    void aNewLabelShowsItsNumber(int number) throws IOException {
        Floor floor = new Floor(1, 0);
        HungLabel label = floor.hang(Floor.hardwareFor(PANEL), PANEL);
        Shop.forSimulation(1)
                .enrol(
                        OptionalInt.of(number),
                        (given, key) -> new HostLink(label.wire(), 10_000).request(Protocol.ENROL, key));
        floor.run(10);
        byte[] record = new byte[ProductRecord.MAX_BYTES];
        assertTrue(label.shows(Arrays.copyOf(record, Records.ofNumber(number, record))));
    }

    @Test
    void aNewPriceIsOnePacketAndTheSameProductIsNotDrawn() throws IOException {
        Scene scene = new Scene(1, Rules.DEFAULT);
        scene.show(249);
        scene.label.powerUp();
        scene.floor.run(60);
        scene.bursts.clear();
        scene.show(199);
        scene.assertShows(199);
        assertEquals(
                List.of(OnAir.FRAGMENT | OnAir.LAST),
                scene.bursts.stream()
                        .map(Scene::kindOf)
                        .filter(kind -> kind >= OnAir.FRAGMENT)
                        .toList());
        int drawings = scene.label.drawings();
        scene.show(199);
        new HostLink(scene.label.wire(), 10_000).product(oats(199), Mode.AUTO);
        assertEquals(drawings, scene.label.drawings());
    }

    @Test
    void aPriceForAnotherProductIsRefusedAndTheWholeOneFollows() throws IOException {
        Scene scene = new Scene(2, Rules.DEFAULT);
        scene.show(249);
        new HostLink(scene.label.wire(), 10_000).product(new ProductRecord("Tea", 500).toBytes(), Mode.AUTO);
        scene.show(199);
        scene.assertShows(199);
    }

    @Test
    void theLastOfManyPricesWinsInBadAir() throws IOException {
        Scene scene = new Scene(3, Rules.DEFAULT);
        scene.floor.air().setLoss(0.4);
        for (int round = 0; round < 10; round++) {
            for (int cents = 100; cents < 105; cents++) {
                scene.gateway.show(1, oats(cents + 10 * round), Mode.AUTO, 0, reply -> {});
            }
            scene.show(300 + round);
            scene.floor.run(60);
            scene.assertShows(300 + round);
        }
    }

    @Test
    void aCheckInTellsHowTheLabelIs() throws IOException {
        Scene scene = new Scene(4, Rules.DEFAULT);
        scene.show(249);
        scene.label.hardware().surroundings().celsius = -7;
        scene.label.hardware().surroundings().supplyMillivolts = 2840;
        scene.floor.run(40);
        CRC32 crc = new CRC32();
        crc.update(oats(249));
        assertEquals(
                List.of((int) crc.getValue(), Status.SHOWN, -7, 2840, 0),
                List.of(
                        scene.lastCheckIn().checksum(),
                        scene.lastCheckIn().content(),
                        scene.lastCheckIn().celsius(),
                        scene.lastCheckIn().supplyMillivolts(),
                        scene.lastCheckIn().warnings()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3})
    void allThatTheLinkDoesWorks(double loss) throws IOException {
        Scene scene = new Scene(5, Rules.DEFAULT);
        scene.floor.stopHost();
        scene.floor.air().setLoss(loss);
        Picture noise = new Picture(296, 128);
        new Random(1).ints(296 * 64, 0, 296 * 128).forEach(at -> noise.fill(at % 296, at / 296, 1, 1, Picture.BLACK));
        try (AirWire wire = new AirWire(scene.shop, 1, scene.bridge.wire(), scene.floor.calendar())) {
            HostLink link = new HostLink(wire, 600_000);
            Geometry geometry = link.status().geometry();
            List<byte[]> bands = noise.bands(geometry, 90);
            double start = scene.floor.seconds();
            int checksum = link.frame(geometry, bands, Mode.AUTO, sent -> {}).checksum();
            double bytesASecond = 296 * 128 / 8 / (scene.floor.seconds() - start);
            assertTrue(loss > 0.05 || bytesASecond > 5000, bytesASecond + " B/s of simulated time");
            assertEquals(checksum, link.awaitReport(600_000).orElseThrow().checksum());
            assertTrue(scene.label.shows(noise));
            link.refresh();
            assertEquals(Mode.FULL, link.awaitReport(600_000).orElseThrow().mode());
            Refusal refusal = assertThrows(
                    Refusal.class, () -> link.frame(new Geometry(64, 64, 1), List.of(), Mode.AUTO, sent -> {}));
            assertEquals(Protocol.DOES_NOT_FIT, refusal.result());
            link.goWhite();
            link.awaitReport(600_000);
            assertTrue(scene.label.shows(surface -> {}));
            link.request(Protocol.BLINK, new byte[] {5});
        }
        scene.floor.run(60);
        assertEquals(5, scene.label.ledFlashes(), 1);
    }

    @Test
    void theHostSetsTheInterval() throws IOException {
        Scene scene = new Scene(6, Rules.DEFAULT);
        scene.show(249);
        scene.shop.setRules(new Rules(120, 0, true, true, ""));
        scene.startHost();
        scene.floor.run(120);
        scene.checkIns.clear();
        scene.floor.run(HOUR);
        assertEquals(30, scene.checkIns.size(), 2);
    }

    @Test
    void labelsFindAnotherBridgeWhenTheirsIsGone() throws IOException {
        Floor floor = new Floor(7, 0.05);
        Shop shop = Shop.forSimulation(7);
        for (int i = 0; i < 12; i++) {
            floor.hang(PANEL, shop);
        }
        HungBridge[] bridges = new HungBridge[4];
        Arrays.setAll(bridges, i -> new HungBridge(floor.air()));
        var gateway = floor.startHost(shop, bridges);
        // The first and the last share a channel, and would answer at the same instant.
        List<String> answers = new ArrayList<>();
        floor.air().watch(burst -> {
            if (Scene.kindOf(burst) >= OnAir.DONE) {
                answers.add(burst.channel() + " " + burst.startNanos());
            }
        });
        for (int gone = 0; gone < bridges.length; gone++) {
            List<byte[]> replies = new ArrayList<>();
            for (int number = 1; number <= 12; number++) {
                gateway.show(number, oats(100 + gone), Mode.AUTO, 0, replies::add);
            }
            assertTrue(floor.runUntil(400, () -> replies.size() == 12), "with " + gone + " gone");
            floor.run(10);
            bridges[gone].powerDown();
        }
        floor.labels().forEach(label -> assertTrue(label.shows(oats(103))));
        assertEquals(answers.size(), Set.copyOf(answers).size());
    }

    @Test
    void aBridgeAtTheEndOfASlowLineServes() throws IOException {
        Floor floor = new Floor(3, 0.05);
        Shop shop = Shop.forSimulation(3);
        HungLabel label = floor.hang(PANEL, shop);
        HungBridge bridge = new HungBridge(floor.air());
        var agenda = floor.air().agenda();
        var gateway = floor.startHost(shop);
        var port = gateway.addBridge(bytes -> agenda.at(agenda.now() + 300_000_000, () -> bridge.send(bytes)));
        bridge.connect(bytes -> agenda.at(agenda.now() + 300_000_000, () -> port.receive(bytes)));
        gateway.show(1, oats(249), Mode.AUTO, 0, reply -> {});
        assertTrue(floor.runUntil(300, () -> label.shows(oats(249))));
    }

    @Test
    void aBridgeThatRestartsIsToldWhatWaits() throws IOException {
        Scene scene = new Scene(8, Rules.DEFAULT);
        scene.show(249);
        scene.gateway.show(1, oats(199), Mode.AUTO, 0, reply -> {});
        scene.floor.run(0.1);
        scene.bridge.powerUp();
        assertFalse(scene.label.shows(oats(199)));
        scene.floor.run(60);
        scene.assertShows(199);
    }

    @Test
    void aWeekWithoutABridgeCostsNoMoreAndTheLabelComesBack() throws IOException {
        Scene scene = new Scene(9, Rules.DEFAULT);
        scene.show(249);
        scene.floor.stopHost();
        scene.bridge.powerDown();
        Current current = new Current(scene.floor, scene.label);
        scene.floor.run(7 * 24 * HOUR);
        assertTrue(current.microamps() < 7, current.microamps() + " uA");
        scene.bridge.powerUp();
        scene.startHost();
        double start = scene.floor.seconds();
        scene.show(199);
        assertTrue(scene.floor.seconds() - start < 300);
    }
}
