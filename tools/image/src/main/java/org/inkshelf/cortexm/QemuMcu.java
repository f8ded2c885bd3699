package org.inkshelf.cortexm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.inkshelf.sim.LabelHardware;
import org.inkshelf.sim.Mcu;
import org.inkshelf.sim.Meter;

/** Runs an image in QEMU, and answers its natives from the simulator, in lock-step over semihosting. */
public final class QemuMcu implements Mcu {
    /** In the order of semihost.c. */
    private enum Call {
        SET_CLOCK,
        SPI_WRITE,
        CAN_READ,
        WRITE_BITS,
        SPI_READ,
        PIN_WRITE,
        BUSY_AWAIT,
        FLASH_SIZE,
        PAGE_SIZE,
        FLASH_READ,
        FLASH_WRITE,
        FLASH_ERASE,
        MILLIS,
        SLEEP,
        IDLE,
        WAKE,
        SERIAL_READ,
        SERIAL_WRITE,
        TEMPERATURE,
        SUPPLY,
        SETTING,
        FINISH,
        PANIC,
        MEMORY
    }

    private record Request(Call call, int a, int b, byte[] data) {}

    private static final int HEADER_BYTES = 20;
    private static final double INSTRUCTIONS_PER_TICK = 62.5;
    private static final long PATIENCE_MILLIS = 120_000;
    private static final byte[] NOTHING = {};

    private final LabelHardware hardware;
    private final Map<String, String> settings;
    private final Process qemu;
    private final InputStream in;
    private final Timer watchdog = new Timer(true);
    private boolean idling;
    private long ticks;
    private long ticksAtRefresh;

    /** Powers up. {@code settings} are what the image gets in place of MicroEJ's constants. */
    public QemuMcu(Image image, LabelHardware hardware, Map<String, String> settings) throws IOException {
        this.hardware = hardware;
        this.settings = settings;
        List<String> command = new ArrayList<>(List.of(("qemu-system-arm -display none -monitor none -serial null"
                        + " -icount shift=0 -semihosting-config enable=on,target=native -M")
                .split(" ")));
        command.addAll(List.of(image.target().machine(), "-kernel", image.elf().toString()));
        qemu = Programs.start(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD));
        in = new BufferedInputStream(qemu.getInputStream());
    }

    @Override
    public int runUntilIdle() {
        return serveUntil(Call.IDLE).a;
    }

    /** Runs a test image to its end, letting virtual time pass when it idles. Returns the failure, if any. */
    public Optional<String> runTest() {
        String failure = new String(serveUntil(Call.FINISH).data, StandardCharsets.ISO_8859_1);
        return failure.isEmpty() ? Optional.empty() : Optional.of(failure);
    }

    /** The instructions since power-up, to within 63. Only {@link Target#EMULATED_M0} counts. */
    public long instructions() {
        return (long) (ticks * INSTRUCTIONS_PER_TICK);
    }

    /** What {@link #instructions} was when the last refresh began. */
    public long instructionsAtRefresh() {
        return (long) (ticksAtRefresh * INSTRUCTIONS_PER_TICK);
    }

    /** Looks at the stack and heap of the idle firmware. */
    public MemoryUse memory() throws IOException {
        reply(1, NOTHING);
        Request stack = next();
        reply(0, NOTHING);
        Request heap = next();
        reply(0, NOTHING);
        next();
        return MemoryUse.of(stack.data, heap.data, heap.a);
    }

    @Override
    public void close() {
        watchdog.cancel();
        qemu.destroyForcibly();
    }

    private Request serveUntil(Call last) {
        TimerTask kill = new TimerTask() {
            @Override
            public void run() {
                qemu.destroyForcibly();
            }
        };
        watchdog.schedule(kill, PATIENCE_MILLIS);
        try {
            if (idling) {
                reply(0, NOTHING);
            }
            Request request = next();
            for (; request.call != last || (last == Call.IDLE && hardware.takeWakeUp()); request = next()) {
                long refreshes = hardware.meter().get(Meter.Count.REFRESHES);
                serve(request, last != Call.IDLE);
                ticksAtRefresh = refreshes == hardware.meter().get(Meter.Count.REFRESHES) ? ticksAtRefresh : ticks;
            }
            idling = true;
            return request;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        } finally {
            kill.cancel();
            watchdog.purge();
        }
    }

    private void serve(Request request, boolean sleeps) throws IOException {
        int a = request.a;
        int b = request.b;
        byte[] data = request.data;
        long result = 0;
        byte[] answer = NOTHING;
        switch (request.call) {
            case SET_CLOCK -> hardware.spiSetClock(a);
            case SPI_WRITE -> hardware.spiWrite(data, 0, data.length);
            case CAN_READ -> result = hardware.spiCanRead() ? 1 : 0;
            case WRITE_BITS -> hardware.spiWriteBits(a, b);
            case SPI_READ -> hardware.spiRead(answer = new byte[b], 0, b);
            case PIN_WRITE -> hardware.pinWrite(a, b != 0);
            case BUSY_AWAIT -> result = hardware.busyAwait(a != 0, b) ? 1 : 0;
            case FLASH_SIZE -> result = hardware.flashSize();
            case PAGE_SIZE -> result = hardware.flashPageSize();
            case FLASH_READ -> hardware.flashRead(a, answer = new byte[b], 0, b);
            case FLASH_WRITE -> hardware.flashWrite(a, data, 0, data.length);
            case FLASH_ERASE -> hardware.flashErase(a);
            case MILLIS -> result = hardware.clockMillis();
            case SLEEP -> hardware.clockSleep(a);
            case IDLE -> hardware.idle(sleeps ? a : 0);
            case WAKE -> hardware.wake();
            case SERIAL_READ -> answer = Arrays.copyOf(answer = new byte[b], hardware.serialRead(answer, 0, b));
            case SERIAL_WRITE -> hardware.serialWrite(data, 0, data.length);
            case TEMPERATURE -> result = hardware.temperatureCelsius();
            case SUPPLY -> result = hardware.supplyMillivolts();
            case SETTING -> answer = setting(new String(data, StandardCharsets.ISO_8859_1), a);
            case FINISH, PANIC, MEMORY ->
                throw new IOException("the firmware crashed: out of memory, an uncaught exception or a fault");
        }
        reply(answer.length > 0 ? answer.length : result, answer);
    }

    private byte[] setting(String key, int maxBytes) {
        byte[] value = Objects.requireNonNull(settings.get(key), key).getBytes(StandardCharsets.ISO_8859_1);
        return Arrays.copyOf(value, Math.min(value.length, maxBytes));
    }

    private Request next() throws IOException {
        ByteBuffer header = ByteBuffer.wrap(read(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        Request request =
                new Request(Call.values()[header.getInt()], header.getInt(), header.getInt(), read(header.getInt()));
        ticks += Integer.toUnsignedLong(header.getInt() - (int) ticks);
        return request;
    }

    private byte[] read(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new IOException("the emulated CPU has stopped: a stack overflow, or a hang");
        }
        return bytes;
    }

    private void reply(long result, byte[] data) throws IOException {
        qemu.getOutputStream()
                .write(ByteBuffer.allocate(8 + data.length)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(result)
                        .put(data)
                        .array());
        qemu.getOutputStream().flush();
    }
}
