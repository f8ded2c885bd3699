package org.inkshelf.panel;

import static org.inkshelf.panel.Ssd.ACTIVATE;
import static org.inkshelf.panel.Ssd.ANALOG_OFF;
import static org.inkshelf.panel.Ssd.ANALOG_ON;
import static org.inkshelf.panel.Ssd.CLOCK_OFF;
import static org.inkshelf.panel.Ssd.CLOCK_ON;
import static org.inkshelf.panel.Ssd.DISPLAY;
import static org.inkshelf.panel.Ssd.LOAD_LUT;
import static org.inkshelf.panel.Ssd.LOAD_TEMPERATURE;

import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.board.Sensors;

/** What the Solomon Systech controllers share: windows, the update steps, the sensor and deep sleep. */
abstract class SsdDriver extends Driver {
    static final int SHOW = CLOCK_ON | ANALOG_ON | DISPLAY | ANALOG_OFF | CLOCK_OFF;

    /** Makers keep the fast waveform in the OTP slot for this temperature. */
    private static final int FAST_SLOT_CELSIUS = 100;

    /** The update steps of the next refresh. */
    int refreshSteps = SHOW;

    SsdDriver(Panel panel, Board board) {
        super(panel, board, true, panel.controller.readHertz);
    }

    @Override
    public void refresh() throws Fault {
        activate(refreshSteps);
        bus.awaitRefresh(panel.refreshTimeoutMillis);
    }

    @Override
    final int readTemperature() throws Fault {
        // The sheets list no sequence that reads the sensor without loading the LUT.
        run(CLOCK_ON | LOAD_TEMPERATURE | LOAD_LUT | CLOCK_OFF);
        bus.read(Ssd.READ_TEMPERATURE, 0, answer, 2);
        return answerAsSixteenths();
    }

    /** BUSY stays high throughout deep sleep, so there is nothing to wait for. */
    @Override
    void enterDeepSleep() {
        send(Ssd.DEEP_SLEEP).data(panel.sleepKeepsRam ? Ssd.SLEEP_MODE_1 : Ssd.SLEEP_MODE_2);
    }

    @Override
    final boolean burnsOtp(int opcode) {
        return Ssd.burnsOtp(opcode);
    }

    /** The reset pulse leaves the registers as they were; this restores them. Neither touches RAM. */
    final void softReset() throws Fault {
        send(Ssd.SOFT_RESET);
        await();
    }

    final void setUpScan() {
        int lastGate = geometry.height - 1;
        send(Ssd.DRIVER_OUTPUT).data(lastGate).data(lastGate >> 8).data(panel.gatesReversed ? Ssd.SCAN_REVERSED : 0);
        send(Ssd.DATA_ENTRY).data(Ssd.X_INCREMENT | Ssd.Y_INCREMENT);
    }

    final void selectSensor() {
        send(Ssd.SELECT_SENSOR).data(panel.sensor == Panel.EXTERNAL_SENSOR ? Ssd.SENSOR_EXTERNAL : Ssd.SENSOR_INTERNAL);
    }

    /** Steers the choice of OTP waveform, and returns the update steps that load it. */
    final int prepareOtp(int mode, int celsius) {
        if (mode != Mode.FAST && (panel.sensor != Panel.HOST_SENSOR || celsius == Sensors.UNKNOWN)) {
            return LOAD_TEMPERATURE | LOAD_LUT;
        }
        send(Ssd.WRITE_TEMPERATURE)
                .data(mode == Mode.FAST ? FAST_SLOT_CELSIUS : celsius)
                .data(0);
        return LOAD_LUT;
    }

    /** X counts bytes. Once the window is full the counter is back at its start, ready for the other RAM. */
    final void window(int firstX, int firstY, int lastX, int lastY) {
        send(Ssd.WINDOW_X).data(firstX).data(lastX);
        send(Ssd.WINDOW_Y).data(firstY).data(firstY >> 8).data(lastY).data(lastY >> 8);
        send(Ssd.COUNTER_X).data(firstX);
        moveToRow(firstY);
    }

    final void moveToRow(int y) {
        send(Ssd.COUNTER_Y).data(y).data(y >> 8);
    }

    final void wholeWindow() {
        window(0, 0, geometry.rowBytes - 1, geometry.height - 1);
    }

    final void run(int steps) throws Fault {
        activate(steps);
        await();
    }

    final void activate(int steps) {
        send(Ssd.UPDATE_STEPS).data(steps);
        send(ACTIVATE);
    }
}
