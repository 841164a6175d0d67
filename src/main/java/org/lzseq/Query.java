package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.kind.PatternKind;
import org.lzseq.pattern.GeneticCode;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.search.SearchOptions;
import org.lzseq.search.plan.Strategy;

/** Patterns and the rules by which they match. A query is immutable: each setting returns a changed copy. */
public final class Query {
    private final MotifList motifs;
    private final SearchOptions options;

    private Query(MotifList motifs, SearchOptions options) {
        this.motifs = motifs;
        this.options = options;
    }

    /** Returns a query for patterns named after themselves. */
    public static Query of(String... patterns) {
        return of(Arrays.stream(patterns).map(Motif::of).toList());
    }

    /** Returns a query without mismatches, on both strands of nucleotides, that uses all processors. */
    public static Query of(List<Motif> motifs) {
        return new Query(MotifList.copyOf(motifs), new SearchOptions());
    }

    /**
     * Returns a query for the windows that have a p-value of 1e-4 or less against a uniform background. Each of its {@link
     * #motifs} has a matrix's identifier and label.
     */
    public static Query ofMatrices(List<Matrix> matrices) {
        List<CountMatrix> counts =
                matrices.stream().map(matrix -> matrix.counts).toList();
        return of(matrices.stream()
                        .map(matrix -> new Motif(Motif.oneCell(matrix.id()), Motif.oneCell(matrix.label())))
                        .toList())
                .with(copy -> copy.rules.matrices = counts);
    }

    /** Returns the patterns, in the order by which results number them. */
    public List<Motif> motifs() {
        return motifs;
    }

    /**
     * Allows substitutions, fewer than the length of each pattern. Letters in parentheses never mismatch.
     *
     * @throws IllegalArgumentException if the number is negative, or more than any pattern may have
     */
    public Query mismatches(int most) {
        Checks.range(Setting.MISMATCHES, most, 0, ShapeBatch.MOST_MISMATCHES);
        return with(copy -> copy.rules.mismatches = most);
    }

    /**
     * Allows no mismatch in the last letters of each pattern: a primer's 3' end, or a PAM.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Query exactEnd(int letters) {
        Checks.range(Setting.EXACT_END, letters, 0, Integer.MAX_VALUE);
        return with(copy -> copy.rules.exactEnd = letters);
    }

    /**
     * Allows substitutions, insertions and deletions, so many in all, in place of {@link #mismatches}. One site gives one hit.
     *
     * @throws IllegalArgumentException unless the number is from 0 to 1,000
     */
    public Query edits(int most) {
        Checks.range(Setting.EDITS, most, 0, ShapeBatch.MOST_MISMATCHES);
        return with(copy -> copy.rules.edits = most);
    }

    /**
     * Lets at most so many of the {@link #edits} be insertions or deletions.
     *
     * @throws IllegalArgumentException unless the number is from 0 to 1,000
     */
    public Query maxGaps(int most) {
        Checks.range(Setting.MAX_GAPS, most, 0, ShapeBatch.MOST_MISMATCHES);
        return with(copy -> copy.rules.maxGaps = most);
    }

    /** With {@link #edits}, gives a hit for every end that costs no more, instead of one for each site. */
    public Query allEnds(boolean on) {
        return with(copy -> copy.rules.allEnds = on);
    }

    /**
     * Lets up to so many ambiguous letters of the text in a hit match, at no cost, any letter that they could stand for.
     *
     * @throws IllegalArgumentException unless the number is from 0 to 1,000
     */
    public Query ambiguous(int most) {
        Checks.range(Setting.AMBIGUOUS, most, 0, ShapeBatch.MOST_MISMATCHES);
        return with(copy -> copy.rules.ambiguous = most);
    }

    /** Keeps only each pattern's hits with the fewest mismatches or edits. */
    public Query best(boolean on) {
        return with(copy -> copy.best = on);
    }

    /** Lists the records or files that do not hold a pattern. Only lists without counts heed it. */
    public Query invert(boolean on) {
        return with(copy -> copy.invert = on);
    }

    /** Searches only the forward strand. */
    public Query forwardOnly(boolean on) {
        return with(copy -> copy.rules.forwardOnly = on);
    }

    /** Makes each letter match only itself, ambiguity codes included. */
    public Query literal(boolean on) {
        return with(copy -> copy.rules.literal = on);
    }

    /** Reads the patterns as PROSITE. */
    public Query prosite(boolean on) {
        return with(copy -> copy.rules.prosite = on);
    }

    /** Reads the patterns as regular expressions. Hits are the leftmost longest matches along each strand. */
    public Query regex(boolean on) {
        return with(copy -> copy.rules.regex = on);
    }

    /** Searches for protein patterns in the six frames of nucleotides. Positions stay those of the nucleotides. */
    public Query translate(boolean on) {
        return with(copy -> copy.rules.translate = on);
    }

    /**
     * Chooses the code for {@link #translate}, by NCBI's number. The default is the standard one, 1.
     *
     * @throws IllegalArgumentException if there is no such table
     */
    public Query geneticCode(int table) {
        GeneticCode code = new GeneticCode(table);
        return with(copy -> copy.rules.geneticCode = code);
    }

    /**
     * Sets the highest p-value of a matrix's hits.
     *
     * @throws IllegalArgumentException unless it is above 0 and at most 1
     */
    public Query pValue(double most) {
        if (!(most > 0 && most <= 1)) {
            throw new UsageException(Setting.P_VALUE + " must be above 0 and at most 1, not " + most);
        }
        return with(copy -> copy.rules.pValue = most);
    }

    /**
     * Sets the lowest score of a matrix's hits, in bits, in place of a p-value.
     *
     * @throws IllegalArgumentException unless it is finite
     */
    public Query minScore(double bits) {
        if (!Double.isFinite(bits)) {
            throw new UsageException(Setting.MIN_SCORE + " must be a number of bits, not " + bits);
        }
        return with(copy -> copy.rules.minScore = bits);
    }

    /**
     * Sets the background of matrices: a frequency for each of {@link Matrix#letters}. They are scaled to a sum of 1.
     *
     * @throws IllegalArgumentException unless all are positive, and none is below 1e-12 of their sum
     */
    public Query background(double... frequencies) {
        double sum = Arrays.stream(frequencies).sum();
        if (frequencies.length == 0
                || !Arrays.stream(frequencies).allMatch(share -> share > 0 && share / sum >= 1e-12)) {
            throw new UsageException(Setting.BACKGROUND + " needs a frequency above 0 for each letter");
        }
        List<Double> shares = Arrays.stream(frequencies).boxed().toList();
        return with(copy -> copy.rules.background = shares);
    }

    /** Takes the background of matrices from the letters of the collection, the same for both strands. */
    public Query backgroundOfIndex() {
        return with(copy -> copy.rules.background = List.of());
    }

    /** Makes I and L match each other. */
    public Query equateIl(boolean on) {
        return with(copy -> copy.rules.equateIl = on);
    }

    /**
     * Stops each pattern's search after so many hits or, when listing, records. Which ones is repeatable.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public Query maxHits(long most) {
        Checks.range(Setting.MAX_HITS, most, 1, Long.MAX_VALUE);
        return with(copy -> copy.maxHits = most);
    }

    /** Orders hits by record, start, end and strand before pattern. */
    public Query sortByPosition(boolean on) {
        return with(copy -> copy.byPosition = on);
    }

    /** Lists input files instead of records. */
    public Query byFile(boolean on) {
        return with(copy -> copy.byFile = on);
    }

    /** Lists only what occurrences inside single phrases give, which may be incomplete. */
    public Query quick(boolean on) {
        return with(copy -> copy.quick = on);
    }

    /** Asks for a way to search wherever it applies. Hits are the same. */
    public Query strategy(SearchStrategy strategy) {
        return with(copy -> copy.strategy = strategy == SearchStrategy.AUTO ? null : Strategy.valueOf(strategy.name()));
    }

    /**
     * As {@link #strategy(SearchStrategy)}, by its name in lower case.
     *
     * @throws IllegalArgumentException if no strategy has that name
     */
    public Query strategy(String name) {
        return strategy(Checks.choice(Setting.STRATEGY, name, SearchStrategy.values()));
    }

    /** Tells, perhaps from several threads, how each pattern is searched. */
    public Query explain(Consumer<String> log) {
        return with(copy -> copy.log = Callbacks.consumer(log));
    }

    /**
     * Sets the number of threads. No result depends on it.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 1024
     */
    public Query threads(int count) {
        Checks.threads(count);
        return with(copy -> copy.threads = count);
    }

    /** Sets where hits that do not fit in memory are sorted. */
    public Query temporaryFolder(Path folder) {
        return with(copy -> copy.temporaryFolder = Objects.requireNonNull(folder, "folder"));
    }

    /** Sets who hears of the progress, and of a matrix that cannot reach its threshold. */
    public Query listener(Listener listener) {
        return with(copy -> {
            copy.progress = Callbacks.progress(listener);
            copy.warnings = Callbacks.consumer(listener::warning);
        });
    }

    Query with(Consumer<SearchOptions> change) {
        SearchOptions copy = options.clone();
        change.accept(copy);
        return new Query(motifs, copy);
    }

    /** Returns the settings. Only a plain listing heeds {@code quick}. */
    SearchOptions options(boolean listing) {
        SearchOptions used = options.clone();
        used.quick &= listing;
        return used;
    }

    /** Parses and checks every pattern. */
    PatternKind compile(Corpus corpus, boolean showMismatches) throws IOException {
        if (options.best && (options.rules.regex || !options.rules.matrices.isEmpty())) {
            throw new UsageException(Setting.BEST + " goes by mismatches or edits, which these patterns do not have");
        }
        PatternKind kind = PatternKind.of(motifs.names, motifs.patterns, options.rules, corpus, showMismatches);
        kind.methods().patterns().warnings().forEach(options.warnings);
        if (options.strategy == Strategy.FM && !corpus.hasFm()) {
            options.warnings.accept("not every source has an FM-index, so " + Setting.STRATEGY + " has no effect");
        }
        return kind;
    }
}
