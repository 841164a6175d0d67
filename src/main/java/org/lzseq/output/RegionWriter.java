package org.lzseq.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.index.SweptText;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.region.ExtractOptions;
import org.lzseq.region.Region;
import org.lzseq.work.Workers;

/** Writes regions as FASTA, TSV or BED. Long ones go in pieces, so that none is ever held whole. */
public final class RegionWriter {
    /** What a region costs beyond its residues, when pages are filled. */
    private static final int REGION_WEIGHT = 200;

    /**
     * Part of a region.
     *
     * @param from how many letters of the region are written before it, out of {@code total}
     * @param offset where it starts in its record
     */
    private record Piece(Region region, long from, int count, long offset, long total) {}

    private final Corpus corpus;
    private final ExtractOptions options;
    private final boolean whole;

    /** With {@code whole}, the regions are all the records, so the total is known. */
    private RegionWriter(Corpus corpus, ExtractOptions options, boolean whole) {
        if (options.reverseComplement && !corpus.type().isNucleotide()) {
            throw new UsageException("a protein has no reverse complement; leave out " + Setting.REVERSE_COMPLEMENT);
        }
        this.corpus = corpus;
        this.options = options;
        this.whole = whole;
    }

    public static void write(Corpus corpus, Region.Cursor regions, ExtractOptions options, OutputStream out)
            throws IOException {
        new RegionWriter(corpus, options, false).write(regions, out);
    }

    public static void writeAll(Corpus corpus, ExtractOptions options, OutputStream out) throws IOException {
        RecordText records = new RecordText(corpus.borrow());
        Region.Cursor all = () -> {
            if (records.record() + 1 == corpus.recordCount()) {
                return null;
            }
            records.moveTo(records.record() + 1);
            return new Region(
                    records.record(),
                    0,
                    records.length(),
                    false,
                    null,
                    options.header == null || options.header == ExtractOptions.Header.FULL,
                    List.of());
        };
        new RegionWriter(corpus, options, true).write(all, out);
    }

    private void write(Region.Cursor regions, OutputStream out) throws IOException {
        if (options.form == ExtractOptions.Form.TSV) {
            out.write("region\tsequence\n".getBytes(US_ASCII));
        }
        try (Workers workers = new Workers(options.threads)) {
            Pages pages = new Pages(corpus, workers);
            SweptText swept = whole && !options.reverseComplement
                    ? new SweptText(corpus, workers, 2 * options.pieceLength)
                    : null;
            List<Piece> pieces = new ArrayList<>();
            long weight = 0;
            long written = 0;
            for (Region region = regions.next(); region != null; region = regions.next()) {
                for (Piece piece : pieces(region)) {
                    pieces.add(piece);
                    written += piece.count();
                    weight += REGION_WEIGHT + piece.count();
                    if (weight >= options.pieceLength) {
                        addPage(pages, pieces, swept, out);
                        options.progress.update("extracting", written, whole ? corpus.length() : 0);
                        pieces = new ArrayList<>();
                        weight = 0;
                    }
                }
            }
            addPage(pages, pieces, swept, out);
            pages.finish();
        }
    }

    private void addPage(Pages pages, List<Piece> pieces, @Nullable SweptText swept, OutputStream out)
            throws IOException {
        if (swept != null && !pieces.isEmpty()) {
            long from = corpus.start(pieces.get(0).region().record())
                    + pieces.get(0).from();
            Piece last = pieces.get(pieces.size() - 1);
            if (swept.lacks(from, corpus.start(last.region().record()) + last.from() + last.count())) {
                pages.finish();
                swept.moveTo(from);
            }
        }
        pages.add(
                (records, page) -> {
                    records.excerpts().clear();
                    for (Piece piece : pieces) {
                        records.moveTo(piece.region().record());
                        records.excerpts().want(records.start() + piece.offset(), piece.count());
                    }
                    records.excerpts().fetch(swept);
                    for (Piece piece : pieces) {
                        render(piece, records, page);
                    }
                },
                page -> page.drainTo(out));
    }

    private boolean isReversed(Region region) {
        return region.minus() != options.reverseComplement;
    }

    /** Cuts a region into pieces, in the order of writing. Even an empty region has one, for its header. */
    private List<Piece> pieces(Region region) {
        List<Region.Block> blocks = region.parts();
        long total = 0;
        for (Region.Block block : blocks) {
            total += block.end() - block.start();
        }
        boolean reversed = isReversed(region);
        List<Piece> pieces = new ArrayList<>(1);
        long written = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Region.Block block = blocks.get(reversed ? blocks.size() - 1 - i : i);
            for (long done = 0, length = block.end() - block.start(); done < length; done += options.pieceLength) {
                int count = (int) Math.min(options.pieceLength, length - done);
                pieces.add(new Piece(
                        region, written, count, reversed ? block.end() - done - count : block.start() + done, total));
                written += count;
            }
        }
        return pieces.isEmpty() ? List.of(new Piece(region, 0, 0, region.start(), 0)) : pieces;
    }

    private void render(Piece piece, RecordText records, ByteBuilder page) {
        Region region = piece.region();
        boolean reverse = isReversed(region);
        records.moveTo(region.record());
        if (piece.from() == 0) {
            renderHeader(region, reverse, records, page);
        }
        boolean fasta = options.form == ExtractOptions.Form.FASTA;
        long width = fasta && options.width > 0 ? options.width : Long.MAX_VALUE;
        long end = piece.from() + piece.count();
        int breaks = (int) (end / width - piece.from() / width);
        int at = page.extend(piece.count() + breaks);
        byte[] bytes = page.array();
        records.read(piece.offset(), piece.count(), reverse, bytes, at + breaks);
        // The letters lie at the end of their space, and each line moves forward to make room for its line end.
        for (int read = at + breaks, count = (int) Math.min(piece.count(), width - piece.from() % width);
                read > at;
                count = options.width) {
            System.arraycopy(bytes, read, bytes, at, count);
            bytes[at + count] = '\n';
            read += count;
            at += count + 1;
        }
        if (end == piece.total() && (!fasta || end % width != 0)) {
            page.add('\n');
        }
    }

    private void renderHeader(Region region, boolean reverse, RecordText records, ByteBuilder page) {
        boolean fasta = options.form == ExtractOptions.Form.FASTA;
        if (fasta) {
            page.add('>');
        } else if (options.form == ExtractOptions.Form.BED) {
            long turn = region.start() < 0 ? Math.floorMod(region.start(), records.length()) - region.start() : 0;
            page.add(records.name(), 0, records.nameLength()).add('\t');
            page.number(region.start() + turn)
                    .add('\t')
                    .number(region.end() + turn)
                    .add('\t');
        }
        if (region.label() == null) {
            page.add(records.name(), 0, records.nameLength());
        } else {
            page.add(region.label());
        }
        if (options.reverseComplement) {
            page.add("/rc");
        }
        if (fasta && region.described()) {
            byte[] header = corpus.header(region.record());
            page.add(header, records.nameLength(), header.length - records.nameLength());
        }
        if (options.form == ExtractOptions.Form.BED) {
            page.add("\t0\t").add(reverse ? '-' : '+');
        }
        page.add(fasta ? '\n' : '\t');
    }
}
