package org.inkshelf.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.inkshelf.board.Board;
import org.inkshelf.cli.Cli;
import org.inkshelf.cli.Pictures;
import org.inkshelf.example.StockGauge;
import org.inkshelf.microej.Main;
import org.inkshelf.microej.NativeBoard;
import org.inkshelf.mock.LiveWorld;
import org.inkshelf.mock.Mock;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.PanelModel;
import org.inkshelf.standin.Platform;
import org.inkshelf.standin.SharedMemory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The mock as the SDK's simulator would use it: set up by nobody, and with arrays that must be asked for. */
@Timeout(60)
class SdkSimulatorTest {
    @TempDir
    Path folder;

    private Process application;

    @AfterEach
    void stop() throws InterruptedException {
        Platform.setHil(new SharedMemory());
        if (application != null) {
            application.destroy();
            application.waitFor();
        }
    }

    @Test
    void theFirmwaresMainServesTheConfiguredPanel() throws Exception {
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        launch(Main.class, port);
        Cli.run("push", "--port", port, Pictures.PRODUCT).succeeds();
        Cli.run("show", "--panel", "MDE029A128296RBW", Pictures.PRODUCT, "--out", folder.resolve("expected.png"));
        assertArrayEquals(
                Pictures.pixels(folder.resolve("expected.png")), Pictures.pixels(folder.resolve("glass.png")));
    }

    @Test
    void theExamplesMainRuns() throws Exception {
        launch(StockGauge.class, 0);
        int at = 1 + 60 * 296 + 10;
        while (Pictures.pixels(folder.resolve("glass.png"))[at] != 0xFF0000 && application.isAlive()) {
            Thread.sleep(20);
        }
        assertTrue(application.isAlive());
    }

    @Test
    void arraysAreRefreshedBeforeReadingAndFlushedAfterWriting() throws Exception {
        List<String> flushed = new ArrayList<>();
        Platform.setHil(new SharedMemory() {
            @Override
            public void refreshContent(Object array, int offset, int length) {
                Arrays.fill((byte[]) array, offset, offset + length, (byte) 0x12);
            }

            @Override
            public void flushContent(Object array, int offset, int length) {
                flushed.add(HexFormat.of().formatHex((byte[]) array, offset, offset + length));
            }
        });
        LabelHardware hardware = new LabelHardware(PanelModel.ALL.get(0));
        try (LiveWorld world = new LiveWorld(hardware, 0, 0, glass -> {})) {
            Mock.attach(world);
            Board board = new NativeBoard();
            board.flashWrite(0, new byte[6], 2, 4);
            board.flashRead(3, new byte[6], 1, 2);
            hardware.serial().send(new byte[] {7}, 0, 1);
            board.serialRead(new byte[6], 1, 4);
            board.pinWrite(Board.CHIP_SELECT, false);
            board.spiWrite(new byte[2], 1, 1);
            assertTrue(hardware.panel().assertsBusy(), "12 is the software reset");
            board.spiWriteBits(0x2F, 8);
            board.pinWrite(Board.DATA_COMMAND, true);
            board.spiRead(new byte[2], 1, 1);
        }
        assertEquals(List.of("12ff", "07", "05"), flushed);
    }

    private void launch(Class<?> main, int port) throws Exception {
        // This hides the project's own list, which its user is meant to change.
        Files.writeString(
                Files.createDirectories(folder.resolve("org/inkshelf")).resolve("label.constants.list"),
                "inkshelf.panel=MDE029A128296RBW\ninkshelf.rotation=90\ninkshelf.wires=4\n");
        application = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Dinkshelf.port=" + port,
                        "-cp",
                        folder + File.pathSeparator + System.getProperty("java.class.path"),
                        main.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        while (!Files.exists(folder.resolve("glass.png"))) {
            assertTrue(application.isAlive(), Files.readString(folder.resolve("log")));
            Thread.sleep(20);
        }
    }
}
