package org.lzseq.sort;

import java.io.IOException;
import java.util.List;
import org.lzseq.primitive.LongCursor;

/**
 * Merges ascending cursors into one that gives each distinct value once. The cursors form a binary heap, ordered by
 * their next values, so the smallest is always at index 0.
 */
public final class LongMerge implements LongCursor {
    private final LongCursor[] cursors;
    private final long[] heads;
    private long last = END;

    /** Merges cursors that each have no repeats, at no cost if all but one are {@link LongCursor#EMPTY}. */
    public static LongCursor of(List<LongCursor> sources) throws IOException {
        List<LongCursor> rest =
                sources.stream().filter(source -> source != EMPTY).toList();
        return rest.isEmpty() ? EMPTY : rest.size() == 1 ? rest.get(0) : new LongMerge(rest);
    }

    LongMerge(List<LongCursor> sources) throws IOException {
        cursors = sources.toArray(new LongCursor[0]);
        heads = new long[cursors.length];
        for (int i = cursors.length - 1; i >= 0; i--) {
            sink(i, cursors[i].next());
        }
    }

    @Override
    public long next() throws IOException {
        while (heads[0] == last && last != END) {
            sink(0, cursors[0].next());
        }
        last = heads[0];
        return last;
    }

    /** Moves a cursor down the heap to its place. Compared unsigned, END is the largest value, so it sinks last. */
    private void sink(int from, long head) {
        LongCursor cursor = cursors[from];
        int at = from;
        for (int child = 2 * at + 1; child < heads.length; child = 2 * at + 1) {
            if (child + 1 < heads.length && Long.compareUnsigned(heads[child + 1], heads[child]) < 0) {
                child++;
            }
            if (Long.compareUnsigned(head, heads[child]) <= 0) {
                break;
            }
            heads[at] = heads[child];
            cursors[at] = cursors[child];
            at = child;
        }
        heads[at] = head;
        cursors[at] = cursor;
    }
}
