package org.inkshelf.cortexm;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.inkshelf.bare.BareLabel;
import org.inkshelf.link.Link;
import org.inkshelf.microej.NativeBoard;

/** Where the translator finds classes: this JVM's class path, with the real natives ahead of their mock. */
final class ClassPath {
    private ClassPath() {}

    static List<Path> entries() throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (Class<?> type : List.of(NativeBoard.class, Link.class, BareLabel.class, Translator.class)) {
            entries.add(pathOf(type.getProtectionDomain().getCodeSource().getLocation()));
        }
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .forEach(entry -> entries.add(Path.of(entry).toAbsolutePath()));
        // Jars that a manifest names are not in that property.
        for (URL manifest : Collections.list(ClassPath.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
            if (manifest.openConnection() instanceof JarURLConnection jar) {
                entries.add(pathOf(jar.getJarFileURL()));
            }
        }
        return entries.stream().filter(Files::exists).toList();
    }

    /** Digests what is ours. The others' versions are in their names. */
    static void digest(MessageDigest digest) throws IOException {
        for (Path entry : entries()) {
            if (Files.isDirectory(entry) || entry.getFileName().toString().startsWith("inkshelf")) {
                try (Stream<Path> files = Files.walk(entry)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        digest.update(Files.readAllBytes(file));
                    }
                }
            }
        }
    }

    private static Path pathOf(URL url) throws IOException {
        try {
            return Path.of(url.toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
