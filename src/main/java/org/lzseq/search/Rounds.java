package org.lzseq.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongCursor;
import org.lzseq.scan.Matcher;
import org.lzseq.search.plan.Planner;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.Strategy;
import org.lzseq.sort.LongMerge;

/** Takes a batch through the planner, a round after another, and tells the user who asked what was chosen. */
final class Rounds {
    private final Job job;
    private final Planner planner;
    private final int[] circular;
    private int nextPattern;

    Rounds(Job job, PricedMethods methods) {
        this.job = job;
        SearchOptions options = job.options;
        Strategy forced = options.quick ? Strategy.WALK : options.strategy;
        this.planner = new Planner(
                methods, job.corpus, forced, job.goal.mostVisited(), job.goal.onlyCounts(), options.patience);
        this.circular = job.corpus.circularRecords();
    }

    boolean hasNext() {
        return nextPattern < job.methods.patterns().size();
    }

    Round next() throws IOException {
        Round round = planner.plan(nextPattern);
        nextPattern = round.to();
        if (round.lookedUp().size() > 0) {
            job.requireParse();
        }
        for (int i = 0; job.options.log != null && i < round.lookedUp().size(); i++) {
            job.log(round.lookedUp().get(i), round.route(i).strategy().description());
        }
        return round;
    }

    /** Returns the round as it goes on after some look-ups gave up. */
    Round again(Round round, IntList gaveUp) {
        Round next = planner.replan(round, gaveUp);
        for (int i = 0; next.lookedUp().size() == 0 && i < gaveUp.size(); i++) {
            job.log(gaveUp.get(i), "too repetitive for that");
        }
        return next;
    }

    /** Returns the text, with a matcher for the patterns that the round scans, of which there must be some. */
    Stretches text(Round round, boolean mayStopEarly) throws IOException {
        Matcher matcher = planner.matcher(round, round.scanned(), (double) job.corpus.length(), (pass, pattern) -> {
            if (job.options.log != null) {
                job.log(pattern, Strategy.SCAN.description() + ", " + pass.description());
            }
        });
        return new TextChunks(job, matcher, mayStopEarly);
    }

    /** Returns, in order, the keys of all the round's hits over circular origins. */
    LongCursor overOrigins(Round round) throws IOException {
        if (circular.length == 0) {
            return LongCursor.EMPTY;
        }
        IntList all = new IntList();
        all.fillWithRange(round.from(), round.to());
        if (job.options.quick) {
            // Only a walk may miss records. What it cannot take is listed in full.
            all.copyOf(round.notWalked());
        }
        if (all.size() == 0) {
            return LongCursor.EMPTY;
        }
        double symbols = 2.0 * circular.length * job.methods.patterns().minLength(round.from());
        return SharedScan.inOrder(
                job, all, new Origins(planner.matcher(round, all, symbols, (pass, pattern) -> {}), circular));
    }

    /** Runs every round, each when the keys of the one before have been read, and returns all keys in order. */
    LongCursor inOrder() {
        return new Sequel(() -> hasNext() ? run(next()) : null);
    }

    /** While nothing is scanned, look-ups flow out as they end. Otherwise they wait, to be merged with the scan. */
    private LongCursor run(Round round) throws IOException {
        Lookups lookups = new Lookups(job, round);
        Deque<Sequel.Source> steps = new ArrayDeque<>();
        if (round.scanned().size() == 0) {
            steps.add(() -> lookups);
        }
        steps.add(() -> finish(round, lookups));
        LongCursor withinRecords =
                new Sequel(() -> steps.isEmpty() ? null : steps.remove().next());
        return LongMerge.of(List.of(overOrigins(round), withinRecords));
    }

    private LongCursor finish(Round first, Lookups firstLookups) throws IOException {
        List<LongCursor> sources = new ArrayList<>(List.of(firstLookups.rest()));
        Round round = first;
        for (Lookups lookups = firstLookups; lookups.gaveUp().size() > 0; ) {
            round = again(round, lookups.gaveUp());
            lookups = new Lookups(job, round);
            sources.add(lookups.rest());
        }
        if (round.scanned().size() > 0) {
            sources.add(SharedScan.inOrder(job, round.scanned(), text(round, job.options.maxHits < Long.MAX_VALUE)));
        }
        return LongMerge.of(sources);
    }
}
