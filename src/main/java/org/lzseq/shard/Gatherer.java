package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.lzseq.failure.UsageException;
import org.lzseq.shard.ShardResult.Kind;

/**
 * Merges the shards' results. Shards hold consecutive records, so a pattern's rows are those of each shard in turn. It
 * keeps a row for each shard and the best rows of one pattern, however long the results are.
 */
public final class Gatherer implements Closeable {
    private static final int FILE_COLUMN = 2;
    private static final Comparator<RankedRow> BEST_FIRST =
            Comparator.comparingLong(RankedRow::count).reversed().thenComparingLong(RankedRow::arrival);

    private record RankedRow(String row, long count, long arrival) {}

    private final List<ShardResult> results = new ArrayList<>();
    private final PriorityQueue<ShardResult> waiting =
            new PriorityQueue<>(Comparator.comparingInt(ShardResult::pattern).thenComparingInt(result -> result.shard));
    private final OutputStream out;

    public Gatherer(OutputStream out) {
        this.out = out;
    }

    /** Gathers files given in the order of their shards. A {@code top} of 0 keeps every row. */
    public void gather(List<Path> files, boolean byPosition, int top) throws IOException {
        ShardResult first = open(files);
        boolean hits = first.kind() == Kind.HITS || first.kind() == Kind.BED;
        boolean counted = first.isCounted();
        if (byPosition && !hits) {
            throw new UsageException("--sort position is for the output of locate, which " + first.name + " is not");
        }
        if (top > 0 && (!counted || first.kind() == Kind.COUNTS)) {
            throw new UsageException("--top is for lists with counts, which " + first.name + " is not");
        }
        out.write(first.header().getBytes(ISO_8859_1));
        if (byPosition) {
            for (ShardResult result : results) {
                while (result.hasRow()) {
                    write(String.join("\t", result.take()));
                }
            }
            return;
        }
        results.stream().filter(ShardResult::hasRow).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            gatherPattern(first.kind(), counted, top);
        }
    }

    private ShardResult open(List<Path> files) throws IOException {
        for (Path file : files) {
            ShardResult result = new ShardResult(file, results.size());
            results.add(result);
            result.start();
            if (!result.header().equals(results.get(0).header())) {
                throw new IOException(result.name + ": its columns are not those of " + results.get(0).name
                        + "; search every shard with the same command");
            }
        }
        return results.get(0);
    }

    private void gatherPattern(Kind kind, boolean counted, int top) throws IOException {
        int pattern = waiting.element().pattern();
        PriorityQueue<RankedRow> best = new PriorityQueue<>(BEST_FIRST.reversed());
        for (long arrival = 0; isNext(pattern); arrival++) {
            int shard = waiting.element().shard;
            long count = waiting.element().count();
            String[] row = take();
            int joined = 1;
            // Every shard counts every pattern, and a file that was cut goes on in a later shard.
            while (isNext(pattern)
                    && waiting.element().shard != shard
                    && (kind == Kind.COUNTS
                            || (kind == Kind.FILES
                                    && waiting.element().cell(FILE_COLUMN).equals(row[FILE_COLUMN])))) {
                shard = waiting.element().shard;
                count += waiting.element().count();
                take();
                joined++;
            }
            if (kind == Kind.COUNTS && joined != results.size()) {
                throw new IOException("only " + joined + " of " + results.size() + " files count pattern " + pattern
                        + "; search every shard with the same patterns");
            }
            if (counted) {
                row[row.length - 1] = Long.toString(count);
            }
            if (top == 0) {
                write(String.join("\t", row));
            } else {
                best.add(new RankedRow(String.join("\t", row), count, arrival));
                if (best.size() > top) {
                    best.remove();
                }
            }
        }
        for (RankedRow ranked : best.stream().sorted(BEST_FIRST).toList()) {
            write(ranked.row());
        }
    }

    private boolean isNext(int pattern) {
        return !waiting.isEmpty() && waiting.element().pattern() == pattern;
    }

    private String[] take() throws IOException {
        ShardResult result = waiting.remove();
        int pattern = result.pattern();
        String[] row = result.take();
        if (result.hasRow()) {
            if (result.pattern() < pattern) {
                throw result.error("the rows are not in pattern order; if they are by position, add --sort position");
            }
            waiting.add(result);
        }
        return row;
    }

    private void write(String row) throws IOException {
        out.write(row.getBytes(ISO_8859_1));
        out.write('\n');
    }

    @Override
    public void close() throws IOException {
        for (ShardResult result : results) {
            result.close();
        }
    }
}
