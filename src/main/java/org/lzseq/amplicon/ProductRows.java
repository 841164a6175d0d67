package org.lzseq.amplicon;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.output.Headers;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;

/** The forms in which products are written. Each is a sink that appends to one stream. */
public final class ProductRows {
    private static final int LINE = 60;

    private final List<Assay> assays;
    private final OutputStream out;
    private final ByteBuilder row = new ByteBuilder();

    public ProductRows(List<Assay> assays, OutputStream out) {
        this.assays = assays;
        this.out = out;
    }

    /** Writes the header. */
    public Product.Sink table() throws IOException {
        row.add(Headers.PRODUCTS + "\n").drainTo(out);
        return (product, text) -> {
            record(text).add('\t').add(name(product)).add('\t').add(strand(product));
            row.add('\t').number(product.start + 1).add('\t').number(product.end);
            row.add('\t').number(product.end - product.start).add('\t').add(product.primers.label());
            row.add('\t').number(product.firstMismatches).add('\t').number(product.lastMismatches);
            row.add('\n').drainTo(out);
        };
    }

    public Product.Sink bed() {
        return (product, text) -> {
            record(text).add('\t').number(product.start).add('\t').number(product.end);
            row.add('\t').add(name(product)).add('\t').number((long) product.firstMismatches + product.lastMismatches);
            row.add('\t').add(strand(product)).add('\n').drainTo(out);
        };
    }

    /** The header gives the place of the whole product, from 1, whether or not the primers are trimmed off. */
    public Product.Sink fasta(boolean trim) {
        return (product, text) -> {
            row.add('>');
            record(text).add(':').number(product.start + 1).add('-').number(product.end);
            row.add('(')
                    .add(strand(product))
                    .add(") ")
                    .add(name(product))
                    .add(' ')
                    .add(product.primers.label());
            row.add('\n').drainTo(out);
            long from = trim ? product.insertStart : product.start;
            long to = trim ? product.insertEnd : product.end;
            for (long done = 0; done < to - from; done += LINE) {
                int count = (int) Math.min(LINE, to - from - done);
                int at = row.extend(count);
                text.read(
                        product.isMinus() ? to - done - count : from + done, count, product.isMinus(), row.array(), at);
                row.add('\n').drainTo(out);
            }
        };
    }

    /** Writes the number of each pair's products. */
    public void counts(long[] counts) throws IOException {
        row.add(Headers.PAIR_COUNTS + "\n").drainTo(out);
        for (int pair = 0; pair < counts.length; pair++) {
            row.add(assays.get(pair).name())
                    .add('\t')
                    .number(counts[pair])
                    .add('\n')
                    .drainTo(out);
        }
    }

    /** Writes the header, and returns what counts by record or by file. */
    public Tally countsBy(Corpus corpus, boolean byFile) throws IOException {
        row.add(Headers.pairCounts(byFile) + "\n").drainTo(out);
        return new Tally(corpus, byFile);
    }

    /** Counts products until the pair, the record or the file changes. The pieces of a file that was cut have one name. */
    public final class Tally implements Product.Sink {
        private final Corpus corpus;
        private final boolean byFile;
        private int pair = -1;
        private int record = -1;
        private String place = "";
        private long count;

        private Tally(Corpus corpus, boolean byFile) {
            this.corpus = corpus;
            this.byFile = byFile;
        }

        @Override
        public void add(Product product, RecordText text) throws IOException {
            if (product.pair != pair || text.record() != record) {
                record = text.record();
                String next = byFile ? corpus.fileName(corpus.fileOf(record)) : Names.decode(corpus.name(record));
                if (product.pair != pair || !byFile || !next.equals(place)) {
                    finish();
                }
                pair = product.pair;
                place = next;
            }
            count++;
        }

        /** Writes the row that is being counted. */
        public void finish() throws IOException {
            if (count > 0) {
                row.add(assays.get(pair).name())
                        .add('\t')
                        .add(place)
                        .add('\t')
                        .number(count)
                        .add('\n')
                        .drainTo(out);
            }
            count = 0;
        }
    }

    private ByteBuilder record(RecordText text) {
        return row.add(text.name(), 0, text.nameLength());
    }

    private String name(Product product) {
        return assays.get(product.pair).name();
    }

    private static char strand(Product product) {
        return product.isMinus() ? '-' : '+';
    }
}
