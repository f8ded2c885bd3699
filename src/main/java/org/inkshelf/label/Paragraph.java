package org.inkshelf.label;

/** Sets text in a box: in the largest font that takes it whole, wrapped at spaces and hyphens; an ellipsis comes last. */
final class Paragraph {
    private static final int ELLIPSIS = 0x2026;

    private final Scene scene;
    private final Text text;
    private final int space = Font.glyphOf(' ');
    private final int hyphen = Font.glyphOf('-');

    Paragraph(Scene scene) {
        this.scene = scene;
        text = scene.text;
    }

    /** Flush left, and centred in the box's height. */
    void set(Box box, int start, int end, int colour) {
        int font = Scene.LARGE;
        while (font < Scene.SMALL && linesNeeded(font, box, start, end) > linesIn(box, font)) {
            font++;
        }
        Font face = scene.font(font);
        int lines = Math.min(linesIn(box, font), linesNeeded(font, box, start, end));
        int baseline = box.y + (box.height - lines * face.lineHeight) / 2 + face.ascent;
        for (int line = 1; line <= lines && start < end; line++, baseline += face.lineHeight) {
            int stop = lineEnd(font, box.width, start, end);
            if (line == lines && skipSpaces(stop, end) < end) {
                int mark = text.length();
                text.append(ELLIPSIS);
                stop = lastFitting(font, box.width - scene.width(font, mark, mark + 1), start, end);
                scene.addText(font, mark, mark + 1, box.x + scene.width(font, start, stop), baseline, colour);
            }
            scene.addText(font, start, stop, box.x, baseline, colour);
            start = skipSpaces(stop, end);
        }
    }

    private int linesIn(Box box, int font) {
        return Math.min(box.height / scene.font(font).lineHeight, Scene.MAX_NAME_LINES);
    }

    /** Counts up to one more than the box holds. Only the smallest font splits words. */
    private int linesNeeded(int font, Box box, int start, int end) {
        int lines = 0;
        for (; start < end && lines <= linesIn(box, font); lines++) {
            start = skipSpaces(lineEnd(font, box.width, start, end), end);
        }
        return lines;
    }

    private int lineEnd(int font, int width, int start, int end) {
        int limit = lastFitting(font, width, start, end);
        for (int stop = limit; stop > start; stop--) {
            if (stop == end || text.at(stop) == space || text.at(stop - 1) == hyphen) {
                return stop;
            }
        }
        return font == Scene.SMALL ? limit : start;
    }

    private int lastFitting(int font, int width, int start, int end) {
        Font face = scene.font(font);
        for (; start < end; start++) {
            width -= face.advance(text.at(start));
            if (width < 0) {
                break;
            }
        }
        return start;
    }

    private int skipSpaces(int start, int end) {
        while (start < end && text.at(start) == space) {
            start++;
        }
        return start;
    }
}
