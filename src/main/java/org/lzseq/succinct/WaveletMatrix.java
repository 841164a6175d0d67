package org.lzseq.succinct;

import java.io.IOException;
import java.util.List;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * A grid with one point in each column, in 1.18 n lg n bits. Level 0 has the top bit of each point's row, in column
 * order; each further level has the next bit, with the points moved, zeros before ones, by the bit above. Parameter:
 * the number of levels.
 *
 * <p>It lists the points in a rectangle, at lg n ranks each. From Claude, Navarro and Ordóñez, "The Wavelet Matrix: An
 * Efficient Wavelet Tree for Large Alphabets".
 */
public final class WaveletMatrix {
    /** Takes a stretch of one level whose rows all start with {@code prefix}, and says whether to go on. */
    @FunctionalInterface
    public interface Visitor {
        boolean visit(int level, int from, int to, int prefix) throws IOException;
    }

    /** Sees the points of each level in order, as spills of (row, tag) pairs, and may write sections of its own. */
    @FunctionalInterface
    public interface LevelListener {
        void written(int level, int height, List<Spill> points) throws IOException;
    }

    private final BitVector[] levels;

    public WaveletMatrix(Sections sections, String name) {
        levels = new BitVector[Math.min(Integer.SIZE, sections.get(name).intParameter(0))];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = new BitVector(sections, name + "." + level);
        }
    }

    /** Writes, and closes, a spill of four-byte (row, tag) pairs in column order. Memory use is constant. */
    public static void write(IndexFileWriter file, String name, Spill pairs, int maxRow, LevelListener listener)
            throws IOException {
        int height = PackedArray.width(maxRow);
        List<Spill> points = List.of(pairs);
        for (int level = 0; level < height; level++) {
            Spill[] halves = {file.scratch().newSpill(), file.scratch().newSpill()};
            BitVector.Writer bits = new BitVector.Writer(file);
            long column = 0;
            for (Spill spill : points) {
                for (SpillReader in = spill.read(); in.hasNext(); column++) {
                    long point = in.readLong();
                    int bit = (int) (point >>> (height - 1 - level)) & 1;
                    halves[bit].writeLong(point);
                    if (bit != 0) {
                        bits.set(column);
                    }
                }
            }
            bits.finish(name + "." + level, column);
            listener.written(level, height, points);
            close(points);
            points = List.of(halves);
        }
        close(points);
        file.endSection(name, height);
    }

    private static void close(List<Spill> spills) throws IOException {
        for (Spill spill : spills) {
            spill.close();
        }
    }

    public int height() {
        return levels.length;
    }

    /** Visits the at most 2 lg n stretches that hold the points of a rectangle. Returns false if told to stop. */
    public boolean cover(int from, int to, int lowRow, int highRow, Visitor visitor) throws IOException {
        return descend(0, from, to, 0, lowRow, highRow, 0, visitor);
    }

    /** Visits the points of a rectangle row by row, at the bottom level, where the prefix is the row. */
    public boolean report(int from, int to, int lowRow, int highRow, Visitor visitor) throws IOException {
        return descend(0, from, to, 0, lowRow, highRow, levels.length, visitor);
    }

    /** Visits the points of one stretch row by row. */
    public boolean reportStretch(int level, int from, int to, int prefix, Visitor visitor) throws IOException {
        return descend(level, from, to, prefix, 0, Integer.MAX_VALUE, levels.length, visitor);
    }

    private boolean descend(
            int level, int from, int to, int prefix, int lowRow, int highRow, int minLevel, Visitor visitor)
            throws IOException {
        long first = (long) prefix << (levels.length - level);
        long end = (prefix + 1L) << (levels.length - level);
        if (from >= to || end <= lowRow || first >= highRow) {
            return true;
        }
        if (level >= minLevel && first >= lowRow && end <= highRow) {
            return visitor.visit(level, from, to, prefix);
        }
        int onesBefore = (int) levels[level].rank(from);
        int onesThrough = (int) levels[level].rank(to);
        int zeros = zeros(level);
        return descend(level + 1, from - onesBefore, to - onesThrough, 2 * prefix, lowRow, highRow, minLevel, visitor)
                && descend(
                        level + 1,
                        zeros + onesBefore,
                        zeros + onesThrough,
                        2 * prefix + 1,
                        lowRow,
                        highRow,
                        minLevel,
                        visitor);
    }

    /** Returns the row of the point at one place of a stretch. */
    public int row(int level, int position, int prefix) {
        int row = prefix;
        int at = position;
        for (int i = level; i < levels.length; i++) {
            boolean one = levels[i].get(at);
            int ones = (int) levels[i].rank(at);
            at = one ? zeros(i) + ones : at - ones;
            row = 2 * row + (one ? 1 : 0);
        }
        return row;
    }

    private int zeros(int level) {
        return (int) (levels[level].length() - levels[level].count());
    }
}
