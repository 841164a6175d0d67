package org.lzseq.search;

import java.io.IOException;
import org.lzseq.index.CorpusReader;

/** Keeps every hit, as a key. */
record HitGoal(Cap cap) implements Goal {
    @Override
    public Collector collector(Job job, CorpusReader reader, Collector.Keys out) {
        return new Collector(out, cap) {
            @Override
            void hit(int pattern, int strand, long start, int length, int errors) throws IOException {
                keep(job.keys.of(pattern, start, length, strand, errors));
            }
        };
    }
}
