package org.inkshelf.label;

/** Room on the label. Fields are taken from its bottom. */
final class Box {
    int x;
    int y;
    int width;
    int height;

    void set(int x, int y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    int right() {
        return x + width;
    }

    int bottom() {
        return y + height;
    }
}
