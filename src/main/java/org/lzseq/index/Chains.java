package org.lzseq.index;

import java.io.IOException;
import org.lzseq.index.layout.Layout;
import org.lzseq.index.layout.Phrases;
import org.lzseq.store.Failures;
import org.lzseq.store.Ints;

/** Candidates for occurrences over three or more phrases, followed through the text in step, a phrase at a time. */
final class Chains {
    private static final int PHRASE_WORK = 8;

    private final Layout layout;
    private final Phrases phrases;
    private final Ints nodes = new Ints();
    private final Ints firstNodes = new Ints();
    private States states = new States();
    private States survivors = new States();
    private long lastWork;

    Chains(Layout layout) {
        this.layout = layout;
        this.phrases = new Phrases(layout.trie());
    }

    void clear() {
        states.clear();
        firstNodes.clear();
    }

    boolean isEmpty() {
        return states.size() == 0;
    }

    /** Adds a first whole phrase, after a phrase that ends as the pattern starts, with some mismatches. */
    void add(int node, States from, int index, int mismatchesBefore) {
        firstNodes.add(node);
        states.add(
                from.ranks.get(index),
                from.split(index),
                from.position(index),
                from.mismatches(index) + mismatchesBefore);
    }

    long lastWork() {
        return lastWork;
    }

    /** Compares each candidate's next phrase with the pattern, and reports those that it completes. */
    boolean advance(SymbolPattern pattern, Occurrences out) throws IOException {
        nodes.copyOf(states.ranks);
        layout.next().apply(nodes);
        layout.trie().warm(nodes, 0, nodes.size());
        phrases.clear();
        survivors.clear();
        lastWork = 0;
        for (int i = 0; i < states.size(); i++) {
            int length = phrases.decodeNext(nodes.get(i));
            if (length <= 0) {
                throw Failures.damaged("a phrase is empty");
            }
            lastWork += PHRASE_WORK + length;
            int position = states.position(i);
            int mismatches = pattern.compare(
                    position,
                    phrases.symbols(),
                    phrases.end(),
                    Math.min(length, pattern.length() - position),
                    states.mismatches(i));
            int first = firstNodes.get(i);
            if (mismatches >= 0 && position + length < pattern.length()) {
                phrases.keep(length);
                firstNodes.array()[survivors.size()] = first;
                survivors.add(nodes.get(i), states.split(i), position + length, mismatches);
            } else if (mismatches >= 0
                    && !out.phrases(Occurrences.Span.MORE_PHRASES, first, first + 1, -states.split(i), mismatches)) {
                return false;
            }
        }
        layout.toRanks(survivors.ranks, phrases.symbols(), phrases.bounds());
        States done = states;
        states = survivors;
        survivors = done;
        return true;
    }
}
