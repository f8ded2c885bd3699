package org.inkshelf.cortexm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Class files to C to a linked image. Images are cached by everything that goes into them. */
public final class ImageBuilder {
    private static final List<String> EVERY_IMAGE = List.of("startup.c", "inkshelf_natives.c", "inkshelf_defaults.c");
    private static final List<String> INCLUDED = List.of(
            "bare.h",
            "bare.ld",
            "board.h",
            "inkshelf_natives.h",
            "inkshelf_port.h",
            "nrf.h",
            "pins.h",
            "runtime.c",
            "sni.h",
            "uchar.h");
    private static final long RAM_START = 0x2000_0000L;

    private final Path cache;
    private final Runnable beforeBuilding;

    /** {@code beforeBuilding} is run when an image is not in the cache, and some seconds are about to pass. */
    public ImageBuilder(Runnable beforeBuilding) {
        String xdg = System.getenv("XDG_CACHE_HOME");
        Path base = xdg == null || xdg.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(xdg);
        cache = Path.of(System.getProperty(
                        "inkshelf.cache", base.resolve("inkshelf").toString()))
                .toAbsolutePath();
        this.beforeBuilding = beforeBuilding;
    }

    public Image build(Entry entry, Target target) throws IOException {
        Image image = new Image(cache.resolve(key(entry, target)), target);
        if (Files.exists(image.hex())) {
            return image;
        }
        beforeBuilding.run();
        Path work = Files.createTempDirectory(Files.createDirectories(cache), "build");
        try {
            Image draft = new Image(work, target);
            translate(entry, work);
            new GeneratedC(
                            work.resolve("generated"),
                            RAM_START + target.budget().stackBytes())
                    .adapt();
            compile(draft);
            Files.createDirectories(image.folder());
            // The HEX comes last: it marks the entry as whole.
            for (Path file : List.of(draft.map(), draft.elf(), draft.hex())) {
                Files.move(file, image.folder().resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            delete(work);
        }
        return image;
    }

    private static void translate(Entry entry, Path work) throws IOException {
        Path start = work.resolve("entry").resolve(Entry.NAME + ".class");
        Files.createDirectories(start.getParent());
        Files.write(start, entry.classFile());
        String classPath = Stream.concat(Stream.of(work.resolve("entry")), ClassPath.entries().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Programs.run(
                work,
                List.of(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        classPath,
                        Translator.class.getName(),
                        Entry.NAME.replace('/', '.'),
                        "generated"));
    }

    private static void compile(Image image) throws IOException {
        Target target = image.target();
        Target.Budget budget = target.budget();
        List<String> sources =
                Stream.concat(EVERY_IMAGE.stream(), target.sources().stream()).toList();
        for (String name : Stream.concat(sources.stream(), INCLUDED.stream()).toList()) {
            try (InputStream in = Objects.requireNonNull(ImageBuilder.class.getResourceAsStream("c/" + name), name)) {
                Files.copy(in, image.folder().resolve(name));
            }
        }
        List<String> gcc = words("arm-none-eabi-gcc -mcpu=" + target.cpu()
                + " -mthumb -Os -g -std=gnu11 -I. --specs=nano.specs" + " -ffunction-sections -fdata-sections");
        target.defines().forEach((name, value) -> gcc.add("-D" + name + "=" + value));

        List<String> ours = new ArrayList<>(gcc);
        ours.addAll(words("-O2 -Wall -Wextra -Werror -c"));
        ours.addAll(sources);
        Programs.run(image.folder(), ours);

        // The generated folder has its own string.h and time.h, hence -iquote.
        gcc.addAll(words("-w -fwrapv -fno-strict-aliasing -fconserve-stack -flto -flto-partition=one"
                + " -iquote generated generated/all.c"
                + " -DHEAP_BYTES=" + budget.heapBytes()
                + " -nostartfiles -Wl,--gc-sections,-Map=label.map -o label.elf"
                + " -Wl,--defsym=FLASH_BYTES=" + budget.flashBytes() + ",--defsym=RAM_BYTES=" + budget.ramBytes()
                + ",--defsym=STACK_BYTES=" + budget.stackBytes() + ",--defsym=HEAP_BYTES=" + budget.heapBytes()
                + " -T bare.ld"));
        sources.forEach(source -> gcc.add(source.replace(".c", ".o")));
        Programs.run(image.folder(), gcc);
        Programs.run(image.folder(), words("arm-none-eabi-objcopy -O ihex label.elf label.hex"));
    }

    private static String key(Entry entry, Target target) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(entry.classFile());
            digest.update(target.toString().getBytes(StandardCharsets.UTF_8));
            ClassPath.digest(digest);
            return HexFormat.of().formatHex(digest.digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> words(String line) {
        return new ArrayList<>(List.of(line.split(" ")));
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
