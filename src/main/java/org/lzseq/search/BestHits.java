package org.lzseq.search;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.LongCursor;

/** Keeps each pattern's hits with the fewest errors. The best so far wait on disk until the pattern's last hit is seen. */
final class BestHits implements LongCursor {
    private final LongCursor hits;
    private final HitKeys keys;
    private final Spill waiting;
    private @Nullable SpillReader best;
    private boolean started;
    private long ahead;

    /** The hits are in pattern order. */
    BestHits(LongCursor hits, HitKeys keys, Scratch scratch) {
        this.hits = hits;
        this.keys = keys;
        this.waiting = scratch.newSpill();
    }

    @Override
    public long next() throws IOException {
        if (best == null || !best.hasNext()) {
            ahead = started ? ahead : hits.next();
            started = true;
            if (ahead == END) {
                return END;
            }
            best = collect(keys.pattern(ahead));
        }
        return best.readLong();
    }

    private SpillReader collect(int pattern) throws IOException {
        for (int fewest = Integer.MAX_VALUE; ahead != END && keys.pattern(ahead) == pattern; ahead = hits.next()) {
            if (keys.errors(ahead) < fewest) {
                fewest = keys.errors(ahead);
                waiting.truncate(0);
            }
            if (keys.errors(ahead) == fewest) {
                waiting.writeLong(ahead);
            }
        }
        return waiting.read();
    }
}
