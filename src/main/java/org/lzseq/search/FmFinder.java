package org.lzseq.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lzseq.cost.Costs;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.Needles;
import org.lzseq.search.plan.Lookup;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.Strategy;

/**
 * Finds patterns through the FM-index, many at a time, on the calling thread. It first finds all their rows. That tells
 * exactly how many hits each has, so one with very many can still be left to a walk, which locates more quickly.
 */
final class FmFinder {
    /** What became of a round's look-up. */
    enum Outcome {
        FOUND,
        GAVE_UP,
        /** It is for the LZ-index. */
        LEFT
    }

    private static final int MOST_PLACES = 1 << 16;

    /** So many are located sooner than the walk is compiled and its pages are mapped. */
    private static final int FEW_HITS = 1 << 16;

    /** A pattern is taken to lie in a repeat if locating its candidates would cost so many times its estimate. */
    private static final double REPEAT_FACTOR = 3;

    /** A pattern by its index in the round, and its needles: one for each piece or, without look-ups, for each strand. */
    private record Asked(int index, Round.Route route, List<Lookup> lookups, int from, int to) {}

    private final Job job;
    private final Collector collector;
    private final Round round;
    private final FmAlphabet alphabet;
    private final FmHits hits;
    private final int firstIndex;
    private final Outcome[] outcomes;
    private List<Asked> asked = new ArrayList<>();
    private Needles needles;

    private FmFinder(
            Job job, CorpusReader reader, Collector collector, Round round, int firstIndex, Outcome[] outcomes) {
        this.job = job;
        this.collector = collector;
        this.round = round;
        this.firstIndex = firstIndex;
        this.outcomes = outcomes;
        this.alphabet = FmAlphabet.of(job.corpus.type().isNucleotide());
        this.hits = new FmHits(job, reader, collector);
        this.needles = new Needles(alphabet);
    }

    /** Takes those of a range of a round's look-ups that go through the FM-index. Only what is found reaches the collector. */
    static Outcome[] find(Job job, CorpusReader reader, Collector collector, Round round, int from, int to)
            throws IOException {
        Outcome[] outcomes = new Outcome[to - from];
        Arrays.fill(outcomes, Outcome.LEFT);
        if (job.corpus.hasFm()) {
            new FmFinder(job, reader, collector, round, from, outcomes).findAll(to);
        }
        return outcomes;
    }

    private void findAll(int end) throws IOException {
        for (int index = firstIndex; index < end; index++) {
            Round.Route route = round.route(index);
            if (route.strategy() == Strategy.FM) {
                int first = needles.size();
                boolean isWhole = round.addWhole(index, needles, steps(route));
                ask(index, route, isWhole ? List.of() : round.lookups(index, Strategy.FM), first);
            }
            if (needles.places() > MOST_PLACES) {
                search();
            }
        }
        while (!asked.isEmpty()) {
            search();
        }
        hits.finish();
    }

    private static int steps(Round.Route route) {
        return (int) (route.budget() / Costs.FM_STEP);
    }

    /** Adds a needle for each piece of each look-up. */
    private void ask(int index, Round.Route route, List<Lookup> lookups, int firstNeedle) {
        for (int strand = 0; strand < lookups.size(); strand++) {
            for (Lookup.Piece piece : lookups.get(strand).pieces()) {
                piece.pattern().addTo(needles, steps(route));
            }
        }
        asked.add(new Asked(index, route, lookups, firstNeedle, needles.size()));
    }

    /** Searches for what has been asked. Some of it may be asked again, in another way. */
    private void search() throws IOException {
        List<Asked> searched = asked;
        Needles sought = needles;
        asked = new ArrayList<>();
        needles = new Needles(alphabet);
        FmRows rows = new FmRows(job.corpus, sought);
        for (Asked one : searched) {
            long found = 0;
            boolean gaveUp = false;
            for (int needle = one.from; needle < one.to; needle++) {
                found += rows.count(needle);
                gaveUp |= sought.gaveUp(needle);
            }
            boolean verifies = !one.lookups.isEmpty() && one.lookups.get(0).verifier() != null;
            outcomes[one.index - firstIndex] =
                    gaveUp ? Outcome.GAVE_UP : verifies ? takeCandidates(one, rows, found) : takeHits(one, rows, found);
        }
    }

    private Outcome takeHits(Asked one, FmRows rows, long found) throws IOException {
        int pattern = round.lookedUp().get(one.index);
        if (job.goal.onlyCounts()) {
            collector.count(pattern, found);
        } else if (found > FEW_HITS && found > one.route.mostLocated()) {
            job.log(pattern, "so many hits that a walk locates them");
            return Outcome.LEFT;
        } else {
            for (int needle = one.from; needle < one.to; needle++) {
                if (rows.count(needle) > 0) {
                    hits.add(rows, needle, pattern, needle - one.from);
                }
            }
        }
        return Outcome.FOUND;
    }

    private Outcome takeCandidates(Asked one, FmRows rows, long found) throws IOException {
        double cost = Costs.FM_LOCATE * found;
        if (one.lookups.get(0).inRepeats() != null && cost > REPEAT_FACTOR * one.route.cost()) {
            List<Lookup> whole = one.lookups.stream()
                    .map(lookup -> Objects.requireNonNull(lookup.inRepeats()))
                    .toList();
            ask(one.index, one.route, whole, needles.size());
            // That search will replace this outcome.
            return Outcome.GAVE_UP;
        }
        for (Lookup lookup : one.lookups) {
            if (lookup.pieces().isEmpty() || (lookup.inRepeats() == null && cost > one.route.budget())) {
                return Outcome.GAVE_UP;
            }
        }
        int needle = one.from;
        for (Lookup lookup : one.lookups) {
            for (Lookup.Piece piece : lookup.pieces()) {
                hits.add(rows, needle++, Objects.requireNonNull(lookup.verifier()), piece);
            }
        }
        return Outcome.FOUND;
    }
}
