package org.inkshelf.standin;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;

/** Starts an application as MicroEJ's linker and VM would: the listed types are initialised first. */
public final class Launcher {
    private static final String TYPES = "/org/inkshelf/label.types.list";

    private Launcher() {}

    /** Takes the main class and the display's width and height. Like the VM, it runs for as long as MicroUI does. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException, InterruptedException {
        Platform.setDisplaySize(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
        Properties types = new Properties();
        try (InputStream in = Objects.requireNonNull(Launcher.class.getResourceAsStream(TYPES), TYPES)) {
            types.load(in);
        }
        for (String type : types.stringPropertyNames()) {
            Class.forName(type);
        }
        Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        UiThread.current().join();
    }
}
