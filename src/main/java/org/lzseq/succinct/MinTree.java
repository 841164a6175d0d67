package org.lzseq.succinct;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.disk.LongColumn;
import org.lzseq.primitive.LongCursor;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * An array that can find the next small value, or the minimum of a range, in logarithmic time. Section {@code .0} is
 * the array, and each level above has the minimum of every 16 entries below, which adds a fifteenth to the space.
 */
public final class MinTree {
    private static final int FAN_BITS = 4;
    private static final int FAN = 1 << FAN_BITS;

    private final PackedArray[] levels;

    public MinTree(Sections sections, String name) {
        List<PackedArray> found = new ArrayList<>();
        do {
            found.add(new PackedArray(sections, name + "." + found.size()));
        } while (found.get(found.size() - 1).size() > FAN);
        levels = found.toArray(new PackedArray[0]);
    }

    public static void write(IndexFileWriter file, String name, LongColumn values) throws IOException {
        writeLevel(file, name, 0, values);
    }

    private static void writeLevel(IndexFileWriter file, String name, int level, LongColumn values) throws IOException {
        PackedArray.write(file, name + "." + level, values);
        if (values.size() <= FAN) {
            return;
        }
        try (LongColumn minima = new LongColumn(file.scratch())) {
            LongCursor in = values.read();
            for (long left = values.size(); left > 0; left -= FAN) {
                long min = Long.MAX_VALUE;
                for (int i = 0; i < Math.min(left, FAN); i++) {
                    min = Math.min(min, in.next());
                }
                minima.add(min);
            }
            writeLevel(file, name, level + 1, minima);
        }
    }

    public long size() {
        return levels[0].size();
    }

    public long get(long index) {
        return levels[0].get(index);
    }

    /** Returns the first index from {@code from} on whose value is at most {@code limit}, or else the size. */
    public long nextAtMost(long from, long limit) {
        int level = 0;
        long at = from;
        // Goes right, and up at the end of each group, until an entry is small enough; then down into that entry.
        while (at < levels[level].size() && levels[level].get(at) > limit) {
            at++;
            if (at % FAN == 0 && level + 1 < levels.length) {
                at >>>= FAN_BITS;
                level++;
            }
        }
        if (at >= levels[level].size()) {
            return size();
        }
        while (level-- > 0) {
            at <<= FAN_BITS;
            for (int i = 1; i < FAN && levels[level].get(at) > limit; i++) {
                at++;
            }
        }
        return at;
    }

    /** Returns the last index of the minimum of a range that is not empty. */
    public long lastMinimum(long from, long to) {
        long best = Long.MAX_VALUE;
        long bestAt = from;
        int bestLevel = 0;
        for (long at = from; at < to; ) {
            // Takes the highest level with an entry that starts here and ends within the range.
            int aligned = Long.numberOfTrailingZeros(at) / FAN_BITS;
            int fitting = (PackedArray.width(to - at) - 1) / FAN_BITS;
            int level = Math.min(levels.length - 1, Math.min(aligned, fitting));
            long value = levels[level].get(at >>> (FAN_BITS * level));
            if (value <= best) {
                best = value;
                bestAt = at >>> (FAN_BITS * level);
                bestLevel = level;
            }
            at += 1L << (FAN_BITS * level);
        }
        while (bestLevel-- > 0) {
            bestAt = (bestAt << FAN_BITS) + FAN - 1;
            for (int i = 1; i < FAN && levels[bestLevel].get(bestAt) != best; i++) {
                bestAt--;
            }
        }
        return bestAt;
    }
}
