package org.lzseq.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Occurrences.Span;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.PhraseTrie;
import org.lzseq.index.layout.ReverseOrder;
import org.lzseq.store.Failures;
import org.lzseq.store.Ints;

/**
 * The LZ-index search, for every layout. An occurrence lies inside one phrase, or has a first phrase boundary at some
 * split of the pattern. Then the pattern before the split ends a phrase, which bounds the splits by about one phrase
 * length, however long the pattern is. From all splits at once, the walk goes down the trie along the rest:
 *
 * <ul>
 *   <li>where the rest is used up, the phrases below start with it, and a {@link Join} pairs them with those before;
 *   <li>a phrase on the way may be the first whole one of a longer occurrence, which its neighbours decide.
 * </ul>
 *
 * Each occurrence is found once. One thread uses an instance.
 */
public final class Walk {
    /** What a walk reports. */
    public enum Scope {
        OCCURRENCES,
        /** Records, where the listing sections give them; otherwise occurrences. */
        DOCUMENTS,
        /** The same, from inside single phrases only. */
        DOCUMENTS_INSIDE_PHRASES
    }

    private static final int MOST_STATES = 1 << 19;
    private static final int PHRASE_WORK = 16;

    private final Layout layout;
    private final PhraseTrie trie;
    private final ReverseOrder reversed;
    private final @Nullable Listing listing;
    private final Join join;
    private final int symbols;
    private final byte[] phrase;

    /** For each length of the pattern's prefix, the ranks of the phrases that end with it. */
    private final List<Ranges> endings = new ArrayList<>();

    private final Ranges beginnings = new Ranges();
    private final Ints nodes = new Ints();
    private final Ints ranksBefore = new Ints();

    /** Triples of split, rank and mismatches, grouped by split and in trie order within one. */
    private Ints frontier = new Ints();

    private Ints spare = new Ints();
    private long workLeft;

    Walk(Layout layout, int symbols, Join join, @Nullable Listing listing) {
        this.layout = layout;
        this.trie = layout.trie();
        this.reversed = layout.reversed();
        this.symbols = symbols;
        this.join = join;
        this.listing = listing;
        this.phrase = new byte[trie.slack()];
    }

    /**
     * Searches until the end or until told to stop, and returns true. Returns false, with only some occurrences
     * reported, if it would take more than {@code work} steps or too much memory.
     */
    public boolean search(SymbolPattern pattern, Scope scope, long work, Occurrences sink) throws IOException {
        workLeft = work;
        Listing documents = scope == Scope.OCCURRENCES ? null : listing;
        Occurrences out = documents == null ? sink : documents.asDocuments(sink);
        int longest = findEndings(pattern);
        boolean goOn = workLeft >= 0
                && (longest < pattern.length() || inside(endings.get(longest), pattern.length(), documents, out));
        if (goOn && scope != Scope.DOCUMENTS_INSIDE_PHRASES) {
            frontier.clear();
            for (int split = 1; split <= longest && split < pattern.length(); split++) {
                addState(frontier, split, 0, 0);
            }
            for (int depth = 1; goOn && frontier.size() > 0; depth++) {
                descend(pattern, depth);
                goOn = workLeft >= 0 && across(pattern, depth, documents, out) && beyond(pattern, depth, out);
            }
        }
        return workLeft >= 0;
    }

    /** Returns the length of the longest prefix of the pattern that ends a phrase. */
    private int findEndings(SymbolPattern pattern) {
        Ranges shorter = emptyEndings(0);
        shorter.add(0, trie.size(), 0);
        int length = 0;
        for (int states = 0; length < pattern.length() && workLeft >= 0; length++) {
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
            workLeft = states > MOST_STATES ? -1 : workLeft - longer.size();
            shorter = longer;
        }
        return length;
    }

    private Ranges emptyEndings(int length) {
        if (length == endings.size()) {
            endings.add(new Ranges());
        }
        endings.get(length).clear();
        return endings.get(length);
    }

    /** A phrase that ends with the pattern passes it on, at the same offset, to all its descendants. */
    private boolean inside(Ranges ranks, int length, @Nullable Listing documents, Occurrences out) throws IOException {
        for (int i = 0; i < ranks.size(); i++) {
            if (documents != null) {
                if (!documents.inside(ranks.from(i), ranks.to(i), out)) {
                    return false;
                }
                continue;
            }
            for (int rank = ranks.from(i); rank < ranks.to(i); rank++) {
                int node = layout.node(rank);
                int offset = trie.depth(node) - length;
                if (!out.phrases(Span.ONE_PHRASE, node, trie.subtreeEnd(node), offset, ranks.mismatches(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Moves every state one level down, and looks up the nodes in a loop of their own, so that misses overlap. */
    private void descend(SymbolPattern pattern, int depth) {
        Ints deeper = spare;
        deeper.clear();
        for (int i = 0; i < frontier.size() && deeper.size() <= 3 * MOST_STATES; i += 3) {
            int split = frontier.get(i);
            int position = split + depth - 1;
            if (position < pattern.length()) {
                int mismatches = frontier.get(i + 2);
                int options = pattern.options(
                        position, mismatches + endings.get(split).fewestMismatches());
                for (int rest = options & symbols; rest != 0; rest &= rest - 1) {
                    int symbol = Integer.numberOfTrailingZeros(rest);
                    int child = reversed.child(frontier.get(i + 1), symbol);
                    if (child >= 0) {
                        addState(deeper, split, child, mismatches + pattern.cost(position, symbol));
                    }
                }
            }
        }
        spare = frontier;
        frontier = deeper;
        workLeft = deeper.size() > 3 * MOST_STATES ? -1 : workLeft - deeper.size() / 3;
        nodes.clear();
        for (int i = 0; i < deeper.size(); i += 3) {
            nodes.add(layout.node(deeper.get(i + 1)));
        }
    }

    private static void addState(Ints states, int split, int rank, int mismatches) {
        states.add(split);
        states.add(rank);
        states.add(mismatches);
    }

    /** Reports the occurrences over two phrases, for the one split that this depth completes. */
    private boolean across(SymbolPattern pattern, int depth, @Nullable Listing documents, Occurrences out)
            throws IOException {
        int split = pattern.length() - depth;
        int first = nodes.size();
        while (first > 0 && frontier.get(3 * first - 3) == split) {
            first--;
        }
        if (first == nodes.size()) {
            return true;
        }
        beginnings.clear();
        for (int i = first; i < nodes.size(); i++) {
            beginnings.add(nodes.get(i), trie.subtreeEnd(nodes.get(i)), frontier.get(3 * i + 2));
        }
        return join.report(endings.get(split), beginnings, split, pattern.maxMismatches, documents, out);
    }

    /** Reports the occurrences whose first whole phrase has this depth and is not their last. */
    private boolean beyond(SymbolPattern pattern, int depth, Occurrences out) throws IOException {
        ranksBefore.clear();
        for (int i = 0; i < nodes.size() && frontier.get(3 * i) + depth < pattern.length(); i++) {
            ranksBefore.add(layout.previous(nodes.get(i)));
        }
        for (int i = 0; i < ranksBefore.size() && workLeft >= 0; i++) {
            int split = frontier.get(3 * i);
            int before = endings.get(split).mismatchesAt(ranksBefore.get(i));
            if (before >= 0 && before + frontier.get(3 * i + 2) <= pattern.maxMismatches) {
                int mismatches =
                        follow(pattern, frontier.get(3 * i + 1), split + depth, before + frontier.get(3 * i + 2));
                if (mismatches >= 0
                        && !out.phrases(Span.MORE_PHRASES, nodes.get(i), nodes.get(i) + 1, -split, mismatches)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Compares the phrases after a given one with the rest of the pattern. Returns all the mismatches, or -1. */
    private int follow(SymbolPattern pattern, int firstRank, int from, int mismatchesSoFar) {
        int mismatches = mismatchesSoFar;
        for (int rank = firstRank, position = from; ; ) {
            int node = layout.next(rank);
            int length = trie.decode(node, phrase, 0);
            if (length <= 0) {
                throw Failures.damaged("a phrase is empty");
            }
            workLeft -= PHRASE_WORK + length;
            mismatches =
                    pattern.compare(position, phrase, 0, Math.min(length, pattern.length() - position), mismatches);
            position += length;
            if (mismatches < 0 || position >= pattern.length()) {
                return mismatches;
            }
            rank = layout.rank(node, phrase, length);
        }
    }
}
