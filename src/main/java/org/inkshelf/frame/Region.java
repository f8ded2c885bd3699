package org.inkshelf.frame;

import ej.annotation.Nullable;
import org.inkshelf.board.Fault;

/** @deprecated Every refresh sends whole planes. */
@Deprecated
public final class Region {
    private static final int CAPACITY = 12;

    /** The bus bytes that it takes to set a window and start writing. */
    private static final int WINDOW_COST = 14;

    private static final int LEFT = 0;
    private static final int TOP = 1;
    private static final int RIGHT = 2;
    private static final int BOTTOM = 3;

    private final Geometry geometry;

    /** One more than the capacity: a newcomer waits in the last place. */
    private final short[] edges = new short[4 * (CAPACITY + 1)];

    private int count;

    /** Creates an empty region. */
    public Region(Geometry geometry) {
        this.geometry = geometry;
    }

    /** The number of rectangles. They may overlap. */
    public int count() {
        return count;
    }

    /** A rectangle's first byte. */
    public int left(int index) {
        return edges[4 * index + LEFT];
    }

    /** A rectangle's first row. */
    public int top(int index) {
        return edges[4 * index + TOP];
    }

    /** A rectangle's last byte. */
    public int right(int index) {
        return edges[4 * index + RIGHT];
    }

    /** A rectangle's last row. */
    public int bottom(int index) {
        return edges[4 * index + BOTTOM];
    }

    /** Covers nothing. */
    public void clear() {
        count = 0;
    }

    /** Covers just the black ink in one band. */
    public void coverInk(Frame frame, int band) throws Fault {
        count = 0;
        if (frame.bands[band * geometry.planes] != 0) {
            addBand(band * geometry.bandRows, frame.band(band, Geometry.BLACK), null);
            tidy();
        }
    }

    /** Adds the bytes in which two frames' black planes differ. Bands that they share are not even read. */
    public void addDifferences(Frame frame, Frame other) throws Fault {
        for (int band = 0; band < geometry.bands; band++) {
            if (frame.bands[band * geometry.planes] != other.bands[band * geometry.planes]) {
                addBand(band * geometry.bandRows, frame.band(band, Geometry.BLACK), other.band(band, Geometry.BLACK));
            }
        }
        tidy();
    }

    /** Adds what another region covers. */
    public void add(Region other) {
        for (int i = 0; i < other.count; i++) {
            add(other.left(i), other.top(i), other.right(i), other.bottom(i));
        }
        tidy();
    }

    /** Whether a rectangle of this region touches {@code other} anywhere. */
    public boolean overlaps(int index, Region other) {
        for (int i = 0; i < other.count; i++) {
            if (left(index) <= other.right(i)
                    && right(index) >= other.left(i)
                    && top(index) <= other.bottom(i)
                    && bottom(index) >= other.top(i)) {
                return true;
            }
        }
        return false;
    }

    /** The bus bytes that it takes to write one plane of the region. */
    private int cost() {
        int cost = 0;
        for (int i = 0; i < count; i++) {
            cost += WINDOW_COST + joinedArea(i, i);
        }
        return cost;
    }

    /** Adds one rectangle for each run of byte columns in which the band differs from the other, or from white. */
    private void addBand(int firstRow, byte[] ink, @Nullable byte[] otherInk) {
        int stride = geometry.rowBytes;
        int left = -1;
        int top = 0;
        int bottom = 0;
        for (int x = 0; x <= stride; x++) {
            int first = 0;
            int last = x < stride ? geometry.bandRows - 1 : -1;
            for (int at = x; first <= last && ink[at] == (otherInk == null ? 0 : otherInk[at]); at += stride) {
                first++;
            }
            for (int at = x + last * stride;
                    first < last && ink[at] == (otherInk == null ? 0 : otherInk[at]);
                    at -= stride) {
                last--;
            }
            if (first <= last) {
                top = left < 0 ? first : Math.min(top, first);
                bottom = left < 0 ? last : Math.max(bottom, last);
                left = left < 0 ? x : left;
            } else if (left >= 0) {
                add(left, firstRow + top, x - 1, firstRow + bottom);
                left = -1;
            }
        }
    }

    private void add(int left, int top, int right, int bottom) {
        set(count++, left, top, right, bottom);
        joinCheapest(count - 1, count > CAPACITY ? Integer.MAX_VALUE : 0);
    }

    private void tidy() {
        boolean joined = true;
        while (joined) {
            joined = joinCheapest(1, WINDOW_COST);
        }
        if (cost() > WINDOW_COST + geometry.rowBytes * geometry.height) {
            count = 0;
            add(0, 0, geometry.rowBytes - 1, geometry.height - 1);
        }
    }

    /** Joins a rectangle from {@code first} on to an earlier one: the pair that wastes least, if within the limit. */
    private boolean joinCheapest(int first, int limit) {
        int keep = -1;
        int drop = -1;
        for (int b = first; b < count; b++) {
            int area = joinedArea(b, b);
            for (int a = 0; a < b; a++) {
                int waste = joinedArea(a, b) - area - (right(a) - left(a) + 1) * (bottom(a) - top(a) + 1);
                if (waste <= limit) {
                    limit = waste;
                    keep = a;
                    drop = b;
                }
            }
        }
        if (keep < 0) {
            return false;
        }
        set(
                keep,
                Math.min(left(keep), left(drop)),
                Math.min(top(keep), top(drop)),
                Math.max(right(keep), right(drop)),
                Math.max(bottom(keep), bottom(drop)));
        count--;
        set(drop, left(count), top(count), right(count), bottom(count));
        return true;
    }

    private int joinedArea(int a, int b) {
        int width = Math.max(right(a), right(b)) - Math.min(left(a), left(b)) + 1;
        return width * (Math.max(bottom(a), bottom(b)) - Math.min(top(a), top(b)) + 1);
    }

    private void set(int index, int left, int top, int right, int bottom) {
        edges[4 * index + LEFT] = (short) left;
        edges[4 * index + TOP] = (short) top;
        edges[4 * index + RIGHT] = (short) right;
        edges[4 * index + BOTTOM] = (short) bottom;
    }
}
