package org.lzseq.format;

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
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Corpus;
import org.lzseq.sequence.Names;
import org.lzseq.sequence.RecordTable;
import org.lzseq.store.AtomicFile;
import org.lzseq.store.Input;
import org.lzseq.store.Scratch;
import org.lzseq.store.Spill;

/**
 * Passes sorted BED on to BGZF and builds its tabix index on the way. HTSJDK bins each record's features; a finished
 * record goes to disk, since HTSJDK's own whole-file index keeps tens of kilobytes for each.
 */
public final class TabixBed extends OutputStream {
    private static final int LARGEST_END = 1 << 29;

    private final BlockCompressedOutputStream out;
    private final Corpus corpus;
    private final Spill names;
    private final Spill bins;
    private final ByteBuilder line = new ByteBuilder();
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

    private TabixBed(BlockCompressedOutputStream out, Corpus corpus, Scratch scratch) {
        this.out = out;
        this.corpus = corpus;
        this.names = scratch.newSpill();
        this.bins = scratch.newSpill();
    }

    /** Writes the BED and, beside it, the index, or a warning of why there can be none. */
    public static void write(
            Path path, Corpus corpus, Path temporaryFolder, Bgzf.Content bed, Consumer<String> warnings)
            throws IOException {
        Path indexPath = Path.of(path + ".tbi");
        try (Scratch scratch = new Scratch(temporaryFolder);
                AtomicFile file = new AtomicFile(path);
                AtomicFile index = new AtomicFile(indexPath)) {
            List<String> obstacles = new ArrayList<>();
            Bgzf.writeBlocks(file, blocks -> {
                TabixBed lines = new TabixBed(blocks, corpus, scratch);
                bed.writeTo(lines);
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

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        int start = from;
        for (int at = from; at < from + length; at++) {
            if (bytes[at] == '\n') {
                line.add(bytes, start, at + 1 - start);
                start = at + 1;
                endLine();
            }
        }
        line.add(bytes, start, from + length - start);
    }

    private void endLine() throws IOException {
        byte[] text = line.array();
        int at = RecordTable.nameLength(text, line.size());
        if (obstacle == null && !Arrays.equals(text, 0, at, name, 0, name.length)) {
            beginRecord(Arrays.copyOf(text, at));
        }
        long start = 0;
        while (text[++at] != '\t') {
            start = 10 * start + text[at] - '0';
        }
        long end = 0;
        while (text[++at] != '\t') {
            end = 10 * end + text[at] - '0';
        }
        long before = out.getFilePointer();
        line.drainTo(out);
        if (obstacle == null && end > LARGEST_END) {
            obstacle = Names.quote(Names.decode(name)) + " is too long for one, which ends at " + LARGEST_END
                    + "; use 'tabix --csi'";
        }
        if (obstacle == null && builder != null) {
            builder.processFeature(new Feature((int) start + 1, (int) end, new Chunk(before, out.getFilePointer())));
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
        for (Input in : List.of(names.read(), bins.read())) {
            while (in.hasNext()) {
                target.write(block, 0, in.read(block, 0, block.length));
            }
        }
    }
}
