package org.lzseq.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.lzseq.failure.Failures;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.sequence.Spelling;

/**
 * One thread's view of one record at a time, for writing results: its name, and its letters as they were read. Move to
 * a record first; offsets then count from 0 at its start.
 */
public final class RecordText {
    private final Corpus corpus;
    private final CorpusReader reader;
    private int record = -1;
    private long start;
    private long length = -1;
    private boolean circular;
    private byte[] name = new byte[256];
    private int nameLength = -1;

    public RecordText(CorpusReader reader) {
        this.reader = reader;
        this.corpus = reader.corpus();
    }

    public void moveTo(int target) {
        if (target != record) {
            start = target == record + 1 ? start + length + 1 : corpus.start(target);
            length = corpus.start(target + 1) - start - 1;
            if (length < 0 || start + length >= corpus.length()) {
                throw Failures.damaged("a record has an impossible length");
            }
            circular = corpus.isCircular(target);
            record = target;
            nameLength = -1;
        }
    }

    /** Moves to the record that holds a text position, and returns the position within it. */
    public long moveToPosition(long position) {
        if (position < start || position > start + length) {
            moveTo(corpus.recordAt(position));
        }
        return position - start;
    }

    /** Finds the records that hold some text positions, and loads their names into the cache. */
    public void recordsAt(long[] positions, int count, int[] records) {
        if (corpus.recordCount() > 1) {
            corpus.recordsAt(positions, count, records);
        }
    }

    /** Tells whether the whole corpus is in capitals, and no T stands for a U. */
    public boolean isSpelledPlainly() {
        return corpus.isSpelledPlainly();
    }

    public int record() {
        return record;
    }

    /** Returns where the record starts in the text. */
    public long start() {
        return start;
    }

    public long length() {
        return length;
    }

    public boolean isCircular() {
        return circular;
    }

    /** Returns an array that starts with the name. */
    public byte[] name() {
        if (nameLength < 0) {
            loadName();
        }
        return name;
    }

    public int nameLength() {
        name();
        return nameLength;
    }

    private void loadName() {
        nameLength = corpus.copyName(record, name);
        if (nameLength < 0) {
            name = corpus.name(record);
            nameLength = name.length;
        }
    }

    /** Returns the excerpts that reads look in first. Fetching many at once is far quicker than one by one. */
    public Excerpts excerpts() {
        return reader.excerpts();
    }

    /** Copies letters of the record, reverse-complemented if asked. In a circular record any offset is valid. */
    public void read(long from, int count, boolean reverse, byte[] letters, int at) {
        for (int done = 0; done < count; ) {
            long offset = circular ? Math.floorMod(from + done, length) : from + done;
            int piece = (int) Math.min(count - done, length - offset);
            if (piece <= 0) {
                throw Failures.damaged("a hit lies outside its record");
            }
            int index = excerpts().indexOf(start + offset, piece);
            if (index < 0) {
                excerpts().fetchAside(start + offset, piece, letters, at + done);
            }
            corpus.spell(
                    start + offset,
                    index < 0 ? letters : excerpts().symbols(),
                    index < 0 ? at + done : index,
                    piece,
                    letters,
                    at + done);
            done += piece;
        }
        if (reverse && count > 0) {
            complement(circular ? Math.floorMod(from, length) : from, letters, at, count);
        }
    }

    public String text(long from, int count, boolean reverse) {
        byte[] letters = new byte[count];
        read(from, count, reverse, letters, 0);
        return new String(letters, US_ASCII);
    }

    /** Appends up to so many letters on one side of an interval. Sides and letters are as its strand reads. */
    public void appendFlank(long from, long to, boolean minus, int wanted, boolean left, ByteBuilder out) {
        boolean before = left != minus;
        int count = circular ? wanted : (int) Math.min(wanted, before ? from : length - to);
        int at = out.extend(count);
        read(before ? from - count : to, count, minus, out.array(), at);
    }

    /** As {@link #appendFlank}, for a string. */
    public String flank(long from, long to, boolean minus, int wanted, boolean left) {
        ByteBuilder letters = new ByteBuilder();
        appendFlank(from, to, minus, wanted, left, letters);
        return new String(letters.array(), 0, letters.size(), US_ASCII);
    }

    /** As {@link #read}, where the symbols are known and do not cross the origin. */
    public void spell(long from, byte[] symbols, boolean reverse, byte[] letters, int at) {
        corpus.spell(start + from, symbols, 0, symbols.length, letters, at);
        if (reverse) {
            complement(from, letters, at, symbols.length);
        }
    }

    private void complement(long from, byte[] letters, int at, int count) {
        Spelling.reverseComplement(letters, at, at + count, corpus.writesUracil(start + from));
    }
}
