package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Indexer;
import org.lzseq.build.MemoryPlan;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.index.layout.Layouts;
import org.lzseq.source.IndexFiles;

/**
 * Builds an index from FASTA, FASTQ, SAM or BAM files, compressed or not. The path {@code -} is standard input. The same
 * files and settings give the same bytes. A builder is for one thread at a time.
 */
public final class IndexBuilder {
    final BuildOptions options = new BuildOptions();

    /** Starts with the {@code fast} layout, a detected alphabet and all processors. */
    public IndexBuilder() {}

    /** Sets the alphabet instead of detecting it. A letter outside it is then an error. */
    public IndexBuilder alphabet(Alphabet alphabet) {
        options.type = alphabet.type();
        return this;
    }

    /** Sets the layout. */
    public IndexBuilder layout(IndexLayout layout) {
        return layout(layout.name().toLowerCase(Locale.ROOT));
    }

    /**
     * Sets the layout: {@code fast}, {@code balanced}, {@code small}, or one of the papers' by name.
     *
     * @throws IllegalArgumentException if no layout has that name
     */
    public IndexBuilder layout(String name) {
        options.layout = Layouts.named(name);
        return this;
    }

    /**
     * Sets the sample rate of the layouts that sample. A higher one is smaller and slower.
     *
     * @throws IllegalArgumentException unless the rate is from 1 to 1024
     */
    public IndexBuilder sample(int rate) {
        Checks.range(Setting.SAMPLE, rate, 1, 1024);
        options.sample = rate;
        return this;
    }

    /**
     * Sets whether the text is kept packed beside the LZ-index, which makes scans and extraction many times as quick. By
     * default the {@code fast} layout keeps it, and the others stay pure self-indexes.
     */
    public IndexBuilder text(boolean on) {
        options.text = on;
        return this;
    }

    /** Adds /1 and /2 to the names of mates in SAM and BAM, as {@code samtools fasta} does, so that each can be extracted. */
    public IndexBuilder mateSuffixes(boolean on) {
        options.mateSuffixes = on;
        return this;
    }

    /** Adds an FM-index, which counts without locating, and finds rare patterns with mismatches without a scan. */
    public IndexBuilder fm(boolean on) {
        options.fm = on;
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

    /**
     * Sets how many of the lowest levels of the range structure get no range minima in a listing.
     *
     * @throws IllegalArgumentException unless the number is from 0 to 32
     */
    public IndexBuilder dropRmq(int levels) {
        Checks.range(Setting.DROP_RMQ, levels, 0, Integer.SIZE);
        options.plainLevels = levels;
        return this;
    }

    /** Marks the records of a name as circular, or every record with {@code all}. May be called repeatedly. */
    public IndexBuilder circular(String name) {
        options.circular.add(Objects.requireNonNull(name, "name"));
        return this;
    }

    /**
     * Cuts the index into parts that each build within so many bytes for the whole process. The JVM's heap must be
     * limited to 64 MiB less for the bound to hold.
     *
     * @throws IllegalArgumentException if no index can be built in so little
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

    /**
     * Sets the number of threads. The index does not depend on it.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 1024
     */
    public IndexBuilder threads(int count) {
        Checks.threads(count);
        options.threads = count;
        return this;
    }

    /** Sets who hears of progress and warnings. */
    public IndexBuilder listener(Listener next) {
        options.warnings = next::warning;
        options.notes = next::note;
        options.progress = next::progress;
        return this;
    }

    /**
     * Writes an index beside its target and renames it when whole. Returns its size.
     *
     * @throws IOException if an input is unreadable or malformed, memory is too short for it, or writing fails
     * @throws IllegalArgumentException if there are no inputs
     */
    public long build(List<Path> inputs, Path index) throws IOException {
        return IndexFiles.build(inputs, options, index);
    }

    /**
     * Writes an index to a stream, which stays open. Returns its size.
     *
     * @throws IOException if an input is unreadable or malformed, memory is too short for it, or writing fails
     * @throws IllegalArgumentException if there are no inputs
     */
    public long build(List<Path> inputs, OutputStream out) throws IOException {
        return Indexer.write(inputs, options, out, null).bytes();
    }
}
