package org.lzseq.build.fm;

import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.LongCursor;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Builds the {@link FmIndex} of a part from its end to its start, a block at a time.
 * The suffixes of a block are ranked among the later ones, sorted, and inserted. Memory holds the transform and one
 * block: neither the text nor a suffix array. No suffixes are compared letter by letter, so repeats cost little more.
 */
public final class FmBuilder {
    /** Reads symbols of the part. */
    @FunctionalInterface
    public interface Text {
        void read(long from, int count, byte[] into) throws IOException;
    }

    /** The memory of a block that any budget has room for. */
    private static final long LEAST_BLOCK_BYTES = 16 << 20;

    private static final int MOST_ANCHORS = 1 << 16;
    private static final int SLICES = 32;

    private final FmAlphabet alphabet;
    private final long length;
    private final Workers workers;
    private final GrowingBwt bwt;

    /** The rows of evenly spaced positions, as far as they have been inserted, and last of the text's end. */
    private final long[] anchors;

    private final long spacing;

    private FmBuilder(FmAlphabet alphabet, long length, Workers workers) {
        this.alphabet = alphabet;
        this.length = length;
        this.workers = workers;
        bwt = new GrowingBwt(alphabet, length);
        spacing = (length / MOST_ANCHORS / FmIndex.SAMPLE_RATE + 8) * FmIndex.SAMPLE_RATE;
        anchors = new long[(int) ((length + spacing - 1) / spacing) + 1];
    }

    /** Returns the least memory for a text, beyond what every build has. Smaller blocks would take too many passes. */
    public static double leastBytes(long length, FmAlphabet alphabet) {
        return (GrowingBwt.bytesARow(alphabet) + 0.02) * length;
    }

    /** Returns how many suffixes to insert at a time, with so much memory beyond what every build has. */
    public static int blockSize(long length, FmAlphabet alphabet, long room) {
        double bytes = LEAST_BLOCK_BYTES
                + Math.max(0, Math.min(length / 34.0, room - GrowingBwt.bytesARow(alphabet) * length));
        return (int) Math.min(length, (long) bytes / BlockSorter.BYTES_A_SUFFIX);
    }

    /** Writes the sections. They depend on the text alone. */
    public static void write(
            IndexFileWriter file,
            Text text,
            long length,
            FmAlphabet alphabet,
            int blockSize,
            Workers workers,
            Progress progress)
            throws IOException {
        FmBuilder builder = new FmBuilder(alphabet, length, workers);
        builder.insertAll(text, blockSize, progress);
        LongCursor samples = new Sampler(builder.bwt, builder.anchors, builder.spacing)
                .sorted(file.scratch(), blockSize, workers, progress);
        int wordLength = FmIndex.wordLength(length, alphabet);
        try (FmBlocks blocks = new FmBlocks(file, builder.bwt, alphabet, samples)) {
            blocks.write(wordLength);
        }
        builder.writeWords(file, wordLength);
    }

    /** The words of each length come from those one letter shorter, in order, so all reading is in sequence. */
    private void writeWords(IndexFileWriter file, int wordLength) throws IOException {
        Spill shorter = file.scratch().newSpill();
        shorter.writeLong(bwt.rows() << Integer.SIZE);
        for (int size = 1; size <= wordLength; size++) {
            Spill longer = file.scratch().newSpill();
            for (int digit = 0; digit < 1 << alphabet.digitBits; digit++) {
                int code = alphabet.codeOfDigit(digit);
                for (SpillReader in = shorter.read(); in.hasNext(); ) {
                    int row = in.readInt();
                    // A value that is no code has no rows.
                    longer.writeInt(code < alphabet.codes ? bwt.step(code, row) : 0);
                }
            }
            shorter.close();
            shorter = longer;
        }
        file.copy(shorter);
        file.endSection("fm.words");
        shorter.close();
    }

    private void insertAll(Text text, int blockSize, Progress progress) throws IOException {
        byte[] codes = new byte[blockSize];
        int[] ranks = new int[blockSize + 1];
        long[] entries = new long[blockSize];
        BlockSorter sorter = new BlockSorter(codes, ranks, entries, workers);
        long followingRow = 0;
        for (long end = length, start; end > 0; end = start) {
            // The first blocks are small, since few later suffixes would leave many ties.
            int size = (int) Math.min(Math.min(end, blockSize), bwt.rows() / 2 + blockSize / 64 + 1);
            start = end - size;
            text.read(start, size, codes);
            long[] initials = encode(codes, size);
            new Ranker(bwt, codes, ranks).rank(size, followingRow, workers);
            sorter.sort(size, bwt.rows());
            for (int anchor = (int) ((start + spacing - 1) / spacing); anchor < anchors.length - 1; anchor++) {
                long position = anchor * spacing;
                anchors[anchor] = position < end
                        ? sorter.rowOf((int) (position - start))
                        : anchors[anchor] + sorter.before(anchors[anchor]);
            }
            bwt.set(followingRow, codes[size - 1]);
            followingRow = sorter.rowOf(0);
            toRows(entries, size, codes);
            bwt.insert(entries, size, initials, workers);
            progress.update("sorting suffixes", length - start, length);
        }
    }

    /** Turns symbols into codes, and returns how many there are of each. */
    private long[] encode(byte[] symbols, int size) throws IOException {
        long[][] counts = new long[SLICES][];
        int share = size / SLICES + 1;
        workers.forEach(SLICES, slice -> {
            long[] own = new long[alphabet.codes];
            for (int at = slice * share, end = Math.min(size, at + share); at < end; at++) {
                symbols[at] = (byte) alphabet.code(symbols[at]);
                own[symbols[at]]++;
            }
            counts[slice] = own;
        });
        return IntStream.range(0, alphabet.codes)
                .mapToLong(code -> Stream.of(counts).mapToLong(own -> own[code]).sum())
                .toArray();
    }

    /** Turns sorted entries into what {@link GrowingBwt#insert} takes. */
    private void toRows(long[] entries, int size, byte[] codes) throws IOException {
        int share = size / SLICES + 1;
        workers.forEach(SLICES, slice -> {
            for (int at = slice * share, end = Math.min(size, at + share); at < end; at++) {
                int offset = BlockSorter.offset(entries[at]);
                entries[at] = (BlockSorter.rank(entries[at]) + at) << 5
                        | (offset == 0 ? alphabet.placeholder() : codes[offset - 1]);
            }
        });
    }
}
