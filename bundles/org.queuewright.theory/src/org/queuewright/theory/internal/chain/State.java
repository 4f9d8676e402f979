package org.queuewright.theory.internal.chain;

import java.util.Arrays;

/** The state being worked on. It remembers the one it was loaded from, so a transition pays only for the lines it changes. */
final class State {
    private final Bytes loaded = new Bytes();
    private final Bytes encoded = new Bytes();
    private Line[] lines = new Line[0];
    private int[] starts = new int[1];

    Line newLine() {
        lines = Arrays.copyOf(lines, lines.length + 1);
        lines[lines.length - 1] = new Line();
        lines[lines.length - 1].write(loaded);
        starts = Arrays.copyOf(starts, lines.length + 1);
        starts[lines.length] = loaded.length();
        return lines[lines.length - 1];
    }

    int length() {
        return loaded.length();
    }

    void load(Bytes store, int from, int to) {
        loaded.clear();
        loaded.append(store, from, to);
        for (int line = 0; line < lines.length; line++) {
            lines[line].read(loaded);
            starts[line + 1] = loaded.position();
        }
    }

    /** Gives the state as bytes, which hold until the next call, and goes back to the loaded one. */
    Bytes encodeAndRevert() {
        encoded.clear();
        int copied = 0;
        for (int line = 0; line < lines.length; line++) {
            if (lines[line].changed()) {
                encoded.append(loaded, copied, starts[line]);
                copied = starts[line + 1];
                lines[line].write(encoded);
                loaded.seek(starts[line]);
                lines[line].read(loaded);
            }
        }
        encoded.append(loaded, copied, loaded.length());
        return encoded;
    }
}
