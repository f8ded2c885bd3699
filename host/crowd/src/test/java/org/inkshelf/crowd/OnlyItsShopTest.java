package org.inkshelf.crowd;

import static org.inkshelf.crowd.Scene.HOUR;
import static org.inkshelf.crowd.Scene.PANEL;
import static org.inkshelf.crowd.Scene.kindOf;
import static org.inkshelf.crowd.Scene.oats;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.inkshelf.air.Burst;
import org.inkshelf.host.HostLink;
import org.inkshelf.link.Packet;
import org.inkshelf.link.Protocol;
import org.inkshelf.panel.Mode;
import org.inkshelf.radio.BridgeProtocol;
import org.inkshelf.radio.OnAir;
import org.inkshelf.shop.Rules;
import org.inkshelf.shop.Shop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packets that are not the shop's, or not of the moment, in the simulated air. */
class OnlyItsShopTest {
    private static final int LAST_FRAGMENT = OnAir.FRAGMENT | OnAir.LAST;
    private static final int DAY = 24 * HOUR;

    @Test
    void aRecordedPriceChangesNothingAndIsNoContact() throws IOException {
        Scene scene = new Scene(1, Scene.withSilence(120));
        scene.show(249);
        scene.show(199);
        byte[] old = last(scene, LAST_FRAGMENT);
        scene.show(299);
        impersonateBridge(scene, asked -> kindOf(asked) == OnAir.FETCH ? old : verdict(asked, OnAir.WAIT));
        scene.floor.run(HOUR / 2.0);
        scene.assertShows(299);
        scene.label.powerUp();
        scene.floor.run(2 * HOUR);
        scene.assertWithdrawn();
    }

    /** The test stands between label and bridge: it takes a real message, and gives it to the label its own way. */
    @Test
    void aMessageWithAnyBitChangedIsRefused() throws IOException {
        for (int bit = -1; bit < 8 * OnAir.FRAGMENT_BYTES; bit += 7) {
            Scene scene = new Scene(2, Rules.DEFAULT);
            byte[] message = interceptPrice(scene);
            if (bit >= 0) {
                message[OnAir.DATA_AT + bit / 8] ^= (byte) (1 << bit % 8);
            }
            impersonateBridge(scene, asked -> kindOf(asked) == OnAir.FETCH ? message : verdict(asked, OnAir.DONE));
            scene.floor.run(20);
            scene.assertShows(bit < 0 ? 199 : 249);
        }
    }

    @Test
    void aMessageThatIsHeldBackIsDead() throws IOException {
        Scene scene = new Scene(3, Rules.DEFAULT);
        byte[] message = interceptPrice(scene);
        double until = scene.floor.seconds() + 5;
        impersonateBridge(
                scene,
                asked -> kindOf(asked) == OnAir.FETCH && scene.floor.seconds() > until
                        ? message
                        : verdict(asked, OnAir.WAIT));
        scene.floor.run(HOUR);
        scene.assertShows(249);
    }

    @Test
    void anEarlierMessageOfTheSameSessionIsRefused() throws IOException {
        Scene scene = new Scene(4, Rules.DEFAULT);
        scene.show(249);
        scene.bursts.clear();
        scene.gateway.hold(1, true);
        List<byte[]> replies = new ArrayList<>();
        scene.gateway.show(1, oats(199), Mode.AUTO, 0, replies::add);
        scene.floor.runUntil(60, () -> replies.size() == 1);
        byte[] first = last(scene, LAST_FRAGMENT);
        scene.gateway.show(1, oats(249), Mode.AUTO, 0, replies::add);
        scene.floor.runUntil(60, () -> replies.size() == 2);
        assertEquals(
                1,
                scene.bursts.stream()
                        .filter(burst -> kindOf(burst) == OnAir.CHECK_IN)
                        .count());
        impersonateBridge(scene, asked -> kindOf(asked) == OnAir.FETCH ? first : verdict(asked, OnAir.WAIT));
        scene.floor.run(60);
        scene.assertShows(249);
    }

    @Test
    void aShopWithTheSameFleetAndNumberGetsNowhere() throws IOException {
        Scene scene = new Scene(5, Rules.DEFAULT);
        scene.show(249);
        Shop other = Shop.forSimulation(5);
        other.enrol(OptionalInt.of(2), (number, key) -> {});
        other.enrol(OptionalInt.of(1), (number, key) -> {});
        assertEquals(scene.shop.fleet(), other.fleet());
        var gateway = scene.floor.startHost(other, scene.bridge);
        List<Object> heard = new ArrayList<>();
        gateway.onCheckIn(heard::add);
        gateway.show(1, oats(1), Mode.AUTO, 0, heard::add);
        scene.floor.run(600);
        scene.assertShows(249);
        assertEquals(List.of(), heard);
    }

    @Test
    void recordedCheckInsTellTheHostNothing() throws IOException {
        Scene scene = new Scene(6, Rules.DEFAULT);
        scene.show(249);
        scene.label.powerUp();
        scene.show(199);
        scene.floor.run(100);
        scene.label.powerDown();
        scene.checkIns.clear();
        List<byte[]> replies = new ArrayList<>();
        scene.gateway.show(1, oats(299), Mode.AUTO, 0, replies::add);
        for (Burst burst : List.copyOf(scene.bursts)) {
            if (kindOf(burst) < OnAir.DONE) {
                transmit(scene, burst.pdu());
                scene.floor.run(0.3);
            }
        }
        assertEquals(List.of(), scene.checkIns);
        assertEquals(0, replies.size());
        scene.label.powerUp();
        scene.floor.run(60);
        scene.assertShows(299);
    }

    @Test
    void noKeyGoesByAirAndNoTextInClear() throws IOException {
        Scene scene = new Scene(7, Rules.DEFAULT);
        scene.show(249);
        byte[] enrol = new byte[26];
        enrol[0] = Protocol.ENROL;
        enrol[21] = 30;
        assertEquals(Protocol.UNSUPPORTED, scene.await(reply -> scene.gateway.send(1, enrol, reply))[0]);
        for (Burst burst : scene.bursts) {
            assertFalse(new String(burst.pdu(), StandardCharsets.ISO_8859_1).matches("(?s).*(Orga|oats|40063).*"));
        }
    }

    @Test
    void noRequestReadsTheKeyBack() throws IOException {
        Floor floor = new Floor(1, 0);
        HungLabel label = floor.hang(Floor.hardwareFor(PANEL), PANEL);
        StringBuilder key = new StringBuilder();
        Shop.forSimulation(1).enrol(OptionalInt.empty(), (number, enrolment) -> {
            key.append(HexFormat.of().formatHex(enrolment, 0, 4));
            new HostLink(label.wire(), 10_000).request(Protocol.ENROL, enrolment);
        });
        for (int type = 0; type < Protocol.REPLY; type++) {
            label.send(HostLink.encode(new Packet(0).start(type, type)));
            floor.run(10);
        }
        byte[] said = label.hardware().serial().receive();
        assertTrue(said.length > 1000);
        assertFalse(HexFormat.of().formatHex(said).contains(key));
    }

    @Test
    void noAnswerDrainsTheCell() throws IOException {
        List<UnaryOperator<byte[]>> answers = List.of(
                asked -> answer(asked, OnAir.WAIT, new byte[0]),
                asked -> answer(asked, OnAir.LATER, new byte[1]),
                asked -> (asked[OnAir.KIND_AT] & 0xF0) == OnAir.FETCH
                        ? answer(asked, OnAir.FRAGMENT | asked[OnAir.KIND_AT] & OnAir.INDEX, new byte[23])
                        : answer(asked, OnAir.WAIT, new byte[0]));
        for (UnaryOperator<byte[]> answer : answers) {
            Scene scene = new Scene(8, Rules.DEFAULT);
            scene.show(249);
            impersonateBridge(scene, asked -> answer.apply(asked.pdu()));
            Current current = new Current(scene.floor, scene.label);
            scene.floor.run(2 * DAY);
            assertTrue(current.microamps() < 7, current.microamps() + " uA");
        }
    }

    @Test
    void theLabelSurvivesRandomAnswers() throws IOException {
        Scene scene = new Scene(9, new Rules(5, 0, true, true, ""));
        scene.show(249);
        Random random = new Random(9);
        boolean[] isOver = {false};
        impersonateBridge(scene, asked -> {
            int index = asked.pdu()[OnAir.KIND_AT] & OnAir.INDEX;
            int[] kinds = {OnAir.WAIT, OnAir.FRAGMENT | index, OnAir.FRAGMENT | index, LAST_FRAGMENT | index};
            int kind = random.nextInt(10) == 0 ? random.nextInt(256) : kinds[random.nextInt(kinds.length)];
            byte[] data = new byte[random.nextInt(4) > 0 ? 23 : random.nextInt(24)];
            random.nextBytes(data);
            return isOver[0] ? new byte[0] : mutate(answer(asked.pdu(), kind, data), random);
        });
        int drawings = scene.label.drawings();
        scene.floor.run(8 * DAY);
        assertTrue(scene.label.exchanges() > 15_000);
        assertEquals(drawings, scene.label.drawings());
        scene.assertShows(249);
        isOver[0] = true;
        scene.bridge.powerUp();
        scene.startHost();
        scene.show(199);
        scene.assertShows(199);
    }

    @Test
    void theBridgeAndTheHostSurviveRandomPackets() throws IOException {
        Scene scene = new Scene(10, Rules.DEFAULT);
        scene.show(249);
        scene.label.powerDown();
        scene.checkIns.clear();
        scene.gateway.show(1, oats(199), Mode.AUTO, 0, reply -> {});
        Random random = new Random(10);
        List<Burst> samples = List.copyOf(scene.bursts);
        for (int i = 0; i < 20_000; i++) {
            byte[] packet = samples.get(random.nextInt(samples.size())).pdu();
            packet[OnAir.KIND_AT + random.nextInt(packet.length - OnAir.KIND_AT)] = (byte) random.nextInt();
            transmit(scene, mutate(packet, random));
            scene.floor.run(0.002);
        }
        scene.floor.stopHost();
        for (int i = 0; i < 5000; i++) {
            Packet request = new Packet(400).start(i % 50 == 0 ? BridgeProtocol.START : 0x41 + random.nextInt(4), i);
            if (i % 50 == 0) {
                request.put8(scene.shop.fleet()).put8(37).put8(1);
            } else {
                request.put8(random.nextInt(64)).put16(random.nextBoolean() ? 1 : random.nextInt());
                random.ints(random.nextInt(random.nextBoolean() ? 20 : 345)).forEach(request::put8);
            }
            scene.bridge.send(HostLink.encode(request));
            transmit(scene, mutate(samples.get(random.nextInt(samples.size())).pdu(), random));
            scene.floor.run(0.04);
        }
        assertEquals(List.of(), scene.checkIns);
        scene.startHost();
        scene.label.powerUp();
        scene.show(299);
        scene.assertShows(299);
    }

    /** The label's flash, the shop's database and the clock are all put back, again and again. */
    @Test
    void noNonceRepeats(@TempDir Path folder) throws IOException {
        byte[] flash;
        try (Shop shop = Shop.openOrFound(folder)) {
            var hardware = Floor.hardwareFor(PANEL);
            shop.enrol(OptionalInt.empty(), (number, key) -> EnrolledFlash.write(hardware, PANEL, key));
            flash = hardware.flash().contents();
        }
        Files.copy(folder.resolve(Shop.FILE), folder.resolve("backup"));
        Map<String, String> texts = new HashMap<>();
        for (int life = 0; life < 8; life++) {
            Files.copy(folder.resolve("backup"), folder.resolve(Shop.FILE), StandardCopyOption.REPLACE_EXISTING);
            var hardware = Floor.hardwareFor(PANEL);
            hardware.flash().restore(flash);
            try (Shop shop = Shop.open(folder)) {
                Scene scene = new Scene(life, Rules.DEFAULT, shop, hardware);
                scene.show(100 + life);
                scene.label.powerUp();
                scene.show(200 + life);
                scene.assertShows(200 + life);
                for (Burst burst : scene.bursts) {
                    String hex = HexFormat.of().formatHex(burst.pdu());
                    int kind = burst.pdu()[OnAir.KIND_AT] & 0xFF;
                    // A message's counter is held to differ even without the label's address.
                    String nonce = kindOf(burst) == OnAir.CHECK_IN
                            ? hex.substring(4, 16) + hex.substring(32, 44)
                            : (kind & ~OnAir.LAST) == OnAir.FRAGMENT ? hex.substring(32, 44) : hex;
                    assertEquals(hex, texts.computeIfAbsent(nonce, first -> hex));
                }
            }
        }
    }

    /** Leaves the label showing 249, in a session for which the returned packet holds 199. */
    private static byte[] interceptPrice(Scene scene) {
        scene.show(249);
        scene.bursts.clear();
        scene.gateway.show(1, oats(199), Mode.AUTO, 0, reply -> {});
        scene.floor.runUntil(
                60,
                () -> !scene.bursts.isEmpty() && kindOf(scene.bursts.get(scene.bursts.size() - 1)) == LAST_FRAGMENT);
        scene.floor.air().setLoss(1);
        scene.floor.run(0.0005);
        scene.floor.air().setLoss(0);
        return last(scene, LAST_FRAGMENT);
    }

    private static void impersonateBridge(Scene scene, Function<Burst, byte[]> answers) {
        scene.floor.stopHost();
        scene.bridge.powerDown();
        scene.floor.air().watch(burst -> {
            if (burst.pdu()[OnAir.ADDRESS_AT + 5] != 0 && kindOf(burst) < OnAir.DONE) {
                byte[] answer = answers.apply(burst);
                if (answer.length > 0) {
                    scene.floor.air().send(new Burst(burst.channel(), burst.endNanos() + 350_000, answer));
                }
            }
        });
    }

    private static void transmit(Scene scene, byte[] packet) {
        scene.floor.air().send(new Burst(37, scene.floor.air().agenda().now(), packet));
    }

    private static byte[] last(Scene scene, int kind) {
        return scene.bursts.stream()
                .filter(burst -> kindOf(burst) == kind)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .pdu();
    }

    private static byte[] verdict(Burst asked, int verdict) {
        return answer(asked.pdu(), verdict, new byte[0]);
    }

    /** From the address 0, by which the impersonator knows its own packets. */
    private static byte[] answer(byte[] asked, int kind, byte[] data) {
        byte[] packet = new byte[OnAir.DATA_AT + data.length];
        OnAir.frame(packet, kind, asked[OnAir.FLEET_AT] & 0xFF, 1, packet.length);
        System.arraycopy(data, 0, packet, OnAir.DATA_AT, data.length);
        return packet;
    }

    /** Now and then with a wrong header or length. */
    private static byte[] mutate(byte[] packet, Random random) {
        int[] fields = {0, 1, 8, 9};
        if (random.nextInt(10) == 0) {
            packet[fields[random.nextInt(fields.length)]] = (byte) random.nextInt();
        }
        return random.nextInt(20) == 0 ? Arrays.copyOf(packet, 13 + random.nextInt(27)) : packet;
    }
}
