package org.lzseq.sequence;

import java.io.IOException;
import org.lzseq.disk.Scratch;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sort.LongSorter;

/**
 * Counts the records that repeat an earlier name, as all names less their distinct 63-bit hashes. A collision could
 * only make a warning wrong: look-ups compare the names themselves.
 */
final class RepeatedNames {
    private final LongSorter hashes;
    private long names;

    RepeatedNames(Scratch scratch) {
        hashes = new LongSorter(scratch, 1 << 18);
    }

    void add(byte[] name, int length) throws IOException {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash ^ (name[i] & 0xff)) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        hashes.add(hash >>> 1);
        names++;
    }

    long count() throws IOException {
        long repeats = names;
        for (LongCursor distinct = hashes.sorted(); distinct.next() != LongCursor.END; ) {
            repeats--;
        }
        return repeats;
    }
}
