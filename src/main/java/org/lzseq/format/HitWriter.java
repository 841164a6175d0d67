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

    /** The columns that a pattern gives all its rows and, where it is plain, its symbols on each strand. */
    private static final class Label {
        final int motif;
        final byte[] columns;
        final byte[][] symbols;

        Label(int motif, byte[] columns, byte[][] symbols) {
            this.motif = motif;
            this.columns = columns;
            this.symbols = symbols;
        }
    }

    private Label label(int motif) throws IOException {
        String columns = "\t" + motifs.name(motif) + "\t" + (bed ? "" : motifs.text(motif) + "\t");
        return new Label(
                motif, Names.encode(columns), !bed && motifs.isPlain(motif) ? motifs.symbols(motif) : new byte[0][]);
    }

    /** Fetches the text and the names that a page needs, all at once, and returns each hit's record. */
    private int[] fetch(long[] batch, int count, RecordText records) {
        Excerpts excerpts = records.excerpts();
        excerpts.clear();
        long[] positions = new long[count];
        int flank = Math.max(0, context);
        for (int i = 0; i < count; i++) {
            positions[i] = keys.place(batch[i]);
            if (!bed && (flank > 0 || !motifs.isPlain(keys.motif(batch[i])))) {
                excerpts.want(positions[i] - flank, keys.length(batch[i]) + 2 * flank);
            }
        }
        excerpts.fetch();
        return records.recordsAt(positions);
    }

    private void render(long[] batch, int count, RecordText records, ByteBuilder page) throws IOException {
        int[] holders = fetch(batch, count, records);
        Label[] labels = new Label[256];
        for (int i = 0; i < count; i++) {
            long key = batch[i];
            int motif = keys.motif(key);
            int slot = motif % labels.length;
            if (labels[slot] == null || labels[slot].motif != motif) {
                labels[slot] = label(motif);
            }
            records.moveTo(holders[i]);
            long start = keys.place(key) - records.start();
            page.add(records.header(), 0, records.nameLength());
            if (bed) {
                page.add('\t')
                        .number(start)
                        .add('\t')
                        .number(start + keys.length(key))
                        .add(labels[slot].columns);
                page.number(keys.mismatches(key)).add('\t').add(keys.strand(key) == 0 ? '+' : '-');
            } else {
                renderColumns(key, start, labels[slot], records, page);
            }
            page.add('\n');
        }
    }

    private void renderColumns(long key, long start, Label label, RecordText records, ByteBuilder page) {
        int length = keys.length(key);
        long end = start + length;
        boolean minus = keys.strand(key) == 1;
        page.add(label.columns)
                .add(minus ? '-' : '+')
                .add('\t')
                .number(start + 1)
                .add('\t')
                .number(end)
                .add('\t');
        int before = records.reachBefore(start, Math.max(0, context));
        int after = records.reachAfter(end, Math.max(0, context));
        int at = page.extend(length);
        if (label.symbols.length > 0 && end <= records.length()) {
            records.spell(start, label.symbols[keys.strand(key)], minus, page.array(), at);
        } else {
            records.read(start, length, minus, page.array(), at);
        }
        if (mismatches) {
            page.add('\t').number(keys.mismatches(key));
        }
        if (context >= 0) {
            renderFlank(minus ? end : start - before, minus ? after : before, minus, records, page);
            renderFlank(minus ? start - before : end, minus ? before : after, minus, records, page);
        }
    }

    private static void renderFlank(long from, int count, boolean minus, RecordText records, ByteBuilder page) {
        int at = page.add('\t').extend(count);
        records.read(from, count, minus, page.array(), at);
    }
}
