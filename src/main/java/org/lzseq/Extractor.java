package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.index.Corpus;
import org.lzseq.output.RegionWriter;
import org.lzseq.region.ExtractOptions;
import org.lzseq.region.Region;
import org.lzseq.region.RegionFile;
import org.lzseq.region.RegionParser;

/** Writes regions of an {@link LzIndex} as {@code lzseq extract} does. An extractor is for one thread at a time. */
public final class Extractor {
    final ExtractOptions options = new ExtractOptions();

    private final Boundary boundary;

    Extractor(Boundary boundary) {
        this.boundary = boundary;
    }

    /** Sets the output, which is FASTA by default. */
    public Extractor format(RegionFormat format) {
        options.form = ExtractOptions.Form.valueOf(format.name());
        return this;
    }

    /**
     * As {@link #format(RegionFormat)}, by its name in lower case.
     *
     * @throws IllegalArgumentException if no format has that name
     */
    public Extractor format(String name) {
        return format(Checks.choice(Setting.FORMAT, name, RegionFormat.values()));
    }

    /**
     * Sets the length of FASTA lines, 60 by default; 0 does not wrap.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Extractor width(int letters) {
        Checks.range(Setting.WIDTH, letters, 0, Integer.MAX_VALUE);
        options.width = letters;
        return this;
    }

    /**
     * Widens each region on both sides, as far as its record goes.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Extractor flank(int letters) {
        Checks.range(Setting.FLANK, letters, 0, Integer.MAX_VALUE);
        options.flank = letters;
        return this;
    }

    /** Honours the strand of BED intervals. */
    public Extractor stranded(boolean on) {
        options.stranded = on;
        return this;
    }

    /** Sets what headers show. By default that is the region or, for the whole collection, each whole header. */
    public Extractor header(RegionHeader header) {
        options.header = ExtractOptions.Header.valueOf(header.name());
        return this;
    }

    /** Joins the blocks of each BED12 feature, and leaves out what lies between them. */
    public Extractor split(boolean on) {
        options.split = on;
        return this;
    }

    /** Takes only the features of one type from GFF or GTF. */
    public Extractor feature(String type) {
        options.feature = Objects.requireNonNull(type, "type");
        return this;
    }

    /** Lets a name also find the one record that has it as a field between bars, or with a version after it. */
    public Extractor looseNames(boolean on) {
        options.looseNames = on;
        return this;
    }

    /** Reverse-complements everything. */
    public Extractor reverseComplement(boolean on) {
        options.reverseComplement = on;
        return this;
    }

    /**
     * Sets the number of threads.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 1024
     */
    public Extractor threads(int count) {
        Checks.threads(count);
        options.threads = count;
        return this;
    }

    /** Sets who hears of progress and of clipped regions. */
    public Extractor listener(Listener listener) {
        options.warnings = Callbacks.consumer(listener::warning);
        options.progress = Callbacks.progress(listener);
        return this;
    }

    /**
     * Writes every record, with its whole header.
     *
     * @throws IOException if writing fails
     * @throws IllegalArgumentException if a protein is to be reverse-complemented
     */
    public void writeAll(OutputStream out) throws IOException {
        OutputStream target = Callbacks.output(out);
        boundary.run(() -> RegionWriter.writeAll(boundary.corpus(), options, target));
    }

    /**
     * Writes samtools regions, and then those of a file of BED, regions or names, if one is given.
     *
     * @throws IOException if a region is malformed or names no single record, or reading or writing fails
     * @throws IllegalArgumentException if a protein is to be reverse-complemented
     */
    public void write(List<String> regions, @Nullable Path regionFile, OutputStream out) throws IOException {
        List<String> given = List.copyOf(regions);
        OutputStream target = Callbacks.output(out);
        boundary.run(() -> writeRegions(given, regionFile, target));
    }

    private void writeRegions(List<String> regions, @Nullable Path regionFile, OutputStream out) throws IOException {
        Corpus corpus = boundary.corpus();
        RegionParser parser = new RegionParser(corpus, options);
        Deque<Region> typed = new ArrayDeque<>();
        for (String region : regions) {
            typed.add(parser.parse(region, () -> ""));
        }
        try (RegionFile file = regionFile == null ? null : new RegionFile(regionFile, parser, options)) {
            RegionWriter.write(
                    corpus, () -> typed.isEmpty() && file != null ? file.next() : typed.poll(), options, out);
        }
    }
}
