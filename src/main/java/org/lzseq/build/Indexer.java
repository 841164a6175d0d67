package org.lzseq.build;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Scratch;
import org.lzseq.failure.Checks;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.index.StoredIndex;
import org.lzseq.input.CollectionReader;
import org.lzseq.input.Inputs;
import org.lzseq.input.MeteredInput;
import org.lzseq.input.ReadOptions;
import org.lzseq.sequence.SequenceType;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.work.Progress;

/**
 * The entry to a build: reads sequence files into a {@link Spool}, settles their type, and writes the index to a
 * stream. Each input is read once, so it may be a pipe. No temporary file outlives the call.
 */
public final class Indexer {
    /** The size of an index, and the checksum of its last input file. */
    public record Written(long bytes, long sourceChecksum) {}

    private Indexer() {}

    /** Temporary files go where the options say, or else to a given folder, or else to the system's. */
    public static Path temporaryFolder(BuildOptions options, @Nullable Path fallback) {
        return options.temporaryFolder != null
                ? options.temporaryFolder
                : fallback != null ? fallback : Scratch.systemFolder();
    }

    /** Writes an index to a stream, which stays open. */
    public static Written write(List<Path> inputs, BuildOptions options, OutputStream out, @Nullable Path folder)
            throws IOException {
        Checks.range("the number of input files", inputs.size(), 1, Integer.MAX_VALUE);
        try (Scratch scratch = new Scratch(temporaryFolder(options, folder))) {
            Spool spool = new Spool(scratch, options.circular);
            CollectionReader reader = new CollectionReader(
                    new ReadOptions(options.type, options.mateSuffixes, options.warnings, options.budget), spool);
            MeteredInput last = read(inputs, reader, spool, options.progress);
            SequenceType type = reader.type(spool.counts());
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            if (inputs.size() == 1) {
                StoredIndex.describeSource(file, last.count(), last.checksum());
            }
            long repeats = Build.write(spool, type, options, file);
            if (repeats > 0) {
                options.warnings.accept(
                        repeats
                                + " of the records repeat an earlier name; all are indexed, but such names cannot be extracted");
            }
            return new Written(file.finish(), last.checksum());
        }
    }

    /** Returns the meter of the last file. */
    private static MeteredInput read(List<Path> inputs, CollectionReader reader, Spool spool, Progress progress)
            throws IOException {
        long sizes = 0;
        for (Path input : inputs) {
            Inputs.requireReadable(input);
            sizes += Files.isRegularFile(input) ? Files.size(input) : 0;
        }
        long total = sizes;
        long done = 0;
        MeteredInput meter = null;
        for (Path input : inputs) {
            long before = done;
            meter = new MeteredInput(
                    Inputs.open(input),
                    read -> progress.update("reading", before + read, before + read > total ? 0 : total));
            spool.beginFile(input.toString());
            reader.read(meter, Inputs.name(input));
            done += meter.count();
        }
        return Objects.requireNonNull(meter);
    }

    /** Writes the whole index of a collection that has only been packed, as if from its one file again. */
    public static void rewrite(StoredIndex packed, BuildOptions options, OutputStream out) throws IOException {
        Corpus corpus = new Corpus(List.of(new Corpus.Member(packed, null)), false);
        try (Scratch scratch = new Scratch(temporaryFolder(options, null))) {
            Spool spool = new Spool(scratch, options.circular);
            spool.beginFile(corpus.fileName(0));
            RecordText text = new RecordText(corpus.borrow());
            byte[] letters = new byte[1 << 16];
            for (int record = 0; record < corpus.recordCount(); record++) {
                byte[] header = corpus.header(record);
                spool.begin(header, header.length);
                text.moveTo(record);
                for (long from = 0; from < text.length(); from += letters.length) {
                    int count = (int) Math.min(letters.length, text.length() - from);
                    text.read(from, count, false, letters, 0);
                    spool.residues(letters, 0, count);
                }
                spool.end();
            }
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            StoredIndex.describeSource(file, packed.sourceSize(), packed.sourceChecksum());
            Build.write(spool, packed.type(), options, file);
            file.finish();
        }
    }
}
