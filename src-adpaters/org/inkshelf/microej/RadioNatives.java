package org.inkshelf.microej;

/** The SNI natives behind {@link org.inkshelf.board.Radio}. */
final class RadioNatives {
    private RadioNatives() {}

    static native boolean radioIsFitted();

    static native void radioExchange(int channel, byte[] packet);

    static native boolean radioAnswer(byte[] packet);

    static native void aesEncrypt(byte[] key, byte[] block);

    static native void randomBytes(byte[] data, int length);

    static native void ledSet(boolean on);
}
