package org.lzseq.output;

import htsjdk.samtools.Bin;
import htsjdk.samtools.BinningIndexBuilder;
import htsjdk.samtools.BinningIndexContent;
import htsjdk.samtools.Chunk;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.tribble.index.tabix.TabixFormat;
import htsjdk.tribble.index.tabix.TabixIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.AtomicFile;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.search.HitKeys;
import org.lzseq.search.Search;

/**
 * Writes hits, sorted by position, as BED in BGZF, and builds its tabix index on the way. HTSJDK bins each record's features; a finished
 * record goes to disk, since HTSJDK's own whole-file index keeps tens of kilobytes for each.
 */
public final class TabixBed {
    private static final int LARGEST_END = 1 << 29;

    private final BlockCompressedOutputStream out;
    private final Corpus corpus;
    private final HitKeys keys;
    private final RecordText text;
    private final Spill names;
    private final Spill bins;

    private byte[] name = new byte[0];
    private @Nullable BinningIndexBuilder builder;
    private int records;
    private @Nullable String obstacle;

    private record Feature(int getStart, int getEnd, Chunk getChunk) implements BinningIndexBuilder.FeatureToBeIndexed {
        @Override
        public @Nullable Integer getIndexingBin() {
            return null;
        }
    }

    private TabixBed(BlockCompressedOutputStream out, Corpus corpus, HitKeys keys, Scratch scratch) {
        this.keys = keys;
        this.text = new RecordText(corpus.borrow());
        this.out = out;
        this.corpus = corpus;
        this.names = scratch.newSpill();
        this.bins = scratch.newSpill();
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
        Path indexPath = Path.of(path + ".tbi");
        try (Scratch scratch = new Scratch(temporaryFolder);
                AtomicFile file = new AtomicFile(path);
                AtomicFile index = new AtomicFile(indexPath)) {
            List<String> obstacles = new ArrayList<>();
            Bgzf.writeBlocks(file, blocks -> {
                TabixBed lines = new TabixBed(blocks, corpus, sorted.keys(), scratch);
                HitWriter.writeBed(corpus, sorted, columns, lines::add);
                if (lines.obstacle == null) {
                    Bgzf.write(index, lines::writeIndex);
                } else {
                    obstacles.add(lines.obstacle);
                }
            });
            // An older index must never stand beside the new rows.
            Files.deleteIfExists(indexPath);
            file.commit();
            if (obstacles.isEmpty()) {
                index.commit();
            } else {
                warnings.accept(path + " is complete but has no tabix index: " + obstacles.get(0));
            }
        }
    }

    /** Writes a page of rows, each of which is binned by its hit and by where it lands in the compressed file. */
    private void add(long[] hits, int count, ByteBuilder rows) throws IOException {
        for (int i = 0, from = 0, to; i < count; i++, from = to) {
            to = from + 1;
            while (rows.array()[to - 1] != '\n') {
                to++;
            }
            long before = out.getFilePointer();
            out.write(rows.array(), from, to - from);
            if (obstacle == null) {
                bin(hits[i], new Chunk(before, out.getFilePointer()));
            }
        }
    }

    private void bin(long hit, Chunk chunk) throws IOException {
        int before = text.record();
        long start = text.moveToPosition(keys.place(hit));
        long end = start + keys.length(hit);
        if (text.record() != before) {
            beginRecord(corpus.name(text.record()));
        }
        if (obstacle == null && end > LARGEST_END) {
            obstacle = Names.quote(Names.decode(name)) + " is too long for one, which ends at " + LARGEST_END
                    + "; use 'tabix --csi'";
        }
        if (obstacle == null && builder != null) {
            builder.processFeature(new Feature((int) start + 1, (int) end, chunk));
        }
    }

    private void beginRecord(byte[] next) throws IOException {
        endRecord();
        name = next;
        int record = corpus.find(name);
        if (record < 0) {
            obstacle = "several records are named " + Names.quote(Names.decode(name));
            return;
        }
        names.write(name, 0, name.length);
        names.writeByte(0);
        builder = new BinningIndexBuilder(records++, (int) Math.min(LARGEST_END, 2 * corpus.length(record)));
    }

    private void endRecord() throws IOException {
        if (builder == null) {
            return;
        }
        BinningIndexContent content = builder.generateIndexContent();
        builder = null;
        bins.writeInt(Math.toIntExact(
                StreamSupport.stream(content.getBins().spliterator(), false).count()));
        for (Bin bin : content.getBins()) {
            bins.writeInt(bin.getBinNumber());
            bins.writeInt(bin.getChunkList().size());
            for (Chunk chunk : bin.getChunkList()) {
                bins.writeLong(chunk.getChunkStart());
                bins.writeLong(chunk.getChunkEnd());
            }
        }
        long[] offsets = content.getLinearIndex().getIndexEntries();
        bins.writeInt(offsets.length);
        for (long offset : offsets) {
            bins.writeLong(offset);
        }
    }

    private void writeIndex(OutputStream target) throws IOException {
        endRecord();
        TabixFormat bed = TabixFormat.BED;
        ByteBuffer header = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(TabixIndex.MAGIC_NUMBER).putInt(records).putInt(bed.flags).putInt(bed.sequenceColumn);
        header.putInt(bed.startPositionColumn).putInt(bed.endPositionColumn).putInt(bed.metaCharacter);
        header.putInt(bed.numHeaderLinesToSkip).putInt(Math.toIntExact(names.position()));
        target.write(header.array());
        byte[] block = new byte[1 << 14];
        for (SpillReader in : List.of(names.read(), bins.read())) {
            while (in.hasNext()) {
                target.write(block, 0, in.read(block, 0, block.length));
            }
        }
    }
}
