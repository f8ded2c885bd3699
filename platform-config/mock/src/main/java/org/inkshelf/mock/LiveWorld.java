package org.inkshelf.mock;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.function.Consumer;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.Meter;
import org.jspecify.annotations.Nullable;

/** A label that idles in real time, with its serial line on a loopback port. Refreshes still take no real time. */
public final class LiveWorld implements World, Closeable {
    private final LabelHardware hardware;
    private final ServerSocket server;
    private final int rotation;
    private final Consumer<BufferedImage> view;
    private volatile @Nullable Socket host;
    private long changesSeen = -1;
    private int findingsSeen;

    /** Listens on a port, or on any free one if that is 0. {@code view} gets the glass when it or flash may have changed. */
    public LiveWorld(LabelHardware hardware, int port, int rotation, Consumer<BufferedImage> view) throws IOException {
        this.hardware = hardware;
        this.rotation = rotation;
        this.view = view;
        server = new ServerSocket(port, 4, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        Thread thread = new Thread(this::serve, "serial line");
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return server.getLocalPort();
    }

    @Override
    public LabelHardware hardware() {
        return hardware;
    }

    @Override
    public void idle(int timeoutMillis) throws InterruptedException {
        publish();
        long start = System.nanoTime();
        long waited = 0;
        synchronized (this) {
            while (waited < timeoutMillis && !hardware.takeWakeUp()) {
                wait(timeoutMillis - waited);
                waited = (System.nanoTime() - start) / 1_000_000;
            }
        }
        hardware.elapseMillis(waited);
    }

    @Override
    public synchronized void woken() {
        notifyAll();
    }

    @Override
    public void transmitted() {
        // A host that hears "shown" must find the picture current.
        publish();
        byte[] bytes = hardware.serial().receive();
        Socket socket = host;
        if (socket != null) {
            try {
                socket.getOutputStream().write(bytes);
            } catch (IOException e) {
                // As on a real wire, bytes that nobody listens to are lost.
                return;
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void publish() {
        // The firmware writes to flash around every refresh.
        long changes = hardware.meter().get(Meter.Count.FLASH_BYTES_WRITTEN);
        if (changes != changesSeen) {
            changesSeen = changes;
            view.accept(hardware.glass().image(rotation));
        }
        List<String> findings = hardware.findings().lines();
        findings.subList(findingsSeen, findings.size()).forEach(System.err::println);
        findingsSeen = findings.size();
    }

    /** One host at a time. */
    private void serve() {
        byte[] buffer = new byte[512];
        while (!server.isClosed()) {
            try (Socket socket = server.accept()) {
                socket.setTcpNoDelay(true);
                host = socket;
                for (int count = 0; count >= 0; count = socket.getInputStream().read(buffer)) {
                    hardware.serial().send(buffer, 0, count);
                    woken();
                }
            } catch (IOException e) {
                host = null;
            }
        }
    }
}
