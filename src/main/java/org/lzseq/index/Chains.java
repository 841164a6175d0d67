package org.lzseq.index;

import java.io.IOException;
import org.lzseq.cost.Costs;
import org.lzseq.failure.Failures;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.Phrases;
import org.lzseq.primitive.IntList;

/**
 * Checks candidate occurrences that cross a phrase boundary, for a {@link Walk}. Each candidate matches the pattern up
 * to the end of some phrase. One step compares the next phrase of every candidate, so that their cache misses overlap,
 * until each has failed or reached the end of the pattern.
 */
final class Chains implements Crossings {

    private final Layout layout;
    private final Phrases phrases;
    private final IntList nodes = new IntList();
    private final IntList firstNodes = new IntList();
    private States states = new States();
    private States survivors = new States();

    Chains(Layout layout) {
        this.layout = layout;
        this.phrases = new Phrases(layout.trie());
    }

    @Override
    public void clear() {
        states.clear();
        firstNodes.clear();
    }

    @Override
    public int size() {
        return states.size();
    }

    @Override
    public void add(int firstNode, int rank, long details) {
        firstNodes.resize(states.size() + 1)[states.size()] = firstNode;
        states.add(rank, details);
    }

    /** Compares each candidate's next phrase with the pattern, and reports those that it completes. */
    @Override
    public boolean advance(SymbolPattern pattern, Budget budget, Occurrences out) throws IOException {
        nodes.copyOf(states.ranks);
        layout.next().apply(nodes);
        layout.trie().warm(nodes, 0, nodes.size());
        phrases.clear();
        survivors.clear();
        for (int i = 0; i < states.size(); i++) {
            int length = phrases.decodeNext(nodes.get(i));
            if (length <= 0) {
                throw Failures.damaged("a phrase is empty");
            }
            budget.spend(Costs.CHAIN_PHRASE + (double) Costs.CHAIN_SYMBOL * length);
            long state = states.details()[i];
            int position = States.position(state);
            int split = States.split(state);
            int mismatches = pattern.compare(
                    position,
                    phrases.symbols(),
                    phrases.end(),
                    Math.min(length, pattern.length() - position),
                    States.mismatches(state));
            int first = position == split ? nodes.get(i) : firstNodes.get(i);
            if (mismatches >= 0 && position + length < pattern.length()) {
                phrases.keep(length);
                firstNodes.array()[survivors.size()] = first;
                survivors.add(nodes.get(i), States.details(split, position + length, mismatches));
            } else if (mismatches >= 0) {
                Occurrences.Span span =
                        position == split ? Occurrences.Span.TWO_PHRASES : Occurrences.Span.MORE_PHRASES;
                if (!out.phrases(span, first, first + 1, -split, mismatches)) {
                    return false;
                }
            }
        }
        layout.toRanks(survivors.ranks, phrases.symbols(), phrases.bounds());
        States done = states;
        states = survivors;
        survivors = done;
        return true;
    }
}
