package org.queuewright.theory.internal.chain;

import java.util.Arrays;

/** One part of a state: a row of jobs, each known by a token, held as runs of equal tokens. It also serves as a number. */
final class Line {
    private int[] tokens = new int[4];
    private int[] counts = new int[4];
    private int runs;
    private int size;
    private boolean changed;

    int runs() {
        return runs;
    }

    int token(int run) {
        return tokens[run];
    }

    int count(int run) {
        return counts[run];
    }

    int size() {
        return size;
    }

    boolean changed() {
        return changed;
    }

    /** Makes the line a plain number, which {@link #size} gives back. */
    void set(int number) {
        changed = true;
        runs = 0;
        size = 0;
        insert(0, 0, number);
    }

    void append(int token) {
        insert(runs, token, 1);
    }

    /** For lines whose order does not matter: one order stands for all, which saves states. */
    void insertSorted(int token, int count) {
        int run = 0;
        while (run < runs && tokens[run] < token) {
            run++;
        }
        insert(run, token, count);
    }

    /** Puts jobs before a run. */
    void insert(int run, int token, int count) {
        if (count == 0) {
            return;
        }
        changed = true;
        size += count;
        if (run > 0 && tokens[run - 1] == token) {
            counts[run - 1] += count;
        } else if (run < runs && tokens[run] == token) {
            counts[run] += count;
        } else {
            reserve(runs + 1);
            for (int at = runs++; at > run; at--) {
                tokens[at] = tokens[at - 1];
                counts[at] = counts[at - 1];
            }
            tokens[run] = token;
            counts[run] = count;
        }
    }

    /** Takes one job from a run, and gives its token. */
    int take(int run) {
        int token = tokens[run];
        changed = true;
        size--;
        if (--counts[run] == 0) {
            mergeRuns();
        }
        return token;
    }

    void remove(int token) {
        int run = 0;
        while (tokens[run] != token) {
            run++;
        }
        take(run);
    }

    /** Gives a new token to one job of a run, which keeps its place among the others. */
    void replace(int run, int place, int token) {
        reserve(runs + 2);
        System.arraycopy(tokens, run, tokens, run + 2, runs - run);
        System.arraycopy(counts, run, counts, run + 2, runs - run);
        runs += 2;
        changed = true;
        counts[run] = place;
        tokens[run + 1] = token;
        counts[run + 1] = 1;
        counts[run + 2] -= place + 1;
        mergeRuns();
    }

    void clearFlag(int flag) {
        for (int run = 0; run < runs; run++) {
            changed |= (tokens[run] & flag) != 0;
            tokens[run] &= ~flag;
        }
        mergeRuns();
    }

    /** A count of jobs of token zero, which most lines are, takes one small number. */
    void write(Bytes out) {
        if (runs == 0 || runs == 1 && tokens[0] == 0) {
            out.put(size << 1);
            return;
        }
        out.put(runs << 1 | 1);
        for (int run = 0; run < runs; run++) {
            out.put(tokens[run]);
            out.put(counts[run]);
        }
    }

    void read(Bytes in) {
        int head = in.get();
        changed = false;
        if ((head & 1) == 0) {
            size = head >> 1;
            runs = Math.min(1, size);
            tokens[0] = 0;
            counts[0] = size;
            return;
        }
        runs = head >> 1;
        size = 0;
        reserve(runs);
        for (int run = 0; run < runs; run++) {
            tokens[run] = in.get();
            counts[run] = in.get();
            size += counts[run];
        }
    }

    private void mergeRuns() {
        int kept = 0;
        for (int run = 0; run < runs; run++) {
            if (kept > 0 && tokens[kept - 1] == tokens[run]) {
                counts[kept - 1] += counts[run];
            } else if (counts[run] > 0) {
                tokens[kept] = tokens[run];
                counts[kept++] = counts[run];
            }
        }
        runs = kept;
    }

    private void reserve(int needed) {
        if (needed > tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * needed);
            counts = Arrays.copyOf(counts, 2 * needed);
        }
    }
}
