package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.LzIndex;
import org.lzseq.Matrix;
import org.lzseq.Motif;
import org.lzseq.MotifReader;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Inputs;
import org.lzseq.input.table.PatternText;
import org.lzseq.primitive.ByteBuilder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sources, patterns and matching rules that the searching commands share. */
abstract class SearchCommand extends BuildingCommand {
    @Parameters(
            paramLabel = "SOURCE",
            arity = "1..*",
            description = "Indexes or sequence files, searched as one collection.")
    List<Path> sources = new ArrayList<>();

    @Option(
            names = {"-p", "--pattern"},
            paramLabel = "PATTERN",
            order = 1,
            description = "Patterns, separated by commas. May be repeated.")
    List<String> patterns = new ArrayList<>();

    @Option(
            names = {"-f", "--pattern-file"},
            paramLabel = "FILE",
            order = 2,
            description = "Patterns as FASTA, FASTQ, prosite.dat, a list, a table or an .xlsx sheet.")
    @Nullable
    Path patternFile;

    @Mixin
    ColumnOptions columns = new ColumnOptions();

    @Mixin
    MatchOptions rules = new MatchOptions();

    @Mixin
    MatrixOptions matrices = new MatrixOptions();

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            order = 70,
            description = "auto (default), walk, pieces, fm or scan. The hits are the same.")
    String strategy = "auto";

    @Option(
            names = {"-v", "--verbose"},
            order = 71,
            description = "Tell how each pattern is searched.")
    boolean verbose;

    @Option(
            names = {"-i", "--ignore-case"},
            order = 72,
            description = "Changes nothing: case never matters.")
    boolean ignoreCase;

    @Option(
            names = {"-d", "--degenerate"},
            order = 73,
            description = "Changes nothing: ambiguity codes always count.")
    boolean degenerate;

    /** Checks the command's own options and adds them, before any index is opened or built. */
    abstract Query refine(Query query);

    abstract void answer(LzIndex index, Query query) throws IOException;

    @Override
    final NavigableMap<Integer, String> headings() {
        NavigableMap<Integer, String> headings = super.headings();
        headings.putAll(
                Map.of(0, "Patterns", 8, "Matching", 16, "Weight matrices", 20, "Results", 70, "Seldom needed"));
        return headings;
    }

    @Override
    final List<Path> inputs() {
        return Stream.concat(
                        withIndexes(sources).stream(),
                        Stream.of(patternFile, matrices.file).filter(Objects::nonNull))
                .toList();
    }

    @Override
    final void run() throws IOException {
        if (matrices.file != null) {
            if (!patterns.isEmpty() || patternFile != null || columns.areGiven()) {
                throw new UsageException(
                        "--matrix takes the place of -p, -f and their columns; give one kind of pattern");
            }
            Inputs.requireReadable(matrices.file);
            Query query = configure(Query.ofMatrices(Matrix.read(matrices.file, console)));
            answer(LzIndex.openOrBuild(sources, builder()), query);
            return;
        }
        List<Motif> motifs = new ArrayList<>();
        for (String value : patterns) {
            (rules.regex ? List.of(value) : PatternText.splitOption(value))
                    .forEach(pattern -> motifs.add(Motif.of(pattern)));
        }
        if (motifs.isEmpty() && patternFile == null) {
            throw new UsageException("give patterns with -p or -f, or matrices with --matrix");
        }
        if (motifs.stream().anyMatch(motif -> motif.pattern().isEmpty())) {
            throw new UsageException("-p has an empty pattern");
        }
        if (patternFile == null && columns.areGiven()) {
            throw new UsageException("--pattern-column and --name-column are for a table given with -f");
        }
        Query settings = configure(Query.of(motifs));
        if (patternFile != null) {
            Inputs.requireReadable(patternFile);
        }
        LzIndex index = LzIndex.openOrBuild(sources, builder());
        MotifReader reader = columns.applyTo(
                new MotifReader(index.alphabet()).notationOf(settings).listener(console));
        for (int i = 0; i < motifs.size(); i++) {
            motifs.set(i, reader.parse(motifs.get(i).pattern()));
        }
        List<Motif> inFile = patternFile == null ? List.of() : reader.read(patternFile);
        // A file may have millions, which a copy would unpack.
        List<Motif> all = motifs.isEmpty()
                ? inFile
                : Stream.concat(motifs.stream(), inFile.stream()).toList();
        answer(index, configure(Query.of(all)));
    }

    private Query configure(Query patterns) {
        Query query = matrices.applyTo(rules.applyTo(patterns))
                .strategy(strategy)
                .threads(threads)
                .listener(console);
        query = temporaryFolder == null ? query : query.temporaryFolder(temporaryFolder);
        return refine(verbose ? query.explain(console::print) : query);
    }

    /** Starts a row with a pattern's two columns. */
    static ByteBuilder startRow(ByteBuilder row, Motif motif) {
        return row.add(motif.name()).add('\t').add(motif.pattern()).add('\t');
    }
}
