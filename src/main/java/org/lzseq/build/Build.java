package org.lzseq.build;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.lzseq.build.fm.FmBuilder;
import org.lzseq.disk.Scratch;
import org.lzseq.index.OptionalSections;
import org.lzseq.index.Part;
import org.lzseq.index.StoredIndex;
import org.lzseq.index.layout.PhraseTables;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.SequenceType;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.PackedArray;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Turns a filled {@link Spool} into the sections of an index: plans the parts, then parses and writes each. Memory
 * holds one part's {@link ParseTrie} or its table of ints, never both. The aim and the bound follow Arroyuelo and
 * Navarro, on the space-efficient construction of LZ-indexes.
 */
final class Build {
    /** From this many symbols on, a part's arrays outweigh the JVM. */
    private static final long LONG_PART = 1 << 25;

    private Build() {}

    /** Returns how many records repeat an earlier name. */
    static long write(Spool spool, SequenceType residues, BuildOptions options, IndexFileWriter file)
            throws IOException {
        long[] counts = spool.counts();
        Text text = new Text(spool.text(), counts, residues);
        long repeatedNames = spool.finish(file, residues);
        MemoryPlan plan = new MemoryPlan(text, spool.recordStarts(), options);
        List<MemoryPlan.Cut> cuts = options.parse ? plan.cut() : List.of();
        if (options.keepsText()) {
            PackedText.write(file, text.readAll(options.progress), residues.isNucleotide());
        }
        int parts = writeParts(text, plan, cuts, options, file);
        StoredIndex.describe(file, residues, options.layout, options.sample, parts, text.counts());
        return repeatedNames;
    }

    /** Returns the number of parts, which is more than planned if one had to be cut again. */
    private static int writeParts(
            Text text, MemoryPlan plan, List<MemoryPlan.Cut> planned, BuildOptions options, IndexFileWriter file)
            throws IOException {
        Deque<MemoryPlan.Cut> left = new ArrayDeque<>(planned);
        int written = 0;
        while (!left.isEmpty()) {
            int parts = written + left.size();
            String part = parts == 1 ? "" : " part " + (written + 1) + " of " + parts;
            MemoryPlan.Cut cut = left.remove();
            file.setPrefix(Part.prefix(written));
            try {
                Progress progress = (step, done, total) -> options.progress.update(step + part, done, total);
                writePart(text, plan, cut, options, file, progress);
                if (options.fm) {
                    writeFm(text, plan, cut, options, file, progress);
                }
                written++;
            } catch (MemoryPlan.Outgrown e) {
                left = new ArrayDeque<>(plan.cutAgain(cut, e));
            }
        }
        file.setPrefix("");
        return written;
    }

    private static void writePart(
            Text text,
            MemoryPlan plan,
            MemoryPlan.Cut cut,
            BuildOptions options,
            IndexFileWriter file,
            Progress progress)
            throws IOException {
        try (Scratch scratch = file.scratch().sibling();
                Workers workers = new Workers(options.threads)) {
            SortedParse parse = new SortedParse(text, plan, cut, options, scratch, workers, progress);
            PhraseTables phrases = new PhraseTables(parse, scratch, workers, options.sample, options.positionBits);
            file.endSection("part", parse.textLength(), cut.records(), phrases.count() - 1, parse.symbols());
            long start = file.out().position();
            long expected = expectedBytes(options, phrases.count(), parse.textLength());
            file.onWrite(written -> progress.update("writing", Math.min(written - start, expected - 1), expected));
            options.layout.write(file, phrases, options.keepsText());
            if (options.listing) {
                OptionalSections.writeListing(file, phrases, cut.records(), options.plainLevels);
            } else if (options.range) {
                OptionalSections.writeRange(file, phrases);
            }
            file.onWrite(written -> {});
        }
    }

    /** It follows the LZ-index of the part, whose memory is free by then. */
    private static void writeFm(
            Text text,
            MemoryPlan plan,
            MemoryPlan.Cut cut,
            BuildOptions options,
            IndexFileWriter file,
            Progress progress)
            throws IOException {
        long length = cut.end() - cut.start();
        int blockSize = Math.min(options.largestFmBlock, FmBuilder.blockSize(length, text.fmAlphabet(), plan.room()));
        if (length >= LONG_PART) {
            // Left alone, the JVM grows its heap for the transform before it collects the LZ-index's dead table.
            System.gc();
        }
        try (Workers workers = new Workers(options.threads)) {
            FmBuilder.write(
                    file,
                    (from, count, into) -> text.read(cut.start() + from, count, into, 0),
                    length,
                    text.fmAlphabet(),
                    blockSize,
                    workers,
                    progress);
        }
    }

    /** A rough size, for the time left. */
    private static long expectedBytes(BuildOptions options, int phrases, long length) {
        double arrays = options.layout.arrays() + (options.listing ? 3 : options.range ? 1.2 : 0);
        return (long) (arrays * phrases * PackedArray.width(phrases) + (options.listing ? 3.6 * length : 0)) / Byte.SIZE
                + 1;
    }
}
