package org.inkshelf.crowd;

import static org.inkshelf.crowd.Scene.HOUR;
import static org.inkshelf.crowd.Scene.oats;
import static org.inkshelf.crowd.Scene.withSilence;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;
import org.inkshelf.shop.Rules;
import org.inkshelf.sim.Meter.Count;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StalePriceTest {
    /** The seeds give clocks that are fast and slow. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anOfferNeverOutlastsItsEndWithoutAHost(int seed) throws IOException {
        Scene scene = new Scene(seed, Rules.DEFAULT);
        double end = scene.offer(199, 20 * HOUR);
        scene.floor.stopHost();
        scene.floor.run(end - 0.06 * 20 * HOUR - scene.floor.seconds());
        scene.assertShows(199);
        scene.floor.run(end - scene.floor.seconds());
        scene.assertWithdrawn();
    }

    @Test
    void withAHostItEndsOnTimeAndItsSuccessorIsShown() throws IOException {
        Scene scene = new Scene(1, Rules.DEFAULT);
        double end = scene.offer(199, 5 * HOUR);
        scene.floor.run(end - 15 - scene.floor.seconds());
        scene.assertShows(199);
        scene.floor.run(HOUR);
        scene.assertWithdrawn();
        assertEquals(List.of("the offer has ended"), scene.lastCheckIn().withdrawn());
        scene.show(249);
        scene.floor.run(HOUR);
        scene.assertShows(249);
    }

    @Test
    void silenceWithdrawsAndContactBringsBack() throws IOException {
        Scene scene = new Scene(2, withSilence(60));
        scene.show(249);
        int drawings = scene.label.drawings();
        scene.floor.run(3 * HOUR);
        assertEquals(drawings, scene.label.drawings());
        // The bridge goes on answering, which is no word from the shop.
        scene.floor.stopHost();
        scene.floor.run(HOUR);
        scene.assertWithdrawn();
        scene.label.powerUp();
        scene.floor.run(HOUR);
        scene.assertWithdrawn();
        scene.startHost();
        scene.floor.run(60);
        scene.assertShows(249);
    }

    @Test
    void contactDoesNotBringBackAPriceThatTheShopHasChanged() throws IOException {
        Scene scene = new Scene(3, withSilence(60));
        scene.show(249);
        scene.gateway.show(1, oats(299), Mode.AUTO, 0, reply -> {});
        scene.floor.stopHost();
        scene.floor.run(2 * HOUR);
        scene.startHost();
        scene.floor.run(HOUR);
        scene.assertWithdrawn();
        scene.show(299);
        scene.assertShows(299);
    }

    @Test
    void afterAPowerCutAPriceThatEndsNeedsConfirming() throws IOException {
        Scene scene = new Scene(4, Rules.DEFAULT);
        scene.offer(199, 100 * HOUR);
        scene.label.powerUp();
        scene.floor.run(HOUR);
        scene.assertShows(199);
        scene.floor.stopHost();
        scene.label.powerUp();
        scene.floor.run(640);
        scene.assertWithdrawn();
        scene.startHost();
        scene.floor.run(60);
        scene.assertShows(199);
    }

    @Test
    void aLowCellWithdrawsAndNewCellsBringBack() throws IOException {
        Scene scene = new Scene(5, Rules.DEFAULT);
        scene.show(249);
        scene.label.hardware().surroundings().supplyMillivolts = Scene.PANEL.minSupplyMillivolts() + 150;
        scene.floor.run(90);
        scene.assertWithdrawn();
        assertEquals(List.of("the cell is dying"), scene.lastCheckIn().withdrawn());
        scene.show(199);
        scene.assertWithdrawn();
        scene.floor.stopHost();
        scene.label.hardware().surroundings().supplyMillivolts = 3000;
        scene.label.powerUp();
        scene.floor.run(60);
        scene.assertShows(199);
    }

    /** Such a cell reads as new at rest, before and after it is changed. */
    @Test
    void aCellThatSagsWithdrawsOnceAndNewCellsBringBack() throws IOException {
        Scene scene = new Scene(6, Rules.DEFAULT);
        scene.show(249);
        for (int ohms = 20; scene.label.status().warnings() == 0 && ohms < 1000; ohms += 10) {
            scene.label.hardware().surroundings().cellOhms = ohms;
            scene.show(ohms);
        }
        scene.assertWithdrawn();
        long refreshes = scene.label.hardware().meter().get(Count.REFRESHES);
        scene.floor.run(2 * HOUR);
        assertEquals(refreshes, scene.label.hardware().meter().get(Count.REFRESHES));
        scene.show(777);
        scene.label.hardware().surroundings().cellOhms = 20;
        scene.label.powerUp();
        scene.floor.run(120);
        scene.assertShows(777);
    }

    @Test
    void eachRuleCanBeTurnedOff() throws IOException {
        Scene scene = new Scene(7, new Rules(0, 0, false, false, "Ask"));
        scene.offer(199, HOUR);
        scene.floor.stopHost();
        scene.label.hardware().surroundings().supplyMillivolts = Scene.PANEL.minSupplyMillivolts() + 150;
        scene.floor.run(30 * HOUR);
        scene.assertShows(199);
    }

    @Test
    void aNewNoticeReachesAWithdrawnLabel() throws IOException {
        Scene scene = new Scene(8, Rules.DEFAULT);
        scene.offer(199, 100);
        scene.floor.run(100);
        scene.shop.setRules(new Rules(0, 0, true, true, "Preis an der Kasse"));
        scene.startHost();
        scene.floor.run(120);
        scene.assertWithdrawn();
    }

    @Test
    void whatHasReplacedAProductIsLeftAlone() throws IOException {
        Scene scene = new Scene(9, withSilence(15));
        scene.offer(199, 600);
        scene.await(reply -> scene.gateway.send(1, new byte[] {Protocol.GO_WHITE}, reply));
        scene.label.powerUp();
        scene.floor.run(HOUR);
        assertTrue(scene.label.shows(surface -> {}));
    }
}
