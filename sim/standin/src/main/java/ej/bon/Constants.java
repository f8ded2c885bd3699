package ej.bon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** Stand-in: the application's constants lists. A system property of the same name overrides an entry. */
public final class Constants {
    private static final List<String> LISTS =
            List.of("/org/inkshelf/label.constants.list", "/org/inkshelf/panel.constants.list");

    private Constants() {}

    public static String getString(String key) {
        Properties list = new Properties();
        for (String name : LISTS) {
            try (InputStream in = Objects.requireNonNull(Constants.class.getResourceAsStream(name), name)) {
                list.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Objects.requireNonNull(System.getProperty(key, list.getProperty(key)), key);
    }

    public static int getInt(String key) {
        return Integer.parseInt(getString(key));
    }
}
