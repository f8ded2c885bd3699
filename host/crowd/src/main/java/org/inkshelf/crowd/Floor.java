package org.inkshelf.crowd;

import java.io.IOException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.inkshelf.air.Agenda;
import org.inkshelf.air.Air;
import org.inkshelf.panel.Panel;
import org.inkshelf.shop.BridgePort;
import org.inkshelf.shop.Gateway;
import org.inkshelf.shop.Shop;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.testkit.SimulatedLabel;
import org.jspecify.annotations.Nullable;

/** A shop floor in virtual time: the air, what hangs in it, and a host. */
public final class Floor {
    /** The share of packets that benchmarks and simulated shops lose, beside collisions. */
    public static final double USUAL_LOSS = 0.05;

    public static final Instant OPENING = Instant.parse("2026-01-05T08:00:00Z");

    private static final long SECOND = 1_000_000_000;
    private static final long TICK_NANOS = 10_000_000;

    private static final int FLASH_BYTES = 40 * 1024;

    private final Agenda agenda = new Agenda();
    private final Air air;
    private final long seed;
    private final Instant opening;
    private final List<HungLabel> labels = new ArrayList<>();
    private @Nullable Gateway host;

    public Floor(long seed, double loss) {
        this(seed, loss, OPENING);
    }

    /** @param opening when its calendar starts */
    public Floor(long seed, double loss, Instant opening) {
        this.seed = seed;
        this.opening = opening;
        air = new Air(agenda, seed);
        air.setLoss(loss);
    }

    public Air air() {
        return air;
    }

    public List<HungLabel> labels() {
        return labels;
    }

    public double seconds() {
        return (double) agenda.now() / SECOND;
    }

    public InstantSource calendar() {
        return () -> opening.plusNanos(agenda.now());
    }

    /** A new label's hardware, with little flash, so that thousands fit in memory. */
    public static LabelHardware hardwareFor(Panel panel) {
        int frameBytes = panel.geometry().bandCount() * panel.geometry().bandBytes;
        int flashBytes = frameBytes < FLASH_BYTES / 6 ? FLASH_BYTES : 128 * 1024;
        return new LabelHardware(SimulatedLabel.modelOf(panel), flashBytes, 1024);
    }

    /** Hangs a label, with power, in landscape. */
    public HungLabel hang(LabelHardware hardware, Panel panel) {
        return hang(hardware, panel, panel.geometry().width >= panel.geometry().height ? 0 : 90);
    }

    public HungLabel hang(LabelHardware hardware, Panel panel, int rotation) {
        HungLabel label = new HungLabel(air, hardware, panel, rotation, (seed << 16) + labels.size());
        labels.add(label);
        label.powerUp();
        return label;
    }

    /** Hangs a new label and enrols it. */
    public HungLabel hang(Panel panel, Shop shop) throws IOException {
        HungLabel label = hang(hardwareFor(panel), panel);
        label.enrol(shop);
        return label;
    }

    /** Hangs a new label whose flash was given its key, which takes no time. */
    public HungLabel hangEnrolled(Panel panel, Shop shop) throws IOException {
        LabelHardware hardware = hardwareFor(panel);
        shop.enrol(OptionalInt.empty(), (number, key) -> EnrolledFlash.write(hardware, panel, key));
        return hang(hardware, panel);
    }

    /** Starts a host in place of any other. Its bridges take the channels in turn. */
    public Gateway startHost(Shop shop, HungBridge... bridges) {
        stopHost();
        Gateway gateway = new Gateway(shop, () -> agenda.now() / RadioBoard.MILLI, calendar());
        host = gateway;
        for (int i = 0; i < bridges.length; i++) {
            BridgePort port = gateway.addBridge(bridges[i]::send);
            bridges[i].connect(bytes -> {
                if (host == gateway) {
                    port.receive(bytes);
                }
            });
        }
        tick(gateway);
        return gateway;
    }

    public void stopHost() {
        if (host != null) {
            host.close();
            host = null;
        }
    }

    public void run(double seconds) {
        runUntil(seconds, () -> false);
    }

    /** Runs until a condition holds, for so long at most. Returns whether it does. */
    public boolean runUntil(double seconds, BooleanSupplier condition) {
        return agenda.runUntil(agenda.now() + (long) (seconds * SECOND), condition);
    }

    private void tick(Gateway gateway) {
        if (host == gateway) {
            gateway.tick();
            agenda.at(agenda.now() + TICK_NANOS, () -> tick(gateway));
        }
    }
}
