package org.lzseq.search;

import java.io.IOException;
import org.lzseq.cost.Costs;
import org.lzseq.index.Budget;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.SymbolPattern;
import org.lzseq.index.Walk;
import org.lzseq.scan.Verifier;
import org.lzseq.search.plan.Lookup;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.Strategy;

/** Finds one pattern at a time through the LZ-index, on the calling thread. Hits over a circular origin are not there. */
final class Finder {

    private final Job job;
    private final CorpusReader reader;
    private final Collector collector;
    private Budget budget = new Budget(0);

    Finder(Job job, CorpusReader reader, Collector collector) {
        this.job = job;
        this.reader = reader;
        this.collector = collector;
    }

    /** Takes one of a round's look-ups, if the FM-index left it. Returns false, with only some hits collected, if it gave up. */
    boolean finish(Round round, int index, FmFinder.Outcome outcome) throws IOException {
        return outcome == FmFinder.Outcome.LEFT ? find(round, index) : outcome == FmFinder.Outcome.FOUND;
    }

    private boolean find(Round round, int index) throws IOException {
        Round.Route route = round.route(index);
        // What the FM-index leaves has so many hits that any walk is worth finishing.
        boolean isLeft = route.strategy() == Strategy.FM;
        int pattern = round.lookedUp().get(index);
        collector.begin(pattern);
        budget = new Budget(isLeft ? Double.POSITIVE_INFINITY : route.budget());
        boolean complete = true;
        for (Lookup lookup : round.lookups(index, isLeft ? Strategy.WALK : route.strategy())) {
            Verifier verifier = lookup.verifier();
            if (complete && !collector.isFull()) {
                complete = verifier == null ? walk(pattern, lookup) : byPieces(lookup, verifier);
            }
        }
        collector.end(complete);
        return complete;
    }

    private boolean walk(int pattern, Lookup lookup) throws IOException {
        SymbolPattern whole = lookup.pieces().get(0).pattern();
        for (int number = 0; number < reader.corpus().parts().size() && !collector.isFull(); number++) {
            PartReader part = reader.part(number);
            Occurrences hits = collector.occurrences(part, pattern, lookup.strand(), whole.length());
            if (!part.walk()
                    .search(
                            whole,
                            collector.scope(),
                            budget,
                            charged(hits, collector.locates() ? Costs.RUNNING_WALK_HIT : 0))) {
                return false;
            }
        }
        return true;
    }

    /** Makes a sink pay for each occurrence from the budget, before it does the work. */
    private Occurrences charged(Occurrences sink, double price) {
        return new Occurrences() {
            @Override
            public boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches) throws IOException {
                return budget.spend(Costs.TRIE_STEP + price * (toNode - fromNode))
                        && sink.phrases(span, fromNode, toNode, offset, mismatches);
            }

            @Override
            public boolean flush() throws IOException {
                return sink.flush();
            }

            @Override
            public boolean record(int record) throws IOException {
                return sink.record(record);
            }
        };
    }

    private boolean byPieces(Lookup lookup, Verifier verifier) throws IOException {
        Candidates starts = new Candidates(job, reader, collector, true);
        for (Lookup.Piece piece : lookup.pieces()) {
            for (int number = 0; number < reader.corpus().parts().size(); number++) {
                PartReader part = reader.part(number);
                Occurrences candidates = part.asPositions((at, mismatches) -> {
                    starts.add(piece, at);
                    return true;
                });
                if (!part.walk()
                        .search(
                                piece.pattern(),
                                Walk.Scope.OCCURRENCES,
                                budget,
                                charged(
                                        candidates,
                                        Costs.WALK_HIT
                                                + Costs.TEXT_READ * (piece.maxOffset() - piece.minOffset() + 1)))) {
                    return false;
                }
            }
        }
        starts.verify(verifier);
        return !lookup.pieces().isEmpty();
    }
}
