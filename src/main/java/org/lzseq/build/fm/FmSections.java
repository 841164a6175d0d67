package org.lzseq.build.fm;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sort.LongSorter;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.PackedArray;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/** Writes a finished transform as the sections that {@link FmIndex} describes. */
final class FmSections {
    private static final int LANES = 64;

    /** A sample sorts as its row and then, in so many bits, its position over the rate. */
    private static final int SAMPLE_BITS = 28;

    private final IndexFileWriter file;
    private final GrowingBwt bwt;
    private final FmAlphabet alphabet;
    private final long length;

    FmSections(IndexFileWriter file, GrowingBwt bwt, FmAlphabet alphabet) {
        this.file = file;
        this.bwt = bwt;
        this.alphabet = alphabet;
        this.length = bwt.rows() - 1;
    }

    void writeTransform() throws IOException {
        long[] atPage = new long[1 << alphabet.planes];
        try (Spill pages = file.scratch().newSpill()) {
            for (long row = 0; row <= bwt.rows(); row += 1 << FmIndex.BLOCK_BITS) {
                for (int code = 0; row % (1 << FmIndex.PAGE_BITS) == 0 && code < atPage.length; code++) {
                    atPage[code] = step(code, row);
                    pages.writeInt((int) atPage[code]);
                }
                writeBlock(row, atPage);
            }
            int wordLength = FmIndex.wordLength(length, alphabet);
            file.endSection("fm", alphabet.planes, bwt.rows(), wordLength, FmIndex.SAMPLE_RATE);
            file.copy(pages);
            file.endSection("fm.pages");
            writeWords(wordLength);
        }
    }

    /** A value that is no code has no rows. */
    private long step(int code, long row) {
        return code < alphabet.codes ? Integer.toUnsignedLong(bwt.step(code, (int) row)) : 0;
    }

    private void writeBlock(long row, long[] atPage) throws IOException {
        for (int code = 0; code < atPage.length; code += 2) {
            long middle = row + Long.SIZE;
            file.out().writeInt((int)
                    (step(code, middle) - atPage[code] | (step(code + 1, middle) - atPage[code + 1]) << Short.SIZE));
        }
        for (long half = row; half <= row + Long.SIZE; half += Long.SIZE) {
            for (int plane = 0; plane < alphabet.planes; plane++) {
                file.out().writeLong(bwt.plane(half, plane));
            }
        }
    }

    /** The words of each length come from those one letter shorter, in order, so all reading is in sequence. */
    private void writeWords(int wordLength) throws IOException {
        Spill shorter = file.scratch().newSpill();
        shorter.writeLong(bwt.rows() << Integer.SIZE);
        for (int size = 1; size <= wordLength; size++) {
            Spill longer = file.scratch().newSpill();
            for (int digit = 0; digit < 1 << alphabet.digitBits; digit++) {
                int code = alphabet.codeOfDigit(digit);
                for (SpillReader in = shorter.read(); in.hasNext(); ) {
                    longer.writeInt((int) step(code, Integer.toUnsignedLong(in.readInt())));
                }
            }
            shorter.close();
            shorter = longer;
        }
        file.copy(shorter);
        file.endSection("fm.words");
        shorter.close();
    }

    /** Walks the whole text backwards, from every anchor to the one before, to learn the rows of the sampled positions. */
    void writeSamples(long[] anchors, long spacing, int blockSize, Workers workers, Progress progress)
            throws IOException {
        LongSorter sorter = new LongSorter(file.scratch(), Math.min(1 << 20, blockSize / 4 + 16), SAMPLE_BITS);
        Workers.TaskQueue<long[]> tasks = workers.newQueue();
        int stretches = anchors.length - 1;
        // Only the last stretch may be shorter than the others, so it is a task of its own.
        tasks.add(() -> walk(anchors, spacing, stretches - 1, 1));
        for (int started = 0; started < stretches - 1 || !tasks.isEmpty(); ) {
            for (; started < stretches - 1 && !tasks.isFull(); started += LANES) {
                int first = started;
                tasks.add(() -> walk(anchors, spacing, first, Math.min(LANES, stretches - 1 - first)));
            }
            for (long sample : tasks.take()) {
                sorter.add(sample);
            }
            progress.update("sampling", Math.min(started, stretches), stretches);
        }
        writeSorted(sorter.sorted());
    }

    private long[] walk(long[] anchors, long spacing, int first, int lanes) {
        int[] rows = new int[lanes];
        Arrays.setAll(rows, i -> (int) anchors[first + 1 + i]);
        int size = (int) Math.min(spacing, length - first * spacing);
        long[] samples = new long[lanes * ((size - 1) / FmIndex.SAMPLE_RATE + 1)];
        for (int offset = size - 1, count = 0; offset >= 0; offset--) {
            bwt.warm(rows);
            bwt.stepBack(rows);
            for (int i = 0; offset % FmIndex.SAMPLE_RATE == 0 && i < lanes; i++) {
                samples[count++] = Integer.toUnsignedLong(rows[i]) << SAMPLE_BITS
                        | ((first + i) * spacing + offset) / FmIndex.SAMPLE_RATE;
            }
        }
        return samples;
    }

    private void writeSorted(LongCursor samples) throws IOException {
        try (Spill positions = file.scratch().newSpill()) {
            BitVector.Writer marks = new BitVector.Writer(file);
            for (long sample = samples.next(); sample != LongCursor.END; sample = samples.next()) {
                marks.set(sample >>> SAMPLE_BITS);
                positions.writeInt((int) sample & ((1 << SAMPLE_BITS) - 1));
            }
            marks.finish("fm.marks", bwt.rows());
            PackedArray.write(file, "fm.samples", positions, (int) (length / FmIndex.SAMPLE_RATE));
        }
    }
}
