package org.inkshelf.keeper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffersTest {
    private static final String HEADER = "sku,name,price,sale price,sale start,sale end\n";

    @TempDir
    Path scratch;

    /** Berlin's clocks go forward on 29 March 2026 and back on 25 October: those days have 23 and 25 hours. */
    @ParameterizedTest
    @CsvSource({
        "2026-03-29, 2026-03-28T23:00:00Z, 2026-03-29T22:00:00Z",
        "2026-10-25, 2026-10-24T22:00:00Z, 2026-10-25T23:00:00Z"
    })
    void anOfferHoldsFromMidnightToMidnightInTheShopsZone(String day, Instant start, Instant end) throws IOException {
        try (Scene scene = new Scene(scratch, 1, 1, start.minusSeconds(600))) {
            String list = HEADER + "M,Milk,1.19,0.99," + day + "," + day + "\n";
            scene.take(list);
            scene.tie(1, "M");
            runUntil(scene, start.minusSeconds(1));
            scene.assertConfirms(1, "Milk", "1.19");
            scene.run(1);
            assertEquals("0.99", scene.view(1).wantedPrice());
            assertEquals("0.99", scene.await(1, State.SHOWN).price());
            byte[] offer = Scene.recordOf(list, start.atZone(Scene.BERLIN));

            scene.floor.run(
                    Duration.between(scene.keeper.now().toInstant(), end).toSeconds() - 200);
            runUntil(scene, end.minusSeconds(10));
            assertTrue(scene.hardware(1).shows(offer));
            runUntil(scene, end.minusSeconds(1));
            assertEquals("0.99", scene.view(1).wantedPrice());
            scene.run(1);
            assertEquals("1.19", scene.view(1).wantedPrice());
            scene.assertConfirms(1, "Milk", "1.19");
        }
    }

    @Test
    void anOfferThatEndsWhileTheShopIsDownIsWithdrawnByItsLabel() throws IOException {
        try (Scene scene = new Scene(scratch, 1)) {
            String open = HEADER + "M,Milk,1.19,0.99,,\n";
            scene.take(open);
            scene.tie(1, "M");
            scene.await(1, State.SHOWN);
            byte[] offer = Scene.recordOf(open, scene.keeper.now());

            // The same record with an end, and a crash before the label has heard of that.
            scene.take(HEADER + "M,Milk,1.19,0.99,,2026-01-05 10:00\n");
            scene.crash(0);
            scene.await(1, State.SHOWN);
            assertTrue(scene.hardware(1).shows(offer));
            scene.crash(3600);
            assertFalse(scene.hardware(1).shows(offer));
            scene.assertConfirms(1, "Milk", "1.19");
        }
    }

    @Test
    void aPriceWithNothingToFollowItIsWithdrawn() throws IOException {
        try (Scene scene = new Scene(scratch, 1)) {
            assertTrue(scene.take("sku,name,price,valid to\nM,Milk,0.99,2026-01-05 09:10\n")
                    .applied());
            scene.tie(1, "M");
            assertEquals("0.99", scene.await(1, State.SHOWN).price());
            LabelView after = scene.await(1, LabelView::needsPerson);
            assertEquals(State.WITHDRAWN, after.state());
            assertNull(after.price());
            assertTrue(after.reason().startsWith("the list gives no price for now"), after.reason());
        }
    }

    @Test
    void underTheRuleOnSilenceTheShopKeepsConfirming() throws IOException {
        try (Scene scene = new Scene(scratch, 1)) {
            try (Shop other = Shop.open(scene.folder)) {
                other.setRules(new Rules(0, 15, true, true, "Ask"));
            }
            scene.take(HEADER + "M,Milk,1.19,,,\n");
            scene.tie(1, "M");
            scene.run(3600);
            assertEquals(1, scene.keeper.history().ofLabel(1, 0, 9).size());
            scene.crash(1800);
            assertFalse(scene.shows(1, "Milk", "1.19"));
            scene.assertConfirms(1, "Milk", "1.19");
        }
    }

    private static void runUntil(Scene scene, Instant instant) {
        scene.run(instant.getEpochSecond() - scene.keeper.now().toEpochSecond());
    }
}
