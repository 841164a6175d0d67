package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.LongSeries;
import org.lzseq.work.Workers;

/**
 * Where the phrases start, in text order, without the root. They lie on disk as lengths, in consecutive stretches that can
 * be read side by side.
 */
public final class PhraseStarts implements LongSeries {
    /** So many phrases from a position on, and their lengths as varints. */
    public record Stretch(long start, int phrases, Spill lengths) {}

    /** Takes a phrase, on any thread. */
    @FunctionalInterface
    interface Visitor {
        void visit(int id, long start, int length);
    }

    private final List<Stretch> stretches;

    /** By stretch, and then after the last: the id of its first phrase. */
    private final int[] firstIds;

    public PhraseStarts(List<Stretch> stretches) {
        this.stretches = stretches;
        firstIds = new int[stretches.size() + 1];
        firstIds[0] = 1;
        for (int i = 0; i < stretches.size(); i++) {
            firstIds[i + 1] = firstIds[i] + stretches.get(i).phrases();
        }
    }

    /** Returns the id of the first phrase of a stretch, or the id after all if there is no such stretch. */
    public int firstId(int stretch) {
        return firstIds[Math.min(stretch, stretches.size())];
    }

    @Override
    public long size() {
        return firstIds[stretches.size()] - 1L;
    }

    void forEach(Workers workers, Visitor visitor) throws IOException {
        workers.forEach(stretches.size(), number -> {
            SpillReader lengths = stretches.get(number).lengths().read();
            long start = stretches.get(number).start();
            for (int id = firstIds[number]; id < firstIds[number + 1]; id++) {
                int length = (int) lengths.readVarint();
                visitor.visit(id, start, length);
                start += length;
            }
        });
    }

    @Override
    public LongCursor read() {
        Iterator<Stretch> rest = stretches.iterator();
        return new LongCursor() {
            private SpillReader lengths = rest.next().lengths().read();
            private long start;

            @Override
            public long next() throws IOException {
                while (!lengths.hasNext() && rest.hasNext()) {
                    lengths = rest.next().lengths().read();
                }
                if (!lengths.hasNext()) {
                    return END;
                }
                long length = lengths.readVarint();
                start += length;
                return start - length;
            }
        };
    }
}
