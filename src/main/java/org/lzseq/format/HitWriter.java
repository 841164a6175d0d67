package org.lzseq.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.lzseq.index.Corpus;
import org.lzseq.index.Excerpts;
import org.lzseq.index.RecordText;
import org.lzseq.motif.HitKeys;
import org.lzseq.motif.Motifs;
import org.lzseq.motif.Search;
import org.lzseq.sequence.Names;
import org.lzseq.store.LongCursor;

/** Writes the hits of a search as a table or as BED. */
public final class HitWriter {
    public static final int LARGEST_CONTEXT = 1_000_000;

    private static final int PAGE_BYTES = 1 << 18;
    private static final int ROW_BYTES = 64;
    private static final int NAMES_AHEAD = 128;
    private static final byte[] NOTHING = {};

    private final Motifs motifs;
    private final HitKeys keys;
    private final boolean bed;
    private final boolean mismatches;
    private final int context;

    /** A negative context leaves its columns out. */
    public HitWriter(Motifs motifs, HitKeys keys, boolean bed, boolean mismatches, int context) {
        this.motifs = motifs;
        this.keys = keys;
        this.bed = bed;
        this.mismatches = mismatches;
        this.context = context;
    }

    public void write(Corpus corpus, Search search, OutputStream out) throws IOException {
        if (!bed) {
            String more = (mismatches ? "\tmismatches" : "") + (context >= 0 ? "\tleft\tright" : "");
            out.write(("seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched" + more + "\n").getBytes(US_ASCII));
        }
        Pages pages = new Pages(corpus, search.workers(), out);
        LongCursor hits = search.hits();
        for (long key = hits.next(); key != LongCursor.END; ) {
            long[] batch = new long[PAGE_BYTES / ROW_BYTES];
            int count = 0;
            for (long bytes = 0; key != LongCursor.END && bytes < PAGE_BYTES; key = hits.next()) {
                batch[count++] = key;
                bytes += ROW_BYTES + (bed ? 0 : 2L * (keys.length(key) + Math.max(0, context)));
            }
            int size = count;
            pages.add((records, page) -> render(batch, size, records, page));
        }
        pages.finish();
    }

    /** What a pattern gives all its rows on one strand: the columns before the positions, and any that follow for sure. */
    private static final class Label {
        final int id;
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

    private Label label(int motif, int strand, RecordText records) {
        char sign = strand == 0 ? '+' : '-';
        int id = 2 * motif + strand;
        ByteBuilder tail = new ByteBuilder().add('\t');
        if (bed) {
            tail.add(motifs.name(motif)).add('\t');
            return new Label(
                    id,
                    new byte[] {'\t'},
                    NOTHING,
                    (motifs.options().mismatches > 0 ? tail : tail.add("0\t" + sign + "\n")).toArray());
        }
        byte[] head = Names.encode("\t" + motifs.name(motif) + "\t" + motifs.text(motif) + "\t" + sign + "\t");
        boolean known = motifs.isPlain(motif) && context < 0 && records.isSpelledPlainly();
        if (known) {
            tail.add(motifs.letters(motif)).add(mismatches ? "\t0\n" : "\n");
        }
        return new Label(
                id, head, motifs.isPlain(motif) && !known ? motifs.symbols(motif, strand) : NOTHING, tail.toArray());
    }

    /** Fetches the text that a page needs, all at once. */
    private void fetch(long[] batch, int count, Excerpts excerpts) {
        excerpts.clear();
        int flank = Math.max(0, context);
        for (int i = 0; i < count && !bed; i++) {
            if (flank > 0 || !motifs.isPlain(keys.motif(batch[i]))) {
                excerpts.want(keys.place(batch[i]) - flank, keys.length(batch[i]) + 2 * flank);
            }
        }
        excerpts.fetch();
    }

    private void render(long[] batch, int count, RecordText records, ByteBuilder page) {
        fetch(batch, count, records.excerpts());
        Label[] labels = new Label[256];
        long[] positions = new long[NAMES_AHEAD];
        int[] holders = new int[NAMES_AHEAD];
        for (int first = 0; first < count; first += NAMES_AHEAD) {
            int size = Math.min(NAMES_AHEAD, count - first);
            for (int i = 0; i < size; i++) {
                positions[i] = keys.place(batch[first + i]);
            }
            records.recordsAt(positions, size, holders);
            renderRows(batch, first, first + size, holders, labels, records, page);
        }
    }

    private void renderRows(
            long[] batch, int from, int to, int[] holders, Label[] labels, RecordText records, ByteBuilder page) {
        for (int i = from; i < to; i++) {
            int id = 2 * keys.motif(batch[i]) + keys.strand(batch[i]);
            int slot = id & (labels.length - 1);
            if (labels[slot] == null || labels[slot].id != id) {
                labels[slot] = label(id / 2, id % 2, records);
            }
            records.moveTo(holders[i - from]);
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
        int length = keys.length(key);
        long end = start + length;
        boolean minus = keys.strand(key) == 1;
        if (bed) {
            page.number(keys.mismatches(key)).add('\t').add(minus ? '-' : '+');
            return;
        }
        int at = page.extend(length);
        if (label.symbols.length > 0 && end <= records.length()) {
            records.spell(start, label.symbols, minus, page.array(), at);
        } else {
            records.read(start, length, minus, page.array(), at);
        }
        if (mismatches) {
            page.add('\t').number(keys.mismatches(key));
        }
        if (context >= 0) {
            int before = records.reachBefore(start, context);
            int after = records.reachAfter(end, context);
            renderFlank(minus ? end : start - before, minus ? after : before, minus, records, page);
            renderFlank(minus ? start - before : end, minus ? before : after, minus, records, page);
        }
    }

    private static void renderFlank(long from, int count, boolean minus, RecordText records, ByteBuilder page) {
        int at = page.add('\t').extend(count);
        records.read(from, count, minus, page.array(), at);
    }
}
