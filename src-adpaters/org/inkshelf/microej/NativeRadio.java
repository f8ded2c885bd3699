package org.inkshelf.microej;

import org.inkshelf.board.Radio;

/** The radio behind the SNI natives: C on a device, the mock in a simulator. */
public final class NativeRadio implements Radio {
    /** Whether the port has a radio. If not, make no other call. */
    public static boolean isFitted() {
        return RadioNatives.radioIsFitted();
    }

    @Override
    public void radioExchange(int channel, byte[] packet) {
        RadioNatives.radioExchange(channel, packet);
    }

    @Override
    public boolean radioAnswer(byte[] packet) {
        return RadioNatives.radioAnswer(packet);
    }

    @Override
    public void aesEncrypt(byte[] key, byte[] block) {
        RadioNatives.aesEncrypt(key, block);
    }

    @Override
    public void randomBytes(byte[] data, int length) {
        RadioNatives.randomBytes(data, length);
    }

    @Override
    public void ledSet(boolean on) {
        RadioNatives.ledSet(on);
    }
}
