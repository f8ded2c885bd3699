package org.inkshelf.microej;

import com.is2t.hil.HIL;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;
import org.inkshelf.mock.Mock;

/** Internal. The mock of the radio's natives. Packets go to the {@link Mock#antenna}, and take no time. */
public final class RadioNatives {
    private static final int BLOCK_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private static volatile byte[] answer = {};

    private RadioNatives() {}

    public static boolean radioIsFitted() {
        return true;
    }

    public static void radioExchange(int channel, byte[] packet) {
        HIL.getInstance().refreshContent(packet, 0, packet.length);
        answer = Mock.antenna().exchange(channel, Arrays.copyOf(packet, 2 + packet[1]));
    }

    public static boolean radioAnswer(byte[] packet) {
        byte[] heard = answer;
        System.arraycopy(heard, 0, packet, 0, heard.length);
        HIL.getInstance().flushContent(packet, 0, heard.length);
        return heard.length > 0;
    }

    public static void aesEncrypt(byte[] key, byte[] block) {
        HIL.getInstance().refreshContent(key, 0, BLOCK_BYTES);
        HIL.getInstance().refreshContent(block, 0, BLOCK_BYTES);
        try {
            Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, 0, BLOCK_BYTES, "AES"));
            aes.doFinal(block, 0, BLOCK_BYTES, block, 0);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        HIL.getInstance().flushContent(block, 0, BLOCK_BYTES);
    }

    public static void randomBytes(byte[] data, int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        System.arraycopy(bytes, 0, data, 0, length);
        HIL.getInstance().flushContent(data, 0, length);
    }

    public static void ledSet(boolean on) {
        if (on) {
            System.err.println("inkshelf: the LED flashes");
        }
    }
}
