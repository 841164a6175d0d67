package org.lzseq.search;

import java.io.IOException;
import org.lzseq.cost.Costs;
import org.lzseq.index.Budget;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.SymbolPattern;
import org.lzseq.index.Walk;
import org.lzseq.primitive.LongCursor;
import org.lzseq.scan.HitSink;
import org.lzseq.scan.Surroundings;
import org.lzseq.scan.Verifier;
import org.lzseq.search.plan.Lookup;
import org.lzseq.search.plan.Round;
import org.lzseq.sort.LongSorter;

/** Finds one pattern at a time through the index, on the calling thread. Hits over a circular origin are not there. */
final class Finder {
    private static final int BATCH = 256;
    private static final int BATCH_SYMBOLS = 1 << 18;

    private final Job job;
    private final CorpusReader reader;
    private final Collector collector;
    private Budget budget = new Budget(0);

    Finder(Job job, CorpusReader reader, Collector collector) {
        this.job = job;
        this.reader = reader;
        this.collector = collector;
    }

    /** Takes one of a round's look-ups. Returns false, with only some hits collected, if its budget ran out. */
    boolean find(Round round, int index) throws IOException {
        int pattern = round.lookedUp().get(index);
        collector.begin(pattern);
        budget = new Budget(round.route(index).budget());
        boolean complete = true;
        for (Lookup lookup : round.lookups(index)) {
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
        LongSorter starts = job.newSorter();
        for (Lookup.Piece piece : lookup.pieces()) {
            for (int number = 0; number < reader.corpus().parts().size(); number++) {
                PartReader part = reader.part(number);
                Occurrences candidates = part.asPositions((at, mismatches) -> {
                    for (long start = Math.max(0, at - piece.maxOffset()); start <= at - piece.minOffset(); start++) {
                        starts.add(start);
                    }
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
        verify(verifier, starts.sorted());
        return !lookup.pieces().isEmpty();
    }

    /** Fetches the text around a batch of starts at once, so that the cache misses overlap. Neighbours go as one range. */
    private void verify(Verifier verifier, LongCursor starts) throws IOException {
        int reach = verifier.lead() + verifier.reach();
        Excerpts excerpts = reader.excerpts();
        Surroundings surroundings = new Surroundings(reader);
        long[] firsts = new long[Math.max(1, Math.min(BATCH, BATCH_SYMBOLS / reach))];
        int[] more = new int[firsts.length];
        long[] origin = {0};
        HitSink out = (pattern, strand, at, length, errors) -> {
            if (!collector.isFull()) {
                collector.hit(pattern, strand, origin[0] + at, length, errors);
            }
        };
        for (long next = starts.next(); next != LongCursor.END && !collector.isFull(); ) {
            excerpts.clear();
            int count = 0;
            for (; count < firsts.length && next != LongCursor.END; count++) {
                firsts[count] = next;
                more[count] = 0;
                for (next = starts.next();
                        next == firsts[count] + more[count] + 1 && more[count] < BATCH;
                        next = starts.next()) {
                    more[count]++;
                }
                excerpts.want(firsts[count] - verifier.lead(), reach + more[count]);
            }
            excerpts.fetch();
            verifier.reset(surroundings);
            for (int i = 0; i < count; i++) {
                int at = excerpts.indexOf(firsts[i] - verifier.lead(), reach + more[i]) + verifier.lead();
                origin[0] = firsts[i] - at;
                surroundings.moveTo(origin[0]);
                verifier.verify(excerpts.symbols(), at, at + more[i], out);
            }
        }
    }
}
