package org.lzseq.search.plan;

import java.io.IOException;
import org.lzseq.cost.Costs;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/**
 * A pass whose own cost is a set-up, and a price for each symbol of text, which rises as its table outgrows the caches.
 * Each instance is a pass of its own.
 */
public final class SimplePass implements Pass {
    /** Builds a pass's matcher. */
    @FunctionalInterface
    public interface Maker {
        Matcher make(IntList patterns) throws IOException;
    }

    private final String description;
    private final double setup;
    private final double perSymbol;
    private final Maker maker;

    public SimplePass(String description, double setup, double perSymbol, Maker maker) {
        this.description = description;
        this.setup = setup;
        this.perSymbol = perSymbol;
        this.maker = maker;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public double cost(double length, double entries) {
        return setup + perSymbol * length * (1 + Math.min(Costs.UNCACHED_FACTOR, entries / Costs.CACHED_ENTRIES));
    }

    @Override
    public Matcher matcher(IntList patterns) throws IOException {
        return maker.make(patterns);
    }
}
