package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.build.Build;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.MemoryPlan;
import org.lzseq.build.Spool;
import org.lzseq.format.Inputs;
import org.lzseq.format.MeteredInput;
import org.lzseq.format.SequenceReader;
import org.lzseq.index.StoredIndex;
import org.lzseq.index.layout.Layouts;
import org.lzseq.sequence.Residues;
import org.lzseq.store.AtomicFile;
import org.lzseq.store.IndexFile;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Scratch;

/**
 * Builds an index from FASTA, FASTQ, SAM or BAM files, compressed or not. The path {@code -} is standard input. The same
 * files and settings give the same bytes. A builder is for one thread at a time.
 */
public final class IndexBuilder {
    final BuildOptions options = new BuildOptions();

    private Listener listener = Listener.SILENT;

    /** Starts with the {@code fast} layout, a detected alphabet and all processors. */
    public IndexBuilder() {}

    /** Sets the alphabet instead of detecting it. A letter outside it is then an error. */
    public IndexBuilder alphabet(Alphabet alphabet) {
        options.residues = alphabet.residues();
        return this;
    }

    /** Sets the layout: {@code fast}, {@code balanced}, {@code small}, or one of the papers' by name. */
    public IndexBuilder layout(String name) {
        options.layout = Layouts.named(name);
        return this;
    }

    /** Sets the sample rate of the layouts that sample. A higher one is smaller and slower. */
    public IndexBuilder sample(int rate) {
        Checks.range("--sample", rate, 1, 1024);
        options.sample = rate;
        return this;
    }

    /** Adds the range structure, which bounds the time of the worst patterns. */
    public IndexBuilder range(boolean on) {
        options.range = on;
        return this;
    }

    /** Adds the sections that list records without visiting every hit, and with them the range structure. */
    public IndexBuilder listing(boolean on) {
        options.listing = on;
        return this;
    }

    /** Sets how many of the lowest levels of the range structure get no range minima in a listing. */
    public IndexBuilder dropRmq(int levels) {
        Checks.range("--drop-rmq", levels, 0, Integer.SIZE);
        options.plainLevels = levels;
        return this;
    }

    /** Marks the records of a name as circular, or every record with {@code all}. May be called repeatedly. */
    public IndexBuilder circular(String name) {
        options.circular.add(name);
        return this;
    }

    /**
     * Cuts the index into parts that each build within so many bytes for the whole process. The JVM's heap must be
     * limited to 64 MiB less for the bound to hold.
     */
    public IndexBuilder maxMemory(long bytes) {
        MemoryPlan.requireWorkable(bytes);
        options.budget = bytes;
        return this;
    }

    /** Sets where temporary files go. By default they go beside the index. */
    public IndexBuilder temporaryFolder(Path folder) {
        options.temporaryFolder = folder;
        return this;
    }

    /** Sets the number of threads. The index does not depend on it. */
    public IndexBuilder threads(int count) {
        Checks.threads(count);
        options.threads = count;
        return this;
    }

    /** Sets who hears of progress and warnings. */
    public IndexBuilder listener(Listener next) {
        listener = next;
        options.progress = next::progress;
        return this;
    }

    /** Writes an index beside its target and renames it when whole. Returns its size. */
    public long build(List<Path> inputs, Path index) throws IOException {
        AtomicFile.requireDistinct(index, inputs);
        byte[] stamp = inputs.size() == 1 ? SourceStamp.of(inputs.get(0)) : new byte[0];
        Path beside = AtomicFile.isStream(index) ? null : index.toAbsolutePath().getParent();
        try (AtomicFile out = new AtomicFile(index)) {
            Written written = write(inputs, out, folderOr(beside));
            if (beside != null && stamp.length > 0) {
                SourceStamp.attach(out.location(), stamp, written.sourceChecksum());
            }
            out.commit();
            return written.bytes();
        }
    }

    /** Writes an index to a stream, which stays open. Returns its size. */
    public long build(List<Path> inputs, OutputStream out) throws IOException {
        return write(inputs, out, folderOr(null)).bytes();
    }

    Listener listener() {
        return listener;
    }

    /** Builds an index that has no name, and is gone once nothing maps it. */
    StoredIndex buildTemporary(Path input) throws IOException {
        try (Scratch scratch = new Scratch(folderOr(null))) {
            FileChannel file = scratch.newFile();
            write(List.of(input), scratch.writerOf(file), folderOr(null));
            return new StoredIndex(new IndexFile(file, Inputs.name(input), IndexFile.CHUNK_BITS));
        }
    }

    private Path folderOr(@Nullable Path fallback) {
        return options.temporaryFolder != null
                ? options.temporaryFolder
                : fallback != null ? fallback : Scratch.systemFolder();
    }

    private record Written(long bytes, long sourceChecksum) {}

    private Written write(List<Path> inputs, OutputStream out, Path folder) throws IOException {
        Checks.range("the number of input files", inputs.size(), 1, Integer.MAX_VALUE);
        try (Scratch scratch = new Scratch(folder)) {
            Spool spool = new Spool(scratch, options.circular);
            MeteredInput last = read(inputs, spool);
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            if (inputs.size() == 1) {
                StoredIndex.describeSource(file, last.count(), last.checksum());
            }
            long repeats = Build.write(spool, options, file);
            if (repeats > 0) {
                listener.warning(
                        repeats
                                + " of the records repeat an earlier name; all are indexed, but such names cannot be extracted");
            }
            return new Written(file.finish(), last.checksum());
        }
    }

    /** Returns the meter of the last file. */
    private MeteredInput read(List<Path> inputs, Spool spool) throws IOException {
        long sizes = 0;
        for (Path input : inputs) {
            Inputs.requireReadable(input);
            sizes += Files.isRegularFile(input) ? Files.size(input) : 0;
        }
        long total = sizes;
        long done = 0;
        String proteinLetter = null;
        MeteredInput meter = null;
        for (Path input : inputs) {
            long before = done;
            meter = new MeteredInput(
                    Inputs.open(input),
                    read -> listener.progress("reading", before + read, before + read > total ? 0 : total));
            spool.beginFile(input.toString());
            String found = SequenceReader.read(meter, Inputs.name(input), options.residues, spool);
            proteinLetter = proteinLetter == null ? found : proteinLetter;
            done += meter.count();
        }
        if (proteinLetter != null && Residues.looksLikeSpoiltNucleotides(spool.counts())) {
            throw new IOException(
                    proteinLetter
                            + " is not a nucleotide, though nearly all else is; mend the line, or index with --alphabet protein");
        }
        return Objects.requireNonNull(meter);
    }
}
