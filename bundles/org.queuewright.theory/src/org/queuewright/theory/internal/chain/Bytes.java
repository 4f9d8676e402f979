package org.queuewright.theory.internal.chain;

import java.util.Arrays;

/** Whole numbers from zero, at seven bits to a byte. */
final class Bytes {
    private byte[] data = new byte[64];
    private int length;
    private int position;

    int length() {
        return length;
    }

    int position() {
        return position;
    }

    void seek(int to) {
        position = to;
    }

    void clear() {
        length = 0;
        position = 0;
    }

    void put(int number) {
        reserve(5);
        int rest = number;
        for (; rest > 127; rest >>>= 7) {
            data[length++] = (byte) (rest | 128);
        }
        data[length++] = (byte) rest;
    }

    int get() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = data[position++];
            number |= (next & 127) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    void append(Bytes other, int from, int to) {
        reserve(to - from);
        System.arraycopy(other.data, from, data, length, to - from);
        length += to - from;
    }

    boolean matches(Bytes other, int from, int to) {
        return Arrays.equals(data, 0, length, other.data, from, to);
    }

    int hash() {
        long hash = 0;
        for (int at = 0; at < length; at++) {
            hash = (hash + data[at] + 1) * 0x9E3779B97F4A7C15L;
        }
        return (int) ((hash ^ hash >>> 29) * 0xBF58476D1CE4E5B9L >>> 32);
    }

    private void reserve(int more) {
        if (length + more > data.length) {
            data = Arrays.copyOf(data, length + more + length / 2);
        }
    }
}
