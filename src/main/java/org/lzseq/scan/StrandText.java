package org.lzseq.scan;

import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.pattern.Shape;

/**
 * The whole corpus as one strand reads it, through a buffer that moves to wherever it is asked. On the minus strand the
 * records come in reverse, and each is still followed by its {@code $}. One thread uses an instance.
 */
public final class StrandText {
    /** What a move keeps before the place that was asked for, since readers often step back a little. */
    private static final int BEHIND = 1 << 10;

    final byte[] buffer;
    private final CorpusReader reader;
    private final RecordText records;
    private final boolean minus;
    private long from = Long.MIN_VALUE / 2;

    /** A move loads so many symbols. */
    public StrandText(CorpusReader reader, int strand, int size) {
        this.reader = reader;
        this.records = new RecordText(reader);
        this.minus = strand == 1;
        this.buffer = new byte[BEHIND + size];
    }

    /** Returns the position in the corpus of a place, or the place of a position. */
    private long position(long place) {
        return minus ? reader.corpus().length() - 2 - place : place;
    }

    int at(long place) {
        return buffer[index(place)];
    }

    /** Returns where a place is in the buffer, having moved that if need be. */
    int index(long place) {
        if (place < from || place - from >= buffer.length) {
            moveTo(place - BEHIND);
        }
        return (int) (place - from);
    }

    private void moveTo(long place) {
        from = place;
        reader.excerpts().fetchAside(position(minus ? place + buffer.length - 1 : place), buffer.length, buffer, 0);
        if (minus) {
            Shape.reverseComplement(buffer, 0, buffer.length, buffer, 0);
        }
    }

    boolean hasRings() {
        return reader.corpus().hasCircularRecords();
    }

    /** Returns the length of the record at a place if it is circular, or else 0. */
    long ringLength(long place) {
        if (!hasRings()) {
            return 0;
        }
        records.moveToPosition(position(place));
        return records.isCircular() ? records.length() : 0;
    }

    /** Returns the place of the {@code $} after the record at a place. */
    long endOfRecord(long place) {
        records.moveToPosition(position(place));
        return position(minus ? records.start() - 1 : records.start() + records.length());
    }

    /** Returns the position in the corpus at which a hit starts on the forward strand. */
    public long startOf(long start, long end) {
        if (!minus) {
            return start;
        }
        return position(end - 1) + (hasRings() && end > endOfRecord(start) ? ringLength(start) : 0);
    }
}
