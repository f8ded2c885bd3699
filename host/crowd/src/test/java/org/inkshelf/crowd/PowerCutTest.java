package org.inkshelf.crowd;

import static org.inkshelf.crowd.Scene.PANEL;
import static org.inkshelf.crowd.Scene.oats;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.inkshelf.board.Fault;
import org.inkshelf.display.Status;
import org.inkshelf.host.HostLink;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.link.Packet;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.testkit.SimulatedLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Key, epoch and record, with power failing in each operation in turn. */
class PowerCutTest {
    /** Beyond these an update only drives the panel, which the library's own tests cut. */
    private static final int OPERATIONS = Boolean.getBoolean("inkshelf.long") ? 400 : 40;

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void aCutInANewPriceLeavesTheOldOrTheNew(int writeUnit) throws IOException {
        for (int operation = 1; operation <= OPERATIONS; operation++) {
            LabelHardware hardware = Floor.hardwareFor(PANEL);
            hardware.flash().setWriteUnit(writeUnit);
            Scene scene = new Scene(operation, Scene.withSilence(15), Shop.forSimulation(1), hardware);
            scene.show(249);
            int epoch = scene.lastCheckIn().epoch();
            hardware.cutPowerIn(operation, operation);
            List<byte[]> replies = new ArrayList<>();
            scene.gateway.show(1, oats(199), Mode.AUTO, 0, replies::add);
            scene.floor.runUntil(40, () -> !scene.label.hasPower());
            scene.floor.stopHost();
            scene.label.powerUp();
            scene.floor.run(200);
            assertTrue(scene.label.shows(oats(199)) || (replies.isEmpty() && scene.label.shows(oats(249))));
            // Only a label that still has its record can do this.
            scene.floor.run(600);
            scene.assertWithdrawn();
            scene.startHost();
            scene.show(299);
            scene.assertShows(299);
            assertEquals(epoch + 1, scene.lastCheckIn().epoch());
        }
    }

    @Test
    void cutsWhileBootingLoseNothing() throws IOException {
        Scene scene = new Scene(1, Rules.DEFAULT);
        scene.show(249);
        for (int cut = 0; cut < 300; cut++) {
            scene.label.powerUp();
            scene.label.hardware().cutPowerIn(1 + cut % 4, cut);
            scene.floor.run(0.2);
        }
        scene.label.powerUp();
        scene.floor.run(100);
        assertTrue(scene.lastCheckIn().isProduct() && scene.lastCheckIn().epoch() > 1);
        scene.assertShows(249);
    }

    /** Firmware without a radio writes nothing but format 1. */
    @Test
    void aLabelOfFormat1IsEnrolledWholeOrNotAtAll() throws IOException, Fault {
        int enrolled = 0;
        for (int operation = 1; operation <= OPERATIONS; operation++) {
            LabelHardware hardware = Floor.hardwareFor(PANEL);
            new SimulatedLabel(hardware, PANEL, 90).show(drawing(249));
            Floor floor = new Floor(operation, 0);
            HungLabel label = floor.hang(hardware, PANEL);
            floor.run(60);
            assertEquals(Status.SHOWN, label.status().content());
            hardware.cutPowerIn(operation, operation);
            Shop shop = Shop.forSimulation(1);
            shop.enrol(OptionalInt.empty(), (number, enrolment) -> {
                Packet request = new Packet(100).start(Protocol.ENROL, 1);
                for (byte value : enrolment) {
                    request.put8(value);
                }
                label.send(HostLink.encode(request));
            });
            floor.run(10);
            label.powerUp();
            floor.run(200);
            if (label.exchanges() == 0) {
                assertTrue(label.shows(oats(249)));
            } else {
                enrolled++;
                floor.startHost(shop, new HungBridge(floor.air())).show(1, oats(199), Mode.AUTO, 0, reply -> {});
                floor.run(300);
                assertTrue(label.shows(oats(199)));
            }
        }
        assertTrue(enrolled > 0 && enrolled < OPERATIONS);
    }

    @Test
    void theKeyOutlastsManyTurnsOfTheRingWithAndWithoutARadio() throws IOException, Fault {
        Scene scene = new Scene(2, new Rules(5, 0, true, true, ""));
        for (int cents = 100; cents < 300; cents++) {
            scene.show(cents);
        }
        scene.label.powerDown();
        LabelHardware copy = Floor.hardwareFor(PANEL);
        copy.flash().restore(scene.label.hardware().flash().contents());
        copy.glass().restore(scene.label.hardware().glass().pixels());
        SimulatedLabel wired = new SimulatedLabel(copy, PANEL, 90);
        for (int cents = 300; cents < 500; cents++) {
            wired.display().store(drawing(cents));
        }
        assertTrue(copy.flash().mostErases() > 1);
        Scene later = new Scene(3, Rules.DEFAULT, scene.shop, copy);
        later.show(777);
        later.assertShows(777);
    }

    @Test
    void damageToAnyPageNeverBringsBackAnOldPrice() throws IOException {
        Scene scene = new Scene(3, new Rules(5, 0, true, true, "Ask"));
        for (int cents = 100; cents < 112; cents++) {
            scene.show(cents);
            byte[] flash = scene.label.hardware().flash().contents();
            for (int page = 0; page < flash.length / 1024; page++) {
                if (flash[1024 * page + 4] == 2) {
                    LabelHardware copy = Floor.hardwareFor(PANEL);
                    byte[] damaged = flash.clone();
                    Arrays.fill(damaged, 1024 * page, 1024 * page + 4, (byte) 0);
                    copy.flash().restore(damaged);
                    copy.glass().restore(scene.label.hardware().glass().pixels());
                    Floor floor = new Floor(1, 0);
                    HungLabel label = floor.hang(copy, PANEL);
                    floor.run(60);
                    assertTrue(label.shows(oats(cents)));
                }
            }
        }
    }

    private static PriceLabel drawing(int cents) {
        PriceLabel drawing = new PriceLabel(296, 128, false);
        drawing.set(oats(cents), 0, oats(cents).length);
        return drawing;
    }
}
