package org.lzseq.output;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.AtomicFile;
import org.lzseq.disk.Destination;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.search.HitKeys;
import org.lzseq.search.Search;

/** Writes hits, sorted by position, as BED in BGZF, and builds its tabix index on the way. */
public final class TabixBed {
    private final Corpus corpus;
    private final HitKeys keys;
    private final RecordText text;
    private final Spill names;

    /** The kinds of index that still hold every row, best first: more programs read TBI, but it has a largest end. */
    private final List<TabixBins> kinds = new ArrayList<>();

    private int records;
    private @Nullable String repeatedName;

    private TabixBed(Corpus corpus, HitKeys keys, Scratch scratch) {
        this.keys = keys;
        this.text = new RecordText(corpus.borrow());
        this.corpus = corpus;
        this.names = scratch.newSpill();
        kinds.add(new TbiBins(scratch.newSpill()));
        if (largestEnd(corpus.length()) > TbiBins.LARGEST_END) {
            kinds.add(new CsiBins(scratch.newSpill(), largestEnd(corpus.length())));
        }
    }

    /** A hit over a circular origin ends past the record's length. */
    private static long largestEnd(long length) {
        return 2 * length;
    }

    /** Writes the BED and, beside it, the index, or a warning of why there can be none. */
    public static void write(
            Path path,
            Corpus corpus,
            Search sorted,
            HitColumns columns,
            Path temporaryFolder,
            Consumer<String> warnings)
            throws IOException {
        try (Scratch scratch = new Scratch(temporaryFolder);
                AtomicFile file = new AtomicFile(path)) {
            TabixBed bed = new TabixBed(corpus, sorted.keys(), scratch);
            Bgzf.writeBlocks(
                    file,
                    out -> HitWriter.writeBed(
                            corpus, sorted, columns, (hits, count, rows) -> bed.add(hits, count, rows, out)));
            if (bed.repeatedName != null) {
                file.commit(Destination.tabixIndexes(path));
                warnings.accept(path + " is complete but has no tabix index: several records are named "
                        + Names.quote(bed.repeatedName));
                return;
            }
            bed.endRecord();
            TabixBins bins = bed.kinds.get(0);
            commit(
                    file,
                    path,
                    bins instanceof TbiBins ? ".tbi" : ".csi",
                    out -> bins.writeTo(out, bed.records, bed.names));
        }
    }

    /** The index goes beside the file itself. Beside a link to the file goes a link to the index, which cannot go stale. */
    private static void commit(AtomicFile file, Path path, String suffix, Bgzf.Content content) throws IOException {
        Path indexPath = Destination.of(Path.of(Destination.of(path) + suffix));
        List<Path> outdated = new ArrayList<>(List.of(indexPath));
        for (Path name : Destination.tabixIndexes(path)) {
            if (!Destination.of(name).equals(indexPath)) {
                outdated.add(name);
            }
        }
        try (AtomicFile index = new AtomicFile(indexPath)) {
            Bgzf.write(index, content);
            file.commit(outdated);
            index.commit();
        }
        Path besideLink = Path.of(path + suffix);
        if (!Files.exists(besideLink)) {
            Files.createSymbolicLink(
                    besideLink, besideLink.resolveSibling(".").toRealPath().relativize(indexPath.toRealPath()));
        }
    }

    /** Writes a page of rows, each of which is binned by its hit and by where it lands in the compressed file. */
    private void add(long[] hits, int count, ByteBuilder rows, BlockCompressedOutputStream out) throws IOException {
        for (int i = 0, from = 0, to; i < count; i++, from = to) {
            to = from + 1;
            while (rows.array()[to - 1] != '\n') {
                to++;
            }
            long before = out.getFilePointer();
            out.write(rows.array(), from, to - from);
            if (repeatedName == null) {
                bin(hits[i], before, out.getFilePointer());
            }
        }
    }

    private void bin(long hit, long fromOffset, long toOffset) throws IOException {
        int before = text.record();
        long start = text.moveToPosition(keys.place(hit));
        long end = start + keys.length(hit);
        if (text.record() != before) {
            beginRecord(corpus.name(text.record()));
        }
        if (end > TbiBins.LARGEST_END && kinds.get(0) instanceof TbiBins) {
            kinds.remove(0);
        }
        for (int i = 0; repeatedName == null && i < kinds.size(); i++) {
            kinds.get(i).add(start, end, fromOffset, toOffset);
        }
    }

    private void beginRecord(byte[] name) throws IOException {
        endRecord();
        int record = corpus.find(name);
        if (record < 0) {
            repeatedName = Names.decode(name);
            return;
        }
        names.write(name, 0, name.length);
        names.writeByte(0);
        kinds.forEach(kind -> kind.beginRecord(records, largestEnd(corpus.length(record))));
        records++;
    }

    private void endRecord() throws IOException {
        for (int i = 0; records > 0 && i < kinds.size(); i++) {
            kinds.get(i).endRecord();
        }
    }
}
