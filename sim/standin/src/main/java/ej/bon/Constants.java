package ej.bon;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Stand-in: the application's constants list. A system property of the same name overrides an entry. */
public final class Constants {
    private static final String LIST = "/org/inkshelf/label.constants.list";

    private Constants() {}

    public static String getString(String key) {
        Properties list = new Properties();
        try (InputStream in = Objects.requireNonNull(Constants.class.getResourceAsStream(LIST), LIST)) {
            list.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Objects.requireNonNull(System.getProperty(key, list.getProperty(key)), key);
    }

    public static int getInt(String key) {
        return Integer.parseInt(getString(key));
    }
}
