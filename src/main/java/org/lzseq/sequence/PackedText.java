package org.lzseq.sequence;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.BinaryWriter;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Spill;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/**
 * The whole text as {@link BitPlanes}, read from the mapped file: two bits a base or five a residue. Among nucleotides
 * each run of another symbol, a record's {@code $} included, takes four bytes more for each page that it touches.
 *
 * <pre>
 * text         parameters: length, planes. For each 64 symbols a word of each plane, then one more such group
 * text.runs    4 bytes each, in text order: offset in the page (12 bits), length less one (12), symbol (8)
 * text.pages   packed: the first run of each page of 4,096 symbols, then the number of runs
 * </pre>
 */
public final class PackedText {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int WORDS_A_COPY = 256;

    /** Gives a text in pieces. */
    @FunctionalInterface
    public interface Symbolic {
        /** Fills an array as far as symbols are left, and returns how many it gave. */
        int read(byte[] into) throws IOException;
    }

    private final Bytes words;
    private final Bytes runs;
    private final PackedArray pages;
    private final long length;
    private final boolean nucleotide;

    /** The bytes of the planes of 64 symbols. */
    private final int group;

    public PackedText(Sections sections) {
        words = sections.get("text").bytes();
        length = sections.get("text").parameter(0);
        nucleotide = sections.get("text").parameter(1) == BitPlanes.count(true);
        group = Long.BYTES * BitPlanes.count(nucleotide);
        runs = sections.get("text.runs").bytes();
        pages = new PackedArray(sections, "text.pages");
    }

    public static void write(IndexFileWriter file, Symbolic text, boolean nucleotide) throws IOException {
        byte[] page = new byte[PAGE];
        long length = 0;
        try (Spill runs = file.scratch().newSpill();
                LongColumn firstRuns = new LongColumn(file.scratch())) {
            for (int count = text.read(page); count > 0; length += count, count = text.read(page)) {
                firstRuns.add(runs.position() / Integer.BYTES);
                Arrays.fill(page, count, PAGE, (byte) Symbols.END);
                writePage(page, count, nucleotide, file.out(), runs);
            }
            firstRuns.add(runs.position() / Integer.BYTES);
            for (int plane = 0; plane < BitPlanes.count(nucleotide); plane++) {
                file.out().writeLong(0);
            }
            file.endSection("text", length, BitPlanes.count(nucleotide));
            file.copy(runs);
            file.endSection("text.runs");
            PackedArray.write(file, "text.pages", firstRuns);
        }
    }

    private static void writePage(byte[] page, int count, boolean nucleotide, BinaryWriter out, Spill runs)
            throws IOException {
        int noted = 0;
        for (int at = 0; at < count; at += Long.SIZE) {
            for (int plane = 0; plane < BitPlanes.count(nucleotide); plane++) {
                out.writeLong(BitPlanes.pack(page, at, plane, nucleotide));
            }
            for (long others = nucleotide ? BitPlanes.packOthers(page, at) : 0; others != 0; others &= others - 1) {
                int start = at + Long.numberOfTrailingZeros(others);
                if (start >= noted && start < count) {
                    noted = start + 1;
                    while (noted < count && page[noted] == page[start]) {
                        noted++;
                    }
                    runs.writeInt(start | (noted - start - 1) << PAGE_BITS | page[start] << (2 * PAGE_BITS));
                }
            }
        }
    }

    public long length() {
        return length;
    }

    /** Starts loading what a copy from a position first reads: its group and the next. */
    public long touch(long position) {
        long offset = (position >>> 6) * group;
        return words.getLong(offset) + words.getLong(offset + 2L * group - Long.BYTES);
    }

    /** Copies symbols of the text, a byte each. */
    public void copy(long from, int count, byte[] into, int at) {
        for (int done = 0; done < count; done += Long.SIZE) {
            if (nucleotide) {
                copyBases(from + done, Math.min(Long.SIZE, count - done), into, at + done);
            } else {
                copyResidues(from + done, Math.min(Long.SIZE, count - done), into, at + done);
            }
        }
        if (nucleotide) {
            applyRuns(from, count, into, at, null);
        }
    }

    private void copyBases(long from, int count, byte[] into, int at) {
        long low = window(from, 0);
        long high = window(from, 1);
        for (int i = 0; i < count; i += Long.BYTES) {
            put(BitPlanes.bases(BitPlanes.spread(low >>> i), BitPlanes.spread(high >>> i)), into, at + i, count - i);
        }
    }

    private void copyResidues(long from, int count, byte[] into, int at) {
        long a = window(from, 0);
        long b = window(from, 1);
        long c = window(from, 2);
        long d = window(from, 3);
        long e = window(from, 4);
        for (int i = 0; i < count; i += Long.BYTES) {
            long low = BitPlanes.spread(a >>> i) | BitPlanes.spread(b >>> i) << 1 | BitPlanes.spread(c >>> i) << 2;
            put(low | BitPlanes.spread(d >>> i) << 3 | BitPlanes.spread(e >>> i) << 4, into, at + i, count - i);
        }
    }

    private static void put(long eight, byte[] into, int at, int room) {
        if (room >= Long.BYTES) {
            LittleEndian.putLong(into, at, eight);
            return;
        }
        for (int i = 0; i < room; i++) {
            into[at + i] = (byte) (eight >>> (Byte.SIZE * i));
        }
    }

    /** As {@link BitPlanes#window}. */
    private long window(long position, int plane) {
        long offset = (position >>> 6) * group + (long) Long.BYTES * plane;
        return words.getLong(offset) >>> position | words.getLong(offset + group) << 1 << ~position;
    }

    /** Fills the first words of each plane from a position on, and marks the symbols there that are not bases. */
    public void copyPlanes(long from, int wordCount, long[][] planes, long[] others) {
        long[] stored = new long[(Math.min(wordCount, WORDS_A_COPY) + 1) * planes.length];
        for (int done = 0; done < wordCount; done += WORDS_A_COPY) {
            int count = Math.min(WORDS_A_COPY, wordCount - done);
            words.getLongs(((from >>> 6) + done) * group, stored, (count + 1) * planes.length);
            for (int plane = 0; plane < planes.length; plane++) {
                separate(stored, plane, planes.length, (int) from, planes[plane], done, count);
            }
        }
        if (nucleotide) {
            Arrays.fill(others, 0, wordCount, 0);
            applyRuns(from, wordCount * Long.SIZE, null, 0, others);
        }
    }

    /** Takes one plane out of the groups, and shifts it to start at any bit. */
    private static void separate(long[] groups, int plane, int planes, int shift, long[] into, int at, int count) {
        long word = groups[plane];
        for (int i = 0; i < count; i++) {
            long next = groups[(i + 1) * planes + plane];
            into[at + i] = word >>> shift | next << 1 << ~shift;
            word = next;
        }
    }

    /** Writes the runs that a stretch touches into its symbols, or into its marks. */
    private void applyRuns(long from, int count, byte @Nullable [] symbols, int at, long @Nullable [] marks) {
        for (long page = from >>> PAGE_BITS; page << PAGE_BITS < from + count; page++) {
            int shift = (int) ((page << PAGE_BITS) - from);
            long end = pages.get(page + 1);
            for (long index = firstRunReaching(pages.get(page), end, -shift); index < end; index++) {
                int run = run(index);
                int start = Math.max(0, shift + run % PAGE);
                int stop = Math.min(count, shift + runEnd(run));
                if (start >= stop) {
                    break;
                }
                if (symbols != null) {
                    Arrays.fill(symbols, at + start, at + stop, (byte) (run >>> (2 * PAGE_BITS)));
                }
                for (int i = start; marks != null && i < stop; i = (i | 63) + 1) {
                    marks[i >>> 6] |= -1L << i & (stop >>> 6 > i >>> 6 ? -1 : (1L << stop) - 1);
                }
            }
        }
    }

    private long firstRunReaching(long from, long to, int offset) {
        long low = from;
        for (long high = to; low < high; ) {
            long middle = (low + high) >>> 1;
            if (runEnd(run(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int run(long index) {
        return (int) runs.getLong(Integer.BYTES * index) & 0x1fffffff;
    }

    private static int runEnd(int run) {
        return run % PAGE + (run >>> PAGE_BITS) % PAGE + 1;
    }
}
