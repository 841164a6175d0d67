package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.LzIndex;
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

    @Option(
            names = {"-P", "--only-positive-strand"},
            order = 3,
            description = "Search only the forward strand.")
    boolean forwardOnly;

    @Option(
            names = {"-m", "--max-mismatch"},
            paramLabel = "K",
            order = 4,
            description = "Allow up to K substitutions, except in parentheses: GACGTTACCGAT(NGG).")
    @Nullable
    Integer mismatches;

    @Option(
            names = {"-e", "--max-edits"},
            paramLabel = "K",
            order = 4,
            description = "Allow up to K substitutions, insertions and deletions, in place of -m.")
    @Nullable
    Integer edits;

    @Option(
            names = "--max-gaps",
            paramLabel = "G",
            order = 4,
            description = "With -e, at most G insertions and deletions.")
    @Nullable
    Integer maxGaps;

    @Option(names = "--all-ends", order = 4, description = "With -e, report every end, not one hit for each site.")
    boolean allEnds;

    @Option(
            names = "--ambiguous",
            paramLabel = "N",
            order = 5,
            description = "Let up to N ambiguous letters of the text match what they could stand for.")
    int ambiguous;

    @Option(
            names = "--exact-end",
            paramLabel = "N",
            order = 5,
            description = "Allow no mismatch in the last N letters: a 3' end or a PAM.")
    int exactEnd;

    @Option(names = "--literal", order = 6, description = "Each letter matches only itself, ambiguity codes too.")
    boolean literal;

    @Option(names = "--prosite", order = 7, description = "Read patterns as PROSITE: C-x(2,4)-[ST]-{P}.")
    boolean prosite;

    @Option(names = "--equate-il", order = 8, description = "Let I and L match each other.")
    boolean equateIl;

    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            order = 70,
            description = "auto (default), walk, pieces or scan. The hits are the same.")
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
    final List<Path> inputs() {
        return Stream.concat(withIndexes(sources).stream(), Stream.ofNullable(patternFile))
                .toList();
    }

    @Override
    final void run() throws IOException {
        List<Motif> motifs = new ArrayList<>();
        patterns.forEach(value -> PatternText.splitOption(value).forEach(pattern -> motifs.add(Motif.of(pattern))));
        if (motifs.isEmpty() && patternFile == null) {
            throw new UsageException("give patterns with -p or -f");
        }
        if (motifs.stream().anyMatch(motif -> motif.pattern().isEmpty())) {
            throw new UsageException("-p has an empty pattern");
        }
        if (patternFile == null && columns.areGiven()) {
            throw new UsageException("--pattern-column and --name-column are for a table given with -f");
        }
        Query settings = query(motifs);
        if (patternFile != null) {
            Inputs.requireReadable(patternFile);
        }
        LzIndex index = LzIndex.openOrBuild(sources, builder());
        MotifReader reader = columns.applyTo(
                new MotifReader(index.alphabet()).notationOf(settings).listener(console));
        for (int i = 0; i < motifs.size(); i++) {
            motifs.set(i, reader.parse(motifs.get(i).pattern()));
        }
        if (patternFile != null) {
            motifs.addAll(reader.read(patternFile));
        }
        answer(index, query(motifs));
    }

    private Query query(List<Motif> motifs) {
        Query query = Query.of(motifs)
                .forwardOnly(forwardOnly)
                .mismatches(mismatches == null ? 0 : mismatches)
                .exactEnd(exactEnd)
                .allEnds(allEnds)
                .ambiguous(ambiguous)
                .literal(literal)
                .prosite(prosite)
                .equateIl(equateIl)
                .strategy(strategy)
                .threads(threads)
                .listener(console);
        if (edits != null && mismatches != null) {
            throw new UsageException("give -e or -m, not both; --max-gaps limits the insertions and deletions");
        }
        query = edits == null ? query : query.edits(edits);
        query = maxGaps == null ? query : query.maxGaps(maxGaps);
        query = temporaryFolder == null ? query : query.temporaryFolder(temporaryFolder);
        return refine(verbose ? query.explain(console::print) : query);
    }

    /** Starts a row with a pattern's two columns. */
    static ByteBuilder startRow(ByteBuilder row, Motif motif) {
        return row.add(motif.name()).add('\t').add(motif.pattern()).add('\t');
    }
}
