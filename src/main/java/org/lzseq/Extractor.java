package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Checks;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.output.RegionWriter;
import org.lzseq.region.ExtractOptions;
import org.lzseq.region.Region;
import org.lzseq.region.RegionFile;
import org.lzseq.region.RegionParser;

/** Writes regions of an {@link LzIndex} as {@code lzseq extract} does. An extractor is for one thread at a time. */
public final class Extractor {
    final ExtractOptions options = new ExtractOptions();

    private final Corpus corpus;

    Extractor(Corpus corpus) {
        this.corpus = corpus;
    }

    /** Sets the output: {@code fasta}, the default, {@code tsv} or {@code bed}. */
    public Extractor format(String name) {
        if (!List.of("fasta", "tsv", "bed").contains(name)) {
            throw new UsageException("--format must be fasta, tsv or bed, not '" + name + "'");
        }
        options.form = ExtractOptions.Form.valueOf(name.toUpperCase(Locale.ROOT));
        return this;
    }

    /** Sets the length of FASTA lines, 60 by default; 0 does not wrap. */
    public Extractor width(int letters) {
        Checks.range("-w", letters, 0, Integer.MAX_VALUE);
        options.width = letters;
        return this;
    }

    /** Widens each region on both sides, as far as its record goes. */
    public Extractor flank(int letters) {
        Checks.range("--flank", letters, 0, Integer.MAX_VALUE);
        options.flank = letters;
        return this;
    }

    /** Honours the strand of BED intervals. */
    public Extractor stranded(boolean on) {
        options.stranded = on;
        return this;
    }

    /** Reverse-complements everything. */
    public Extractor reverseComplement(boolean on) {
        options.reverseComplement = on;
        return this;
    }

    /** Sets the number of threads. */
    public Extractor threads(int count) {
        Checks.threads(count);
        options.threads = count;
        return this;
    }

    /** Sets who hears of progress and of clipped regions. */
    public Extractor listener(Listener listener) {
        options.warnings = listener::warning;
        options.progress = listener::progress;
        return this;
    }

    /** Writes every record, with its whole header. */
    public void writeAll(OutputStream out) throws IOException {
        RegionWriter.writeAll(corpus, options, out);
    }

    /** Writes samtools regions, and then those of a file of BED, regions or names, if one is given. */
    public void write(List<String> regions, @Nullable Path regionFile, OutputStream out) throws IOException {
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
