package org.lzseq.succinct;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.disk.LongColumn;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.LongSeries;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;

/**
 * Bits with rank in one cache miss, at 1.18 bits a bit. Each 64-byte line is a header and seven words of bits. The
 * header has the ones before the line (37 bits), then the ones in its first two, four and six words (9 bits each).
 * Sections {@code .ones} and {@code .zeros} give the line of every 512th one and zero. Parameters: bits, ones.
 *
 * <p>Rank counts the ones before a position, and select finds the one with a given number. The header is like that of
 * rank9 in Vigna, "Broadword Implementation of Rank/Select Queries".
 */
public final class BitVector implements RankedSet {
    public static final int LINE_BITS = 448;

    private static final int WORDS = 7;
    private static final int TOTAL_BITS = 37;
    private static final long TOTAL_MASK = (1L << TOTAL_BITS) - 1;
    private static final int SAMPLE_BITS = 9;
    private static final long BYTES = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private final Bytes bytes;
    private final long length;
    private final long ones;
    private final PackedArray oneLines;
    private final PackedArray zeroLines;

    public BitVector(Sections sections, String name) {
        Section section = sections.get(name);
        bytes = section.bytes();
        length = section.parameter(0);
        ones = section.parameter(1);
        oneLines = new PackedArray(sections, name + ".ones");
        zeroLines = new PackedArray(sections, name + ".zeros");
    }

    public static void write(IndexFileWriter file, String name, LongSeries ones, long length) throws IOException {
        Writer bits = new Writer(file);
        LongCursor in = ones.read();
        for (long position = in.next(); position != LongCursor.END; position = in.next()) {
            bits.set(position);
        }
        bits.finish(name, length);
    }

    public long length() {
        return length;
    }

    @Override
    public long count() {
        return ones;
    }

    /** Returns bits {@code 64 * index} and up. */
    public long word(long index) {
        // Skips one header for each line up to and including this one.
        return bytes.getLong((index + index / WORDS + 1) << 3);
    }

    public boolean get(long position) {
        return (word(position >>> 6) >>> position & 1) != 0;
    }

    @Override
    public long rank(long position) {
        return rankAndBit(position) >>> 1;
    }

    /** Returns twice the rank, plus the bit at the position. */
    private long rankAndBit(long position) {
        long index = position >>> 6;
        long line = index / WORDS;
        int word = (int) (index - line * WORDS);
        long at = (line << 6) + ((long) word << 3);
        long header = bytes.getLong(line << 6);
        // The header counts whole pairs of words, so an odd word must add the word before it: word % 2 == 1 ?
        // bytes.getLong(at) : 0.
        long oddWordBefore = bytes.getLong(at) & -(word & 1);
        long bits = bytes.getLong(at + 8);
        long inWords = (long) Long.bitCount(oddWordBefore) + Long.bitCount(bits & ((1L << position) - 1));
        return 2 * ((header & TOTAL_MASK) + inPairs(header, word >> 1) + inWords) + (bits >>> position & 1);
    }

    @Override
    public long touch(long position) {
        return bytes.getLong((position / LINE_BITS) << 6);
    }

    /** Prefetches the lines that {@link #selectZero} will probably read. The result is for {@link Bytes#keep}. */
    long touchZero(long index) {
        long line = zeroLines.get(index >>> SAMPLE_BITS);
        return bytes.getLong(line << 6)
                + bytes.getLong((zeroLines.get((index >>> SAMPLE_BITS) + 1) + line + 1) >>> 1 << 6);
    }

    /** Returns the ones in the first {@code pairs} pairs of words of a line. */
    private static int inPairs(long header, int pairs) {
        // Shifting in nine zeros gives pairs == 0 a count of 0, without a branch.
        return (int) ((header >>> TOTAL_BITS << 9) >>> (9 * pairs)) & 511;
    }

    @Override
    public long indexOf(long position) {
        long both = rankAndBit(position);
        // The rank if the bit is set, or else -1.
        return both >>> 1 | ((both & 1) - 1);
    }

    @Override
    public long select(long index) {
        return select(index, oneLines, 0);
    }

    void warmSelect(long[] indexes, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            long sample = indexes[i] >>> SAMPLE_BITS;
            long first = oneLines.get(sample);
            long last = oneLines.get(sample + 1);
            sum += bytes.getLong(first << 6) + bytes.getLong((first + last + 1) >>> 1 << 6) + bytes.getLong(last << 6);
        }
        Bytes.keep(sum);
    }

    public long selectZero(long index) {
        return select(index, zeroLines, -1);
    }

    /** Bisects the lines between two samples, then scans one. A {@code flip} of -1 selects zeros, and 0 ones. */
    private long select(long index, PackedArray samples, long flip) {
        long line = samples.get(index >>> SAMPLE_BITS);
        long last = samples.get((index >>> SAMPLE_BITS) + 1);
        while (line < last) {
            long middle = (line + last + 1) >>> 1;
            if (before(middle, flip) <= index) {
                line = middle;
            } else {
                last = middle - 1;
            }
        }
        long left = index - before(line, flip);
        for (int i = 0; i < WORDS && left >= 0; i++) {
            long word = bytes.getLong((line << 6) + 8 + 8L * i) ^ flip;
            if (left < Long.bitCount(word)) {
                return line * LINE_BITS + 64L * i + selectInWord(word, (int) left);
            }
            left -= Long.bitCount(word);
        }
        throw Failures.damaged("a bit vector disagrees with its counts");
    }

    private long before(long line, long flip) {
        long onesBefore = bytes.getLong(line << 6) & TOTAL_MASK;
        return flip == 0 ? onesBefore : line * LINE_BITS - onesBefore;
    }

    /** Returns the place of the one with a given number, from 0, in a word. */
    private static int selectInWord(long word, int index) {
        // Counts the ones in every 2, 4 and 8 bits. The product then has in byte i the ones of bytes 0 to i.
        long pairs = word - (word >>> 1 & 0x55 * BYTES);
        long nibbles = (pairs & 0x33 * BYTES) + (pairs >>> 2 & 0x33 * BYTES);
        long runningTotals = ((nibbles + (nibbles >>> 4)) & 0x0f * BYTES) * BYTES;
        // Compares all bytes at once: a top bit survives where the running total is at most the index.
        long bytesToSkip = ((index * BYTES | TOP_BITS) - runningTotals) & TOP_BITS;
        int shift = 8 * Long.bitCount(bytesToSkip);
        long rest = word >>> shift;
        // Within the byte that holds it, clears the ones that come before.
        for (int left = index - (int) (runningTotals << 8 >>> shift & 0xff); left > 0; left--) {
            rest &= rest - 1;
        }
        return shift + Long.numberOfTrailingZeros(rest);
    }

    /** Streams ascending positions of ones into the file's current section. */
    public static final class Writer {
        private final IndexFileWriter file;
        private final long[] words = new long[WORDS];
        private final LongColumn oneLines;
        private final LongColumn zeroLines;
        private long line;
        private long ones;

        public Writer(IndexFileWriter file) {
            this.file = file;
            this.oneLines = new LongColumn(file.scratch());
            this.zeroLines = new LongColumn(file.scratch());
        }

        public void set(long position) throws IOException {
            while (position >= (line + 1) * LINE_BITS) {
                endLine();
            }
            words[(int) (position - line * LINE_BITS) >>> 6] |= 1L << position;
        }

        public void finish(String name, long length) throws IOException {
            while (line * LINE_BITS <= length) {
                endLine();
            }
            file.endSection(name, length, ones);
            try (oneLines;
                    zeroLines) {
                oneLines.add(line - 1);
                zeroLines.add(line - 1);
                PackedArray.write(file, name + ".ones", oneLines);
                PackedArray.write(file, name + ".zeros", zeroLines);
            }
        }

        private void endLine() throws IOException {
            long header = ones;
            long inLine = 0;
            for (int i = 0; i < WORDS; i++) {
                if (i > 0 && i % 2 == 0) {
                    header |= inLine << (TOTAL_BITS + 9 * (i / 2 - 1));
                }
                inLine += Long.bitCount(words[i]);
            }
            file.out().writeLong(header);
            for (long word : words) {
                file.out().writeLong(word);
            }
            Arrays.fill(words, 0);
            ones += inLine;
            if (oneLines.size() << SAMPLE_BITS < ones) {
                oneLines.add(line);
            }
            if (zeroLines.size() << SAMPLE_BITS < (line + 1) * LINE_BITS - ones) {
                zeroLines.add(line);
            }
            line++;
        }
    }
}
