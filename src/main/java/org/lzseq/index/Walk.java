package org.lzseq.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.index.Occurrences.Span;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.PhraseTrie;
import org.lzseq.index.layout.PreviousHints;
import org.lzseq.index.layout.ReverseOrder;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;

/**
 * The LZ-index search, for every layout. An occurrence lies inside one phrase, or has a first phrase boundary at some
 * split of the pattern. Then the pattern before the split ends a phrase, which bounds the splits by about one phrase
 * length, however long the pattern is. From all splits at once, the walk goes down the trie along the rest:
 *
 * <ul>
 *   <li>where the rest is used up, the phrases below start with it, and a {@link Join} pairs them with those before;
 *   <li>a phrase on the way may be the first whole one of a longer occurrence, which {@link Crossings} decide.
 * </ul>
 *
 * Each occurrence is found once. One thread uses an instance.
 *
 * <p>The three types of occurrence are from Navarro, "The LZ-index: A Text Index Based on the Ziv-Lempel Trie".
 */
public final class Walk {
    /** What a walk reports. */
    public enum Scope {
        OCCURRENCES,
        /** Records, where the listing sections give them; otherwise occurrences. */
        RECORDS,
        /** The same, from inside single phrases only. */
        RECORDS_INSIDE_PHRASES
    }

    private static final int MOST_STATES = 1 << 17;
    private static final int BATCH = 512;

    private static final int FEW_ENDINGS = 6;

    private final Layout layout;
    private final PhraseTrie trie;
    private final ReverseOrder reversed;
    private final @Nullable Listing listing;
    private final Join join;
    private final int symbols;
    private final Crossings crossings;
    private final @Nullable PreviousHints hints;

    /** For each length of the pattern's prefix, the ranks of the phrases that end with it. */
    private final List<Ranges> endings = new ArrayList<>();

    private final Ranges beginnings = new Ranges();
    private final IntList nodes = new IntList();
    private final IntList ranksBefore = new IntList();

    /**
     * Partial matches, ordered by depth, then split, then trie order. The frontier moves down next. Those that have
     * used up the pattern (completed) or may be a whole phrase (passed) wait to be looked up in a batch.
     */
    private final States frontier = new States();

    private final States completed = new States();
    private final States passed = new States();
    private final States tried = new States();
    private final IntList labels = new IntList();
    private Budget budget = new Budget(0);

    Walk(Layout layout, int symbols, Join join, Crossings crossings, @Nullable Listing listing) {
        this.layout = layout;
        this.trie = layout.trie();
        this.reversed = layout.reversed();
        this.symbols = symbols;
        this.join = join;
        this.listing = listing;
        this.crossings = crossings;
        this.hints = layout.hints();
    }

    /**
     * Searches until the end or until told to stop, and returns true. Returns false, with only some occurrences
     * reported, if it would take too much memory or too much work.
     */
    public boolean search(SymbolPattern pattern, Scope scope, Budget work, Occurrences sink) throws IOException {
        budget = work;
        Listing lister = scope == Scope.OCCURRENCES ? null : listing;
        Occurrences out = lister == null ? sink : lister.asRecords(sink);
        int longest = findEndings(pattern);
        boolean goOn = !budget.isSpent()
                && (longest < pattern.length() || inside(endings.get(longest), pattern.length(), lister, out));
        if (goOn && scope != Scope.RECORDS_INSIDE_PHRASES) {
            frontier.clear();
            completed.clear();
            passed.clear();
            crossings.clear();
            for (int split = 1; split <= longest && split < pattern.length(); split++) {
                begin(split, pattern);
            }
            do {
                descend(pattern);
                boolean due = frontier.size() == 0 || completed.size() + passed.size() >= BATCH;
                goOn = !budget.isSpent() && (!due || (across(pattern, lister, out) && beyond(pattern, out)));
            } while (goOn && frontier.size() > 0);
        }
        if (goOn) {
            out.flush();
        }
        return !budget.isSpent();
    }

    /** Returns the length of the longest prefix of the pattern that ends a phrase. */
    private int findEndings(SymbolPattern pattern) {
        Ranges shorter = emptyEndings(0);
        shorter.add(0, trie.size(), 0);
        int length = 0;
        for (int states = 0; length < pattern.length() && !budget.isSpent(); length++) {
            Ranges longer = emptyEndings(length + 1);
            for (int rest = pattern.options(length, shorter.fewestMismatches()) & symbols;
                    rest != 0;
                    rest &= rest - 1) {
                int symbol = Integer.numberOfTrailingZeros(rest);
                for (int i = 0; i < shorter.size() && states + longer.size() <= MOST_STATES; i++) {
                    int mismatches = shorter.mismatches(i) + pattern.cost(length, symbol);
                    if (mismatches <= pattern.maxMismatches) {
                        long range = reversed.extend(shorter.from(i), shorter.to(i), length, symbol);
                        if (ReverseOrder.from(range) < ReverseOrder.to(range)) {
                            longer.add(ReverseOrder.from(range), ReverseOrder.to(range), mismatches);
                        }
                    }
                }
            }
            if (longer.size() == 0) {
                break;
            }
            states += longer.size();
            charge(longer.size(), states);
            shorter = longer;
        }
        return length;
    }

    /** Pays for some states, and gives up if too many are held at once. */
    private void charge(int states, int held) {
        budget.spend((double) Costs.WALK_STATE * states);
        if (held > MOST_STATES) {
            budget.exhaust();
        }
    }

    private Ranges emptyEndings(int length) {
        if (length == endings.size()) {
            endings.add(new Ranges());
        }
        endings.get(length).clear();
        return endings.get(length);
    }

    /** A phrase that ends with the pattern passes it on, at the same offset, to all its descendants. */
    private boolean inside(Ranges ranks, int length, @Nullable Listing lister, Occurrences out) throws IOException {
        boolean goOn = true;
        for (int i = 0; goOn && i < ranks.size(); i++) {
            if (lister != null) {
                goOn = lister.inside(ranks.from(i), ranks.to(i), out);
                continue;
            }
            for (int first = ranks.from(i); goOn && first < ranks.to(i); first += BATCH) {
                layout.nodes().applyToRange(first, Math.min(ranks.to(i), first + BATCH), nodes);
                trie.warm(nodes, 0, nodes.size());
                for (int k = 0; goOn && k < nodes.size(); k++) {
                    int node = nodes.get(k);
                    goOn = out.phrases(
                            Span.ONE_PHRASE,
                            node,
                            trie.subtreeEnd(node),
                            trie.depth(node) - length,
                            ranks.mismatches(i));
                }
            }
        }
        return goOn;
    }

    /** Starts a split at the root or, where few phrases end as the pattern starts, follows those at once. */
    private void begin(int split, SymbolPattern pattern) {
        Ranges before = endings.get(split);
        boolean pastHints = hints != null && split > PreviousHints.LONGEST;
        if (!pastHints && before.total() > FEW_ENDINGS << Math.min(3 * pattern.maxMismatches, 9)) {
            frontier.add(0, States.details(split, split, 0));
            return;
        }
        charge(0, crossings.size() + before.total());
        for (int i = 0; i < before.size() && !budget.isSpent(); i++) {
            for (int rank = before.from(i); rank < before.to(i); rank++) {
                crossings.add(Crossings.NOT_YET, rank, States.details(split, split, before.mismatches(i)));
            }
        }
    }

    /** Moves every state one level down. A child either uses up the pattern, or goes on and may be a whole phrase. */
    private void descend(SymbolPattern pattern) {
        int count = branch(pattern);
        charge(count, count);
        reversed.toChildren(tried.ranks, labels);
        frontier.resize(count);
        int[] children = tried.ranks.array();
        long[] details = tried.details();
        int[] keptRanks = frontier.ranks.array();
        long[] keptDetails = frontier.details();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (States.position(details[i]) < pattern.length()) {
                keptRanks[kept] = children[i];
                keptDetails[kept] = details[i];
                // if (children[i] >= 0) kept++;
                kept += ~children[i] >>> 31;
            } else if (children[i] >= 0) {
                completed.add(children[i], details[i]);
            }
        }
        frontier.resize(kept);
        passed.addAll(frontier);
    }

    /** Lists each state once for each symbol that it may take next, and returns how many that makes. */
    private int branch(SymbolPattern pattern) {
        int room = (int) Math.min((long) frontier.size() * Integer.bitCount(symbols), MOST_STATES + Symbols.COUNT);
        tried.resize(room);
        int[] ranks = tried.ranks.array();
        long[] details = tried.details();
        int[] taken = labels.resize(room);
        int count = 0;
        for (int i = 0; i < frontier.size() && count <= MOST_STATES; i++) {
            long state = frontier.details()[i];
            int position = States.position(state);
            int spent = pattern.maxMismatches == 0
                    ? 0
                    : States.mismatches(state)
                            + endings.get(States.split(state)).fewestMismatches();
            for (int rest = pattern.options(position, spent) & symbols; rest != 0; rest &= rest - 1) {
                taken[count] = Integer.numberOfTrailingZeros(rest);
                ranks[count] = frontier.ranks.get(i);
                // One addition moves the packed position on and counts the mismatch, if any.
                details[count] = state + States.ONE_POSITION + pattern.cost(position, taken[count]);
                count++;
            }
        }
        tried.resize(count);
        return count;
    }

    /** Reports the occurrences over two phrases, for each split whose rest has been used up. */
    private boolean across(SymbolPattern pattern, @Nullable Listing lister, Occurrences out) throws IOException {
        nodes.copyOf(completed.ranks);
        layout.nodes().apply(nodes);
        trie.warm(nodes, 0, nodes.size());
        boolean goOn = true;
        for (int i = 0; goOn && i < completed.size(); ) {
            int split = States.split(completed.details()[i]);
            beginnings.clear();
            for (; i < completed.size() && States.split(completed.details()[i]) == split; i++) {
                beginnings.add(
                        nodes.get(i),
                        trie.subtreeEnd(nodes.get(i)),
                        States.mismatches(completed.details()[i]));
            }
            goOn = join.report(endings.get(split), beginnings, split, pattern.maxMismatches, lister, budget, out);
        }
        completed.clear();
        return goOn;
    }

    /** Reports the occurrences over more phrases whose first whole phrase is one of those passed on the way. */
    private boolean beyond(SymbolPattern pattern, Occurrences out) throws IOException {
        nodes.copyOf(passed.ranks);
        layout.nodes().apply(nodes);
        ranksBefore.copyOf(nodes);
        if (hints == null) {
            layout.previous().apply(ranksBefore);
        } else {
            hints.apply(ranksBefore);
        }
        for (int i = 0; i < passed.size(); i++) {
            long state = passed.details()[i];
            int before = leastMismatchesBefore(States.split(state), ranksBefore.get(i));
            if (before >= 0 && before + States.mismatches(state) <= pattern.maxMismatches) {
                crossings.add(nodes.get(i), passed.ranks.get(i), state + before);
            }
        }
        passed.clear();
        boolean goOn = true;
        while (goOn && crossings.size() > 0 && !budget.isSpent()) {
            goOn = crossings.advance(pattern, budget, out);
        }
        return goOn;
    }

    /** Judges the phrase before a split by its rank, or by its hint if there are only those. Returns -1 if it cannot fit. */
    private int leastMismatchesBefore(int split, int rankOrHint) {
        Ranges fitting = endings.get(split);
        if (hints == null) {
            return fitting.mismatchesAt(rankOrHint);
        }
        boolean mayFit = PreviousHints.length(rankOrHint) >= split
                && fitting.overlaps(hints.fromRank(rankOrHint), hints.toRank(rankOrHint));
        return mayFit ? fitting.fewestMismatches() : -1;
    }
}
