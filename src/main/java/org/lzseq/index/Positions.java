package org.lzseq.index;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.Layout;
import org.lzseq.primitive.IntList;

/**
 * Turns what a {@link Walk} finds, a node and an offset, into positions in the corpus. Occurrences wait until a batch
 * is full or {@link #flush} is called, and come out in the order in which they were found.
 */
public final class Positions implements Occurrences {
    private static final int BATCH = 128;

    /** Takes where an occurrence starts, and returns false to end the search. */
    @FunctionalInterface
    public interface Sink {
        boolean position(long start, int mismatches) throws IOException;
    }

    private final Layout layout;
    private final long partStart;
    private final IntList nodes = new IntList();
    private final int[] offsets = new int[BATCH];
    private final int[] mismatchCounts = new int[BATCH];
    private final long[] starts = new long[BATCH];
    private @Nullable Sink sink;

    Positions(Layout layout, long partStart) {
        this.layout = layout;
        this.partStart = partStart;
    }

    /** Drops whatever is waiting, and sends what follows to a sink. */
    Positions to(Sink next) {
        sink = next;
        nodes.clear();
        return this;
    }

    @Override
    public boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches) throws IOException {
        for (int node = fromNode; node < toNode; node++) {
            offsets[nodes.size()] = offset;
            mismatchCounts[nodes.size()] = mismatches;
            nodes.add(node);
            if (nodes.size() == BATCH && !flush()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean flush() throws IOException {
        Sink out = Objects.requireNonNull(sink);
        int count = nodes.size();
        layout.starts(nodes, starts);
        nodes.clear();
        for (int i = 0; i < count; i++) {
            if (!out.position(partStart + starts[i] + offsets[i], mismatchCounts[i])) {
                return false;
            }
        }
        return true;
    }
}
