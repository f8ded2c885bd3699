package org.inkshelf.panel;

import ej.annotation.Nullable;
import org.inkshelf.board.Board;
import org.inkshelf.board.Fault;
import org.inkshelf.frame.Frame;
import org.inkshelf.frame.Geometry;
import org.inkshelf.frame.Region;
import org.inkshelf.waveform.Waveform;

/**
 * The SSD1680 on black and white glass. The second RAM holds the old picture: a partial refresh drives only the pixels
 * in which the RAMs differ, all over the glass.
 *
 * <p>After a partial refresh the RAMs may have swapped, or copied, or neither; sources disagree. They differed only
 * where the picture changed, so in every case both hold the picture on the glass everywhere else. The driver remembers
 * that stale region and rewrites it, in both RAMs, as part of the next update.
 */
final class Ssd1680Driver extends SsdDriver {
    private static final int FILL_WHITE =
            Ssd.FILL_STARTS_WITH_ONES | Ssd.FILL_STEP_296_GATES | Ssd.FILL_STEP_176_SOURCES;

    private final Region due;
    private Region stale;
    private Region changes;
    private boolean ramHoldsGlass;

    private Ssd1680Driver(Panel panel, Board board) {
        super(panel, board);
        stale = new Region(geometry);
        changes = new Region(geometry);
        due = new Region(geometry);
    }

    static Controller controller() {
        // Of its 176 sources, 160 are left when they start at S8.
        return new Controller("SSD1680", Waveform.SSD1680, 160, 296, 20_000_000, 2_500_000) {
            @Override
            Driver newDriver(Panel panel, Board board) {
                return new Ssd1680Driver(panel, board);
            }
        };
    }

    @Override
    public void refresh() throws Fault {
        super.refresh();
        ramHoldsGlass = panel.sleepKeepsRam;
    }

    @Override
    public void forgetRam() {
        ramHoldsGlass = false;
    }

    @Override
    void setUp() throws Fault {
        softReset();
        setUpScan();
        send(Ssd.RAM_OPTIONS).data(0).data(Ssd.SOURCES_FROM_S8);
        selectSensor();
    }

    @Override
    void loadWaveform(int mode, int celsius) throws Fault {
        boolean partial = mode == Mode.PARTIAL;
        int displayMode = partial ? Ssd.MODE_2 : 0;
        refreshSteps = SHOW | displayMode;
        send(Ssd.BORDER).data(partial ? Ssd.BORDER_AT_VCOM : Ssd.BORDER_FOLLOWS_LUT | Ssd.BORDER_AS_LUT_1);
        Waveform waveform = panel.waveform(mode, celsius);
        if (waveform != null) {
            upload(waveform);
        } else if (panel.tuning.length == 0) {
            refreshSteps |= prepareOtp(mode, celsius);
        } else {
            // Loading from the OTP overwrites the voltages, so it has to come before the tuning.
            run(Ssd.CLOCK_ON | prepareOtp(mode, celsius) | displayMode | Ssd.CLOCK_OFF);
        }
        sendTuning();
    }

    @Override
    void loadPicture(int mode, int celsius, @Nullable Frame front, Frame back) throws Fault {
        loadWaveform(mode, celsius);
        Frame old = mode == Mode.PARTIAL && front != null ? front : back;
        boolean patch = ramHoldsGlass && front != null;
        ramHoldsGlass = false;
        changes.clear();
        if (front != null && (patch || old != back)) {
            changes.addDifferences(back, front);
        }
        if (patch) {
            patchRams(old, back);
        } else {
            rebuildRam(Ssd.FILL_SECOND_RAM, Ssd.WRITE_SECOND_RAM, old);
            rebuildRam(Ssd.FILL_BLACK_RAM, Ssd.WRITE_BLACK_RAM, back);
        }
        Region repaired = stale;
        stale = changes;
        changes = repaired;
        if (old == back) {
            stale.clear();
        }
    }

    private void patchRams(Frame old, Frame back) throws Fault {
        due.clear();
        due.add(changes);
        due.add(stale);
        for (int i = 0; i < due.count(); i++) {
            window(due.left(i), due.top(i), due.right(i), due.bottom(i));
            send(Ssd.WRITE_BLACK_RAM);
            sendDue(back, i);
            if (old == back || due.overlaps(i, stale)) {
                send(Ssd.WRITE_SECOND_RAM);
                sendDue(old, i);
            }
        }
    }

    /** Has the controller fill a RAM with white, and sends only the ink. The window keeps its full height. */
    private void rebuildRam(int fillOpcode, int writeOpcode, Frame frame) throws Fault {
        int left = -1;
        int right = -1;
        int nextRow = -1;
        wholeWindow();
        send(fillOpcode).data(FILL_WHITE);
        await();
        for (int band = 0; band < geometry.bands; band++) {
            due.coverInk(frame, band);
            for (int i = 0; i < due.count(); i++) {
                if (due.left(i) != left || due.right(i) != right) {
                    left = due.left(i);
                    right = due.right(i);
                    send(Ssd.WINDOW_X).data(left).data(right);
                    send(Ssd.COUNTER_X).data(left);
                    nextRow = -1;
                }
                if (due.top(i) != nextRow) {
                    moveToRow(due.top(i));
                    send(writeOpcode);
                }
                sendDue(frame, i);
                nextRow = due.bottom(i) + 1;
            }
        }
    }

    private void sendDue(Frame frame, int index) throws Fault {
        sendRows(frame, Geometry.BLACK, due.left(index), due.top(index), due.right(index), due.bottom(index), true);
    }

    private void upload(Waveform waveform) {
        int tail = Waveform.SSD1680;
        send(Ssd.WRITE_LUT, waveform, 0, tail);
        if (waveform.length() > tail) {
            send(Ssd.END_OPTION, waveform, tail, 1);
            send(Ssd.GATE_VOLTAGE, waveform, tail + 1, 1);
            send(Ssd.SOURCE_VOLTAGES, waveform, tail + 2, 3);
            send(Ssd.VCOM, waveform, tail + 5, 1);
        }
    }
}
