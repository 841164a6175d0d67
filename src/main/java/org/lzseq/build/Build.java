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

    private final Text text;
    private final MemoryPlan plan;
    private final BuildOptions options;
    private final IndexFileWriter file;
    private final Workers workers;

    /** The writing of the packed text, which has the file to itself while the first part is parsed. */
    private final Workers.TaskQueue<Text> packing;

    private Build(Text text, MemoryPlan plan, BuildOptions options, IndexFileWriter file, Workers workers) {
        this.text = text;
        this.plan = plan;
        this.options = options;
        this.file = file;
        this.workers = workers;
        this.packing = workers.newQueue();
    }

    /** Returns how many records repeat an earlier name. */
    static long write(Spool spool, SequenceType residues, BuildOptions options, IndexFileWriter file)
            throws IOException {
        Text text = new Text(spool.text(), spool.counts(), residues);
        long repeatedNames = spool.finish(file, residues);
        MemoryPlan plan = new MemoryPlan(text, spool.recordStarts(), options);
        List<MemoryPlan.Cut> cuts = options.parse ? plan.cut() : List.of();
        try (Workers workers = new Workers(options.threads)) {
            Build build = new Build(text, plan, options, file, workers);
            if (options.keepsText()) {
                build.pack(residues.isNucleotide(), !cuts.isEmpty() && options.threads > 1);
            }
            int parts = build.writeParts(cuts);
            StoredIndex.describe(file, residues, options.layout, options.sample, parts, text.counts());
        }
        return repeatedNames;
    }

    private void pack(boolean nucleotide, boolean besideParse) throws IOException {
        if (besideParse) {
            packing.add(() -> {
                PackedText.write(file, text.readAll(Progress.SILENT), nucleotide);
                return text;
            });
        } else {
            PackedText.write(file, text.readAll(options.progress), nucleotide);
        }
    }

    /** Returns the number of parts, which is more than planned if one had to be cut again. */
    private int writeParts(List<MemoryPlan.Cut> planned) throws IOException {
        Deque<MemoryPlan.Cut> left = new ArrayDeque<>(planned);
        int written = 0;
        while (!left.isEmpty()) {
            int parts = written + left.size();
            String part = parts == 1 ? "" : " part " + (written + 1) + " of " + parts;
            MemoryPlan.Cut cut = left.remove();
            try {
                Progress progress = (step, done, total) -> options.progress.update(step + part, done, total);
                writePart(cut, written, progress);
                if (options.fm) {
                    writeFm(cut, progress);
                }
                written++;
            } catch (MemoryPlan.Outgrown e) {
                left = new ArrayDeque<>(plan.cutAgain(cut, e));
            }
        }
        file.setPrefix("");
        return written;
    }

    private void writePart(MemoryPlan.Cut cut, int number, Progress progress) throws IOException {
        // The part's own threads end before its files close, even if it fails.
        try (Scratch scratch = file.scratch().sibling();
                Workers own = new Workers(options.threads)) {
            SortedParse parse = new SortedParse(text, plan, cut, options, scratch, own, progress);
            PhraseTables phrases = new PhraseTables(parse, scratch, own, options.sample, options.positionBits);
            if (!packing.isEmpty()) {
                packing.take();
            }
            file.setPrefix(Part.prefix(number));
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
    private void writeFm(MemoryPlan.Cut cut, Progress progress) throws IOException {
        long length = cut.end() - cut.start();
        int blockSize = Math.min(options.largestFmBlock, FmBuilder.blockSize(length, text.fmAlphabet(), plan.room()));
        if (length >= LONG_PART) {
            // Left alone, the JVM grows its heap for the transform before it collects the LZ-index's dead table.
            System.gc();
        }
        FmBuilder.write(
                file,
                (from, count, into) -> text.read(cut.start() + from, count, into, 0),
                length,
                text.fmAlphabet(),
                blockSize,
                workers,
                progress);
    }

    /** A rough size, for the time left. */
    private static long expectedBytes(BuildOptions options, int phrases, long length) {
        double arrays = options.layout.arrays() + (options.listing ? 3 : options.range ? 1.2 : 0);
        return (long) (arrays * phrases * PackedArray.width(phrases) + (options.listing ? 3.6 * length : 0)) / Byte.SIZE
                + 1;
    }
}
