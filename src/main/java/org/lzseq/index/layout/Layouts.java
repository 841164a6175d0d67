package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Locale;
import org.lzseq.store.Failures;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.store.UsageException;

/**
 * The registry of layouts. Each has its number in the file format, which never changes, and its rough size in arrays of
 * n lg n bits. Then come the rough nanoseconds that guide the choice of search: to find a phrase's neighbour, to find its
 * start in a sweep over the trie, and to decode it in text order.
 */
public enum Layouts {
    FAST(0, 5, 1.5, 5, 140),
    ORIGINAL(1, 5, 15, 60, 200),
    SCHEME2(2, 3.8, 25, 60, 220),
    SCHEME3(3, 3.2, 100, 60, 300),
    SCHEME4(4, 3.2, 150, 60, 300),
    PHI(5, 2.4, 1500, 60, 300),
    XBW(6, 2.1, 400, 60, 300);

    public static final int DEFAULT_SAMPLE = 6;

    private final int number;
    private final double arrays;
    private final double neighbourCost;
    private final double startCost;
    private final double phraseCost;

    Layouts(int number, double arrays, double neighbourCost, double startCost, double phraseCost) {
        this.number = number;
        this.arrays = arrays;
        this.neighbourCost = neighbourCost;
        this.startCost = startCost;
        this.phraseCost = phraseCost;
    }

    public Layout open(Sections sections) {
        return switch (this) {
            case FAST -> new FastLayout(sections);
            case ORIGINAL -> OriginalLayout.open(sections);
            case SCHEME2 -> Scheme2Layout.open(sections);
            case SCHEME3 -> Scheme3Layout.open(sections);
            case SCHEME4 -> Scheme4Layout.open(sections);
            case PHI -> PhiLayout.open(sections);
            case XBW -> XbwLayout.open(sections);
        };
    }

    public void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        switch (this) {
            case FAST -> FastLayout.write(file, phrases);
            case ORIGINAL -> OriginalLayout.write(file, phrases);
            case SCHEME2 -> Scheme2Layout.write(file, phrases);
            case SCHEME3 -> Scheme3Layout.write(file, phrases);
            case SCHEME4 -> Scheme4Layout.write(file, phrases);
            case PHI -> PhiLayout.write(file, phrases);
            case XBW -> XbwLayout.write(file, phrases);
        }
    }

    public static Layouts named(String name) {
        StringBuilder known = new StringBuilder("balanced, small");
        for (Layouts layout : values()) {
            if (layout.label().equals(name)) {
                return layout;
            }
            known.append(", ").append(layout.label());
        }
        return switch (name) {
            case "balanced" -> SCHEME3;
            case "small" -> XBW;
            default -> throw new UsageException("no layout is called '" + name + "'; choose from " + known);
        };
    }

    public static Layouts numbered(long number) {
        for (Layouts layout : values()) {
            if (layout.number == number) {
                return layout;
            }
        }
        throw Failures.damaged("layout " + number + " is unknown");
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int number() {
        return number;
    }

    public double arrays() {
        return arrays;
    }

    public double neighbourCost() {
        return neighbourCost;
    }

    public double startCost() {
        return startCost;
    }

    public double phraseCost() {
        return phraseCost;
    }
}
