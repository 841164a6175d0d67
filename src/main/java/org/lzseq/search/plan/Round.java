package org.lzseq.search.plan;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lzseq.index.fm.Needles;
import org.lzseq.primitive.IntList;

/** The plan for some patterns that are searched together: those that go through the index, and those that share a scan. */
public final class Round {
    /**
     * One pattern's way through the index: what it should cost, and the cost at which it gives up.
     *
     * @param mostLocated with more rows than this in the FM-index, a walk is quicker than locating them
     */
    public record Route(Strategy strategy, double cost, double budget, double mostLocated) {}

    final IntList lookedUp = new IntList();
    final IntList scanned = new IntList();
    final IdentityHashMap<Estimate, Route> routes = new IdentityHashMap<>();

    /** The patterns of the batch that the round covers, with their estimates. */
    final int from;

    final List<Estimate> estimates;

    /** How many times its look-ups have given up before. */
    final int attempt;

    final PricedMethods methods;

    Round(PricedMethods methods, int from, List<Estimate> estimates, int attempt) {
        this.methods = methods;
        this.from = from;
        this.estimates = estimates;
        this.attempt = attempt;
    }

    public int from() {
        return from;
    }

    public int to() {
        return from + estimates.size();
    }

    /** Returns the patterns that go through the index, in ascending order. */
    public IntList lookedUp() {
        return lookedUp;
    }

    /** Returns the route of one of those, by its place among them. */
    public Route route(int index) {
        return routeOf(lookedUp.get(index));
    }

    /** Returns what to ask the index for one of those, by its place among them. */
    public List<Lookup> lookups(int index, Strategy strategy) throws IOException {
        return methods.lookups(lookedUp.get(index), strategy);
    }

    /** See {@link PricedMethods#addWhole}. */
    public boolean addWhole(int index, Needles needles, int mostSteps) throws IOException {
        return methods.addWhole(lookedUp.get(index), needles, mostSteps);
    }

    Route routeOf(int pattern) {
        return Objects.requireNonNull(routes.get(estimate(pattern)));
    }

    /** Returns the patterns that share the scan, in ascending order. */
    public IntList scanned() {
        return scanned;
    }

    /** Returns the patterns that are scanned or found by their pieces, in ascending order. */
    public IntList notWalked() {
        IntList patterns = new IntList();
        IntStream.concat(
                        IntStream.of(scanned.toArray()),
                        IntStream.of(lookedUp.toArray())
                                .filter(pattern -> routeOf(pattern).strategy() != Strategy.WALK))
                .sorted()
                .forEach(patterns::add);
        return patterns;
    }

    Estimate estimate(int pattern) {
        return estimates.get(pattern - from);
    }
}
