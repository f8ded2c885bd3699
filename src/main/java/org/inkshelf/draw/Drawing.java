package org.inkshelf.draw;

/** A picture that can draw itself. It is asked once for each band of the label, and must draw the same each time. */
public interface Drawing {
    /** Draws at least the part that lies inside the surface's clip. */
    void draw(Surface surface);
}
