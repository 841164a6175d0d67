package org.lzseq.index;

import org.lzseq.index.layout.Layout;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.Symbols;
import org.lzseq.succinct.WaveletMatrix;

/** One thread's access to one {@link Part}: its layout, opened with buffers of its own, and the search over it. */
public final class PartReader {
    private final Part part;
    private final Layout layout;
    private final Walk walk;
    private final Positions positions;

    /** With {@code preferStructures}, the range and listing sections are used even where a scan would be quicker. */
    PartReader(Part part, boolean preferStructures) {
        this.part = part;
        this.layout = part.layout().open(part.sections());
        WaveletMatrix grid = part.hasRange() ? new WaveletMatrix(part.sections(), "range") : null;
        Listing listing =
                grid != null && part.hasListing() ? new Listing(part.sections(), layout, grid, preferStructures) : null;
        PackedText text = part.text();
        Crossings crossings = text == null ? new Chains(layout) : new TextChecks(layout, text, part.offsetInText());
        Join join = new Join(layout, crossings, part.layout().costs().neighbour(), grid, preferStructures);
        this.positions = new Positions(layout, part.start());
        this.walk = new Walk(layout, part.symbols() & ~(1 << Symbols.END), join, crossings, listing);
    }

    public Part part() {
        return part;
    }

    public Walk walk() {
        return walk;
    }

    /** Returns a sink for this part's walk that turns occurrences into positions in the corpus. It replaces the last. */
    public Occurrences asPositions(Positions.Sink sink) {
        return positions.to(sink);
    }

    Layout layout() {
        return layout;
    }
}
