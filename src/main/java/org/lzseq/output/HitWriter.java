package org.lzseq.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.Search;

/** Writes the hits of a search as a table or as BED, a page of rows to a task. */
public final class HitWriter {
    public static final int LARGEST_CONTEXT = 1_000_000;

    private static final int PAGE_BYTES = 1 << 18;

    /** About what a row takes besides its pattern and its letters. */
    private static final int ROW_BYTES = 64;

    /** Takes a page: the keys of some hits, and their rows, one line each. */
    @FunctionalInterface
    interface PageSink {
        void write(long[] hits, int count, ByteBuilder rows) throws IOException;
    }

    private final Corpus corpus;
    private final Search search;
    private final HitRows rows;

    private HitWriter(Corpus corpus, Search search, HitRows rows) {
        this.corpus = corpus;
        this.search = search;
        this.rows = rows;
    }

    /** Writes the table. A negative context leaves its columns out. */
    public static void writeTable(Corpus corpus, Search search, HitColumns columns, int context, OutputStream out)
            throws IOException {
        out.write((Headers.hits(columns, context >= 0) + "\n").getBytes(US_ASCII));
        new HitWriter(corpus, search, new HitRows(search.keys(), columns, false, context))
                .write((hits, count, page) -> page.drainTo(out));
    }

    public static void writeBed(Corpus corpus, Search search, HitColumns columns, OutputStream out) throws IOException {
        writeBed(corpus, search, columns, (hits, count, page) -> page.drainTo(out));
    }

    static void writeBed(Corpus corpus, Search search, HitColumns columns, PageSink out) throws IOException {
        new HitWriter(corpus, search, new HitRows(search.keys(), columns, true, -1)).write(out);
    }

    private void write(PageSink out) throws IOException {
        Pages pages = new Pages(corpus, search.workers());
        LongCursor hits = search.hits();
        for (long key = hits.next(); key != LongCursor.END; ) {
            long[] batch = new long[PAGE_BYTES / ROW_BYTES];
            int count = 0;
            for (long bytes = 0; key != LongCursor.END && bytes < PAGE_BYTES; key = hits.next()) {
                batch[count++] = key;
                bytes += ROW_BYTES + rows.variableBytes(key);
            }
            int size = count;
            pages.add((records, page) -> rows.render(batch, size, records, page), page -> out.write(batch, size, page));
        }
        pages.finish();
    }
}
