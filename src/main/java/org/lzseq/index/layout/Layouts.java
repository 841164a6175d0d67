package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Locale;
import org.lzseq.cost.Costs;
import org.lzseq.failure.Failures;
import org.lzseq.failure.UsageException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * The registry of layouts. Each has its number in the file format, which never changes, its rough size in arrays of
 * n lg n bits for n phrases, and the times that guide the choice of search.
 */
@SuppressWarnings("ImmutableEnumChecker") // The costs are a record of numbers.
public enum Layouts {
    FAST(0, 5, Costs.FAST),
    ORIGINAL(1, 5, Costs.ORIGINAL),
    SCHEME2(2, 3.8, Costs.SCHEME2),
    SCHEME3(3, 3.2, Costs.SCHEME3),
    SCHEME4(4, 3.2, Costs.SCHEME4),
    PHI(5, 2.4, Costs.PHI),
    XBW(6, 2.1, Costs.XBW);

    public static final int DEFAULT_SAMPLE = 6;

    private final int number;
    private final double arrays;
    private final Costs.OfLayout costs;

    Layouts(int number, double arrays, Costs.OfLayout costs) {
        this.number = number;
        this.arrays = arrays;
        this.costs = costs;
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

    public void write(IndexFileWriter file, PhraseTables phrases, boolean besideText) throws IOException {
        switch (this) {
            case FAST -> FastLayout.write(file, phrases, besideText);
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

    public Costs.OfLayout costs() {
        return costs;
    }
}
