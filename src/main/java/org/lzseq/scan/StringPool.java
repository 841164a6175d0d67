package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.pattern.Shape;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.IntList;

/** The symbols of many patterns that are plain strings, back to back, with a string for each searched strand. */
final class StringPool {
    final byte[] symbols;
    private final int[] bounds;

    /** By string: twice its pattern, plus its strand. */
    private final int[] owners;

    private int longest;

    StringPool(ShapeBatch batch, IntList patterns) {
        int strands = batch.strands();
        owners = new int[patterns.size() * strands];
        bounds = new int[owners.length + 1];
        for (int i = 0; i < owners.length; i++) {
            int pattern = patterns.get(i / strands);
            owners[i] = 2 * pattern + i % strands;
            bounds[i + 1] = bounds[i] + batch.minLength(pattern);
            longest = Math.max(longest, batch.minLength(pattern));
        }
        symbols = new byte[bounds[owners.length] + Long.SIZE];
        for (int i = 0; i < owners.length; i++) {
            if (owners[i] % 2 == 0) {
                batch.copySymbols(owners[i] / 2, 0, symbols, bounds[i]);
            } else {
                Shape.reverseComplement(symbols, bounds[i - 1], length(i), symbols, bounds[i]);
            }
        }
    }

    int size() {
        return owners.length;
    }

    int longest() {
        return longest;
    }

    int start(int string) {
        return bounds[string];
    }

    int length(int string) {
        return bounds[string + 1] - bounds[string];
    }

    /** Returns a symbol of a string, or -1 past its end. */
    int symbol(int string, int index) {
        return index < length(string) ? symbols[bounds[string] + index] : -1;
    }

    int compare(int one, int other) {
        return Arrays.compare(symbols, bounds[one], bounds[one + 1], symbols, bounds[other], bounds[other + 1]);
    }

    /** Reports a string if the text has it at an index. */
    void check(int string, byte[] text, int start, HitSink out) throws IOException {
        int length = length(string);
        if (Arrays.equals(symbols, bounds[string], bounds[string + 1], text, start, start + length)) {
            out.hit(owners[string] >>> 1, owners[string] & 1, start, length, 0);
        }
    }

    /** Reports those of some sorted strings that the text has at an index, by narrowing them a symbol at a time. */
    void checkSorted(int[] strings, byte[] text, int start, HitSink out) throws IOException {
        int from = 0;
        int to = strings.length;
        for (int depth = 0; to - from > 1; depth++) {
            while (from < to && length(strings[from]) == depth) {
                check(strings[from++], text, start, out);
            }
            from = firstAbove(strings, from, to, depth, text[start + depth] - 1);
            to = firstAbove(strings, from, to, depth, text[start + depth]);
        }
        if (from < to) {
            check(strings[from], text, start, out);
        }
    }

    private int firstAbove(int[] strings, int from, int to, int depth, int symbol) {
        if (from == to || symbol(strings[from], depth) > symbol) {
            return from;
        }
        int low = symbol(strings[to - 1], depth) <= symbol ? to : from;
        for (int high = to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (symbol(strings[middle], depth) <= symbol) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
