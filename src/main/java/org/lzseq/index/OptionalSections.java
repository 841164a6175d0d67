package org.lzseq.index;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.layout.PhraseTables;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.RangeMinimum;
import org.lzseq.succinct.WaveletMatrix;

/**
 * Writes the sections that any layout may add: the grid that {@link Join} asks, in 1.18 n lg n bits for n phrases, and
 * what {@link Listing} needs.
 *
 * <pre>
 * range                 wavelet matrix with a point at (rank of a phrase, node of the next)
 * listing               parameters: records, lowest levels of the range without range minima
 * listing.documents     the record of each node
 * listing.subtrees      over the expanded reverse order, in which each rank stands for the nodes of its subtree
 *                       (the root for itself alone): a one where each rank starts, and one at the end
 * listing.rmq           range minima over that order
 * listing.range-rmq.L   range minima over level L of the range
 * </pre>
 */
public final class OptionalSections {
    private OptionalSections() {}

    public static void writeRange(IndexFileWriter file, PhraseTables phrases) throws IOException {
        Spill points = file.scratch().newSpill();
        for (SpillReader next = phrases.nextByRank().read(); next.hasNext(); ) {
            points.writeLong(next.readInt());
        }
        WaveletMatrix.write(file, "range", points, phrases.count() - 1, (level, height, ordered) -> {});
    }

    /** Writes the range structure too. */
    public static void writeListing(IndexFileWriter file, PhraseTables phrases, int records, int plainLevels)
            throws IOException {
        Spill next = phrases.nextByRank();
        long[] lastSeen = new long[records];
        Spill points = file.scratch().newSpill();
        try (Spill sizes = phrases.subtreeSizesByRank()) {
            int[] recordOfNode = phrases.recordsByNode();
            PackedArray.write(file, "listing.documents", recordOfNode, records - 1);
            writeSubtrees(file, sizes);
            writeExpandedMinima(file, phrases.nodesByRank(), sizes, recordOfNode, lastSeen);
            for (SpillReader in = next.read(); in.hasNext(); ) {
                int node = in.readInt();
                points.writeLong((long) recordOfNode[node] << Integer.SIZE | node);
            }
        }
        WaveletMatrix.write(file, "range", points, phrases.count() - 1, (level, height, ordered) -> {
            if (level < height - plainLevels) {
                writeLevelMinima(file, "listing.range-rmq." + level, ordered, lastSeen);
            }
        });
        file.endSection("listing", records, plainLevels);
    }

    private static void writeSubtrees(IndexFileWriter file, Spill sizes) throws IOException {
        BitVector.Writer starts = new BitVector.Writer(file);
        long position = 0;
        for (SpillReader in = sizes.read(); in.hasNext(); ) {
            starts.set(position);
            int size = in.readInt();
            position += position == 0 ? 1 : size;
        }
        starts.set(position);
        starts.finish("listing.subtrees", position + 1);
    }

    private static void writeExpandedMinima(
            IndexFileWriter file, Spill nodes, Spill sizes, int[] recordOfNode, long[] lastSeen) throws IOException {
        RangeMinimum.Writer minima = new RangeMinimum.Writer(file);
        SpillReader sizesIn = sizes.read();
        long position = 0;
        for (SpillReader in = nodes.read(); in.hasNext(); ) {
            int first = in.readInt();
            int size = sizesIn.readInt();
            for (int node = first; node < (first == 0 ? 1 : first + size); node++) {
                minima.add(lastSeen[recordOfNode[node]]);
                lastSeen[recordOfNode[node]] = ++position;
            }
        }
        minima.finish("listing.rmq");
    }

    private static void writeLevelMinima(IndexFileWriter file, String name, List<Spill> points, long[] lastSeen)
            throws IOException {
        Arrays.fill(lastSeen, 0);
        RangeMinimum.Writer minima = new RangeMinimum.Writer(file);
        long position = 0;
        for (Spill spill : points) {
            for (SpillReader in = spill.read(); in.hasNext(); ) {
                int record = (int) (in.readLong() >>> Integer.SIZE);
                minima.add(lastSeen[record]);
                lastSeen[record] = ++position;
            }
        }
        minima.finish(name);
    }
}
