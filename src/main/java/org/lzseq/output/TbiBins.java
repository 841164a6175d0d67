package org.lzseq.output;

import htsjdk.samtools.Bin;
import htsjdk.samtools.BinningIndexBuilder;
import htsjdk.samtools.BinningIndexContent;
import htsjdk.samtools.Chunk;
import htsjdk.tribble.index.tabix.TabixIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Spill;

/** A {@code .tbi} index. HTSJDK bins each record; its own whole-file index would keep tens of kilobytes for each. */
final class TbiBins implements TabixBins {
    static final int LARGEST_END = 1 << 29;

    private final Spill bins;
    private @Nullable BinningIndexBuilder builder;

    private record Feature(int getStart, int getEnd, Chunk getChunk) implements BinningIndexBuilder.FeatureToBeIndexed {
        @Override
        public @Nullable Integer getIndexingBin() {
            return null;
        }
    }

    TbiBins(Spill bins) {
        this.bins = bins;
    }

    @Override
    public void beginRecord(int number, long length) {
        builder = new BinningIndexBuilder(number, (int) Math.min(LARGEST_END, length));
    }

    @Override
    public void add(long start, long end, long fromOffset, long toOffset) {
        Objects.requireNonNull(builder)
                .processFeature(new Feature((int) start + 1, (int) end, new Chunk(fromOffset, toOffset)));
    }

    @Override
    public void endRecord() throws IOException {
        BinningIndexContent content = Objects.requireNonNull(builder).generateIndexContent();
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

    @Override
    public void writeTo(OutputStream out, int records, Spill names) throws IOException {
        TabixBins.writeInts(out, TabixIndex.MAGIC_NUMBER, records);
        TabixBins.describe(names, out);
        TabixBins.copy(bins, out);
    }
}
