package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.index.Corpus;
import org.lzseq.kind.PatternKind;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.search.SearchOptions;
import org.lzseq.search.plan.Strategy;

/** Patterns and the rules by which they match. A query is immutable: each setting returns a changed copy. */
public final class Query {
    private final List<Motif> motifs;
    private final SearchOptions options;

    private Query(List<Motif> motifs, SearchOptions options) {
        this.motifs = motifs;
        this.options = options;
    }

    /** Returns a query for patterns named after themselves. */
    public static Query of(String... patterns) {
        return of(Arrays.stream(patterns).map(Motif::of).toList());
    }

    /** Returns a query without mismatches, on both strands of nucleotides, that uses all processors. */
    public static Query of(List<Motif> motifs) {
        return new Query(List.copyOf(motifs), new SearchOptions());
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

    /** Sets who hears of the progress. */
    public Query listener(Listener listener) {
        return with(copy -> copy.progress = Callbacks.progress(listener));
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
        return PatternKind.of(
                motifs.stream().map(Motif::name).toList(),
                motifs.stream().map(Motif::pattern).toList(),
                options.rules,
                corpus,
                showMismatches);
    }
}
