package org.lzseq.output;

import org.lzseq.index.Excerpts;
import org.lzseq.index.RecordText;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.search.HitKeys;
import org.lzseq.sequence.Symbols;

/** Turns the keys of hits into rows of the table or of BED. Thread-safe. */
final class HitRows {
    /** The records of this many hits are looked up together. */
    private static final int NAMES_AHEAD = 128;

    private static final byte[] NOTHING = {};

    private final PatternBatch patterns;
    private final HitKeys keys;
    private final HitColumns columns;
    private final boolean bed;
    private final int context;

    /** A negative context leaves its columns out. */
    HitRows(HitKeys keys, HitColumns columns, boolean bed, int context) {
        this.patterns = keys.patterns();
        this.keys = keys;
        this.columns = columns;
        this.bed = bed;
        this.context = context;
    }

    /** Returns about how many bytes of a hit's row grow with the pattern and the context. Any name may be long. */
    long variableBytes(long key) {
        int pattern = keys.pattern(key);
        long name = patterns.name(pattern).length();
        return bed ? name : name + patterns.text(pattern).length() + 2L * (keys.length(key) + Math.max(0, context));
    }

    /** What all the rows of one strand of one pattern have in common, spelled once. */
    private static final class Label {
        final int id;

        /** What stands between the record's name and the positions. */
        final byte[] head;

        /** The forward-strand symbols of a plain pattern, or none. */
        final byte[] symbols;

        /** What follows the positions. It ends in a line end if nothing else depends on the hit. */
        final byte[] tail;

        Label(int id, byte[] head, byte[] symbols, byte[] tail) {
            this.id = id;
            this.head = head;
            this.symbols = symbols;
            this.tail = tail;
        }
    }

    private Label label(int pattern, int strand, RecordText records) {
        char sign = strand == 0 ? '+' : '-';
        int id = 2 * pattern + strand;
        ByteBuilder tail = new ByteBuilder().add('\t');
        if (bed) {
            tail.add(patterns.name(pattern)).add('\t');
            boolean scored = patterns.mostErrors() > 0 || columns.scoresLetters();
            return new Label(id, new byte[] {'\t'}, NOTHING, (scored ? tail : tail.add("0\t" + sign + "\n")).toArray());
        }
        byte[] head = Names.encode("\t" + patterns.name(pattern) + "\t" + patterns.text(pattern) + "\t" + sign + "\t");
        boolean known = patterns.isPlain(pattern) && context < 0 && records.isSpelledPlainly();
        if (known) {
            for (byte symbol : patterns.symbols(pattern, 0)) {
                tail.add(Symbols.character(symbol));
            }
            columns.append(pattern, 0, 1, tail.size() - 1, tail);
            tail.add('\n');
        }
        return new Label(
                id,
                head,
                patterns.isPlain(pattern) && !known ? patterns.symbols(pattern, strand) : NOTHING,
                tail.toArray());
    }

    /** Appends a line for each of the first keys of a batch. */
    void render(long[] batch, int count, RecordText records, ByteBuilder page) {
        fetch(batch, count, records.excerpts());
        Label[] labels = new Label[256];
        long[] positions = new long[NAMES_AHEAD];
        int[] owners = new int[NAMES_AHEAD];
        for (int first = 0; first < count; first += NAMES_AHEAD) {
            int size = Math.min(NAMES_AHEAD, count - first);
            for (int i = 0; i < size; i++) {
                positions[i] = keys.place(batch[first + i]);
            }
            records.recordsAt(positions, size, owners);
            renderRows(batch, first, first + size, owners, labels, records, page);
        }
    }

    /** Fetches the text that a page needs, all at once. */
    private void fetch(long[] batch, int count, Excerpts excerpts) {
        excerpts.clear();
        int flank = Math.max(0, context);
        for (int i = 0; i < count && (!bed || columns.scoresLetters()); i++) {
            if (flank > 0 || !patterns.isPlain(keys.pattern(batch[i]))) {
                excerpts.want(keys.place(batch[i]) - flank, keys.length(batch[i]) + 2 * flank);
            }
        }
        excerpts.fetch();
    }

    private void renderRows(
            long[] batch, int from, int to, int[] owners, Label[] labels, RecordText records, ByteBuilder page) {
        for (int i = from; i < to; i++) {
            int id = 2 * keys.pattern(batch[i]) + keys.strand(batch[i]);
            int slot = id & (labels.length - 1);
            if (labels[slot] == null || labels[slot].id != id) {
                labels[slot] = label(id / 2, id % 2, records);
            }
            records.moveTo(owners[i - from]);
            renderRow(batch[i], labels[slot], records, page);
        }
    }

    private void renderRow(long key, Label label, RecordText records, ByteBuilder page) {
        long start = keys.place(key) - records.start();
        int nameLength = records.nameLength();
        int at = page.extend(nameLength + label.head.length + 2 * ByteBuilder.LONGEST_NUMBER + label.tail.length);
        byte[] bytes = page.array();
        System.arraycopy(records.name(), 0, bytes, at, nameLength);
        System.arraycopy(label.head, 0, bytes, at + nameLength, label.head.length);
        at = ByteBuilder.putNumber(bytes, at + nameLength + label.head.length, bed ? start : start + 1);
        bytes[at] = '\t';
        at = ByteBuilder.putNumber(bytes, at + 1, start + keys.length(key));
        System.arraycopy(label.tail, 0, bytes, at, label.tail.length);
        page.truncate(at + label.tail.length);
        if (label.tail[label.tail.length - 1] != '\n') {
            renderRest(key, start, label, records, page);
            page.add('\n');
        }
    }

    private void renderRest(long key, long start, Label label, RecordText records, ByteBuilder page) {
        int length = bed && !columns.scoresLetters() ? 0 : keys.length(key);
        long end = start + length;
        boolean minus = keys.strand(key) == 1;
        int at = page.extend(length);
        if (label.symbols.length > 0 && end <= records.length()) {
            records.spell(start, label.symbols, minus, page.array(), at);
        } else {
            records.read(start, length, minus, page.array(), at);
        }
        if (bed) {
            int score = columns.score(keys.pattern(key), keys.errors(key), page.array(), at, length);
            page.truncate(at);
            page.number(score).add('\t').add(minus ? '-' : '+');
            return;
        }
        columns.append(keys.pattern(key), keys.errors(key), at, length, page);
        if (context >= 0) {
            records.appendFlank(start, end, minus, context, true, page.add('\t'));
            records.appendFlank(start, end, minus, context, false, page.add('\t'));
        }
    }
}
