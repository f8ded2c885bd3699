package org.inkshelf.bench;

import java.util.function.BiConsumer;
import org.inkshelf.label.PriceLabel;
import org.inkshelf.panel.Panel;
import org.inkshelf.panel.Panels;
import org.inkshelf.run.MicroUiMcu;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.testkit.SimulatedLabel;

/** A price change through MicroUI, given a model and a rotation. Frost holds the refresh, so none is counted. */
public final class CaptureProbe implements BiConsumer<String, Integer> {
    @Override
    public void accept(String model, Integer rotation) {
        Panel panel = Panels.byModel(model);
        LabelHardware hardware = new LabelHardware(SimulatedLabel.modelOf(panel));
        int width = panel.geometry().widthAt(rotation);
        int height = panel.geometry().heightAt(rotation);
        PriceLabel label = new PriceLabel(width, height, panel.accent() == Panel.YELLOW);
        try (MicroUiMcu mcu = new MicroUiMcu(hardware, panel, rotation)) {
            for (int cents : new int[] {249, 229}) {
                byte[] record = Jobs.record(cents);
                label.set(record, 0, record.length);
                BytecodeCounter.reset();
                mcu.show(label);
                mcu.runUntilIdle();
                hardware.surroundings().celsius = -20;
            }
        }
    }
}
