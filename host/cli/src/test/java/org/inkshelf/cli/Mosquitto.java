package org.inkshelf.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A broker on loopback, with the manual's users and rights, and TLS under a certificate of its own. */
final class Mosquitto implements AutoCloseable {
    static final String PASSWORD = "p@ss-wörd";

    final Path certificate;
    final Path passwordFile;
    final int plainPort = freePort();
    final int tlsPort = freePort();

    private final Path folder;
    private Process process;

    Mosquitto(Path scratch) throws IOException {
        folder = Files.createDirectory(scratch.resolve("broker"));
        certificate = folder.resolve("cert.pem");
        passwordFile = Files.writeString(folder.resolve("password"), PASSWORD + "\n");
        run(
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout key.pem -out cert.pem -subj /CN=broker -addext subjectAltName=IP:127.0.0.1");
        Files.writeString(
                folder.resolve("users"),
                Stream.of("shop", "north", "south", "spy")
                        .map(user -> user + ":" + PASSWORD + "\n")
                        .collect(Collectors.joining()));
        run("mosquitto_passwd -U users");
        String rights = Files.readString(Pictures.ROOT.resolve("docs/relays.md"))
                .replaceFirst("(?s).*```text\n(user shop.*?)```.*", "$1");
        Files.writeString(folder.resolve("rights"), rights + "user spy\ntopic read #\n");
        Files.writeString(
                folder.resolve("mosquitto.conf"), """
                user %s
                password_file users
                acl_file rights
                set_tcp_nodelay true
                listener %d 127.0.0.1
                listener %d 127.0.0.1
                certfile cert.pem
                keyfile key.pem
                """.formatted(System.getProperty("user.name"), plainPort, tlsPort));
        start();
    }

    void start() throws IOException {
        process = launch(
                Files.exists(Path.of("/usr/sbin/mosquitto"))
                        ? "/usr/sbin/mosquitto -c mosquitto.conf"
                        : "mosquitto -c mosquitto.conf");
        LiveShop.await(this::listens, () -> "the broker does not start");
    }

    /** The options of a client. */
    Object[] as(String user) {
        return new Object[] {
            "--mqtt=mqtts://" + user + "@127.0.0.1:" + tlsPort,
            "--mqtt-password-file=" + passwordFile,
            "--mqtt-ca=" + certificate
        };
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private boolean listens() {
        try (Socket socket = new Socket("127.0.0.1", tlsPort)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private void run(String command) throws IOException {
        assertEquals(0, launch(command).onExit().join().exitValue(), command);
    }

    private Process launch(String command) throws IOException {
        return new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
