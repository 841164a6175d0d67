package org.lzseq.build.fm;

import java.io.Closeable;
import java.io.IOException;
import org.lzseq.disk.Spill;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.LongCursor;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.PackedArray;

/** Writes a finished transform and its samples as the blocks that {@link FmIndex} describes, and what goes with those. */
final class FmBlocks implements Closeable {
    private final IndexFileWriter file;
    private final GrowingBwt bwt;
    private final FmAlphabet alphabet;
    private final LongCursor samples;
    private long nextSample;
    private final Spill pages;
    private final Spill highPlanes;
    private final Spill positions;

    /** By the place of a count: its total at the block's middle, and at the page's start. */
    private final int[] totals;

    private final int[] atPage;
    private int marked;
    private int mixed;

    /** Takes the sorted {@link Sampler samples}. */
    FmBlocks(IndexFileWriter file, GrowingBwt bwt, FmAlphabet alphabet, LongCursor samples) throws IOException {
        this.file = file;
        this.bwt = bwt;
        this.alphabet = alphabet;
        this.samples = samples;
        nextSample = samples.next();
        pages = file.scratch().newSpill();
        highPlanes = file.scratch().newSpill();
        positions = file.scratch().newSpill();
        totals = new int[1 << alphabet.planes];
        atPage = new int[totals.length];
    }

    void write(int wordLength) throws IOException {
        for (long row = 0; row <= bwt.rows(); row += 2 * Long.SIZE) {
            if (row % (1 << FmIndex.PAGE_BITS) == 0) {
                count(row, atPage);
                for (int total : atPage) {
                    pages.writeInt(total);
                }
            }
            writeBlock(row, row + Long.SIZE);
        }
        file.endSection("fm", alphabet.planes, bwt.rows(), wordLength, FmIndex.SAMPLE_RATE);
        file.copy(pages);
        file.endSection("fm.pages");
        if (alphabet == FmAlphabet.BASES) {
            file.copy(highPlanes);
            file.endSection("fm.high");
        }
        PackedArray.write(file, "fm.samples", positions, (int) ((bwt.rows() - 1) / FmIndex.SAMPLE_RATE));
    }

    private void count(long row, int[] into) {
        for (int code = 0; code < alphabet.codes; code++) {
            into[code] = bwt.step(code, (int) row);
        }
        into[alphabet.placeholder()] = marked;
        if (alphabet == FmAlphabet.BASES) {
            into[FmIndex.MIXED] = mixed;
        }
    }

    private void writeBlock(long first, long middle) throws IOException {
        boolean isMixed = alphabet == FmAlphabet.BASES && (highPlane(first) | highPlane(middle)) != 0;
        if (isMixed) {
            highPlanes.writeLong(highPlane(first));
            highPlanes.writeLong(highPlane(middle));
            mixed++;
        }
        long marks = takeMarks(first);
        count(middle, totals);
        if (alphabet == FmAlphabet.BASES && !isMixed) {
            totals[FmIndex.MIXED] = atPage[FmIndex.MIXED];
        }
        for (int i = 0; i < totals.length; i += 2) {
            file.out().writeInt((totals[i] - atPage[i]) | (totals[i + 1] - atPage[i + 1]) << Short.SIZE);
        }
        writeHalf(first, marks);
        writeHalf(middle, takeMarks(middle));
    }

    /** Nucleotides store each code less one: a bit flips where all lower bits are 0. */
    private void writeHalf(long row, long marks) throws IOException {
        if (alphabet == FmAlphabet.BASES) {
            file.out().writeLong(~bwt.plane(row, 0));
            file.out().writeLong(bwt.plane(row, 1) ^ ~bwt.plane(row, 0));
        } else {
            for (int plane = 0; plane < alphabet.planes; plane++) {
                file.out().writeLong(bwt.plane(row, plane));
            }
        }
        file.out().writeLong(marks);
    }

    private long highPlane(long row) {
        return bwt.plane(row, 2) ^ ~(bwt.plane(row, 0) | bwt.plane(row, 1));
    }

    /** Returns the marks of 64 rows, and keeps their positions. */
    private long takeMarks(long row) throws IOException {
        long marks = 0;
        for (; nextSample != LongCursor.END && Sampler.row(nextSample) < row + Long.SIZE; nextSample = samples.next()) {
            marks |= 1L << Sampler.row(nextSample);
            positions.writeInt(Sampler.number(nextSample));
            marked++;
        }
        return marks;
    }

    @Override
    public void close() throws IOException {
        try (pages;
                highPlanes) {
            positions.close();
        }
    }
}
