package org.lzseq.search.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides which passes over the text to make. A pass has a cost of its own and makes each of its patterns cheaper, so
 * this is facility location: it opens the pass that saves the most, again and again, until none saves anything.
 */
final class PassChoice {
    /** Stands in for an endless cost, so that savings can still be compared. */
    private static final double FAR_TOO_MUCH = 1e18;

    /** The patterns that share an estimate, and the cheapest way for each so far. */
    private static final class Group {
        int count;
        double cost;
        double entries;

        @Nullable
        Pass pass;
    }

    private final IdentityHashMap<Estimate, Group> groups = new IdentityHashMap<>();
    private final List<Estimate> inOrder = new ArrayList<>();
    private final double length;

    /** Takes the number of symbols that a pass would read. */
    PassChoice(double length) {
        this.length = length;
    }

    /** Adds a pattern. The function gives what it costs if it is not scanned for. */
    void add(Estimate estimate, ToDoubleFunction<Estimate> otherwise) {
        Group group = groups.get(estimate);
        if (group == null) {
            group = new Group();
            group.cost = Math.min(otherwise.applyAsDouble(estimate), FAR_TOO_MUCH);
            groups.put(estimate, group);
            inOrder.add(estimate);
        }
        group.count++;
    }

    /** Chooses, given what it costs to read the text at all. Returns the nanoseconds of all the patterns, scanned or not. */
    double choose(double reading) {
        Set<Pass> open = new LinkedHashSet<>();
        for (Pass pass = mostSaving(open, reading); pass != null; pass = mostSaving(open, 0)) {
            open.add(pass);
            for (Estimate estimate : inOrder) {
                Group group = group(estimate);
                for (Estimate.Offer offer : estimate.offers()) {
                    if (offer.pass().equals(pass) && offer.cost(length) < group.cost) {
                        group.cost = offer.cost(length);
                        group.pass = pass;
                        group.entries = offer.entries();
                    }
                }
            }
        }
        Map<Pass, Double> entries = new LinkedHashMap<>();
        for (Estimate estimate : inOrder) {
            Group group = group(estimate);
            if (group.pass != null) {
                entries.merge(group.pass, group.count * group.entries, Double::sum);
            }
        }
        return totalWith(null)
                + (open.isEmpty() ? 0 : reading)
                + entries.entrySet().stream()
                        .mapToDouble(pass -> pass.getKey().cost(length, pass.getValue()))
                        .sum();
    }

    /** Compares what would be left to pay rather than the savings, which are lost in rounding beside endless costs. */
    private @Nullable Pass mostSaving(Set<Pass> open, double reading) {
        Set<Pass> passes = new LinkedHashSet<>();
        inOrder.forEach(estimate -> estimate.offers().forEach(offer -> passes.add(offer.pass())));
        passes.removeAll(open);
        Pass best = null;
        double least = totalWith(null);
        for (Pass pass : passes) {
            double total = reading + totalWith(pass);
            if (total < least) {
                least = total;
                best = pass;
            }
        }
        return best;
    }

    /** Returns what the patterns would cost if one more pass were open, with that pass's own cost. */
    private double totalWith(@Nullable Pass pass) {
        double total = 0;
        double entries = 0;
        for (Estimate estimate : inOrder) {
            Group group = group(estimate);
            double cost = group.cost;
            for (Estimate.Offer offer : estimate.offers()) {
                if (offer.pass().equals(pass) && offer.cost(length) < cost) {
                    cost = offer.cost(length);
                    entries += group.count * offer.entries();
                }
            }
            total += group.count * cost;
        }
        return total + (pass == null ? 0 : pass.cost(length, entries));
    }

    /** Returns the pass of the patterns with an estimate, or null if they are not scanned for. */
    @Nullable
    Pass passOf(Estimate estimate) {
        return group(estimate).pass;
    }

    private Group group(Estimate estimate) {
        return Objects.requireNonNull(groups.get(estimate));
    }
}
