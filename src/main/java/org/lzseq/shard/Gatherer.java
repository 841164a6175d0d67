package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.Names;

/**
 * Merges the shards' results. Shards hold consecutive records, so a pattern's rows are those of each shard in turn. It
 * keeps a row for each shard and the top rows of one pattern, however long the results are. A primer pair counts as a
 * pattern here.
 */
public final class Gatherer implements Closeable {
    private static final Comparator<RankedRow> BEST_FIRST =
            Comparator.comparingLong(RankedRow::count).reversed().thenComparingLong(RankedRow::arrival);

    private record RankedRow(String row, long count, long arrival) {}

    private final List<ShardResult> results = new ArrayList<>();
    private final PriorityQueue<ShardResult> waiting =
            new PriorityQueue<>(Comparator.comparingInt(ShardResult::pattern).thenComparingInt(result -> result.shard));
    private final GatherOptions options;
    private final OutputStream out;
    private final Consumer<String> warnings;

    /** How often each file was cut, by the bytes of its name. */
    private final Map<String, Integer> cuts = new HashMap<>();

    /** The pairs that have had no row so far, by number. */
    private final Map<Integer, NumberedName> unseenPairs = new TreeMap<>();

    private @Nullable FewestErrors fewest;

    public Gatherer(GatherOptions options, OutputStream out, Consumer<String> warnings) {
        this.options = options;
        this.out = out;
        this.warnings = warnings;
        options.cuts().forEach(file -> cuts.merge(new String(Names.encode(file), ISO_8859_1), 1, Integer::sum));
    }

    /** Gathers files given in the order of their shards. To keep the best hits, it reads them twice. */
    public void gather(List<Path> files) throws IOException {
        ShardResult first = open(files);
        ResultKind kind = first.kind();
        options.check(first);
        expectPairs();
        if (options.best()) {
            fewest = new FewestErrors(files);
        }
        out.write(first.header().getBytes(ISO_8859_1));
        if (options.byPosition()) {
            for (ShardResult result : results) {
                while (result.hasRow()) {
                    pass(result);
                }
            }
            return;
        }
        results.stream().filter(ShardResult::hasRow).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int pattern = waiting.element().pattern();
            unseenPairs.remove(pattern);
            if (kind.isTotals() || kind.isByFile() || options.top() > 0) {
                joinRows(pattern, kind, first.isCounted());
            } else {
                ShardResult result = waiting.remove();
                while (result.hasRow() && result.pattern() == pattern) {
                    pass(result);
                }
                putBack(result, pattern);
            }
        }
        unseenPairs.values().forEach(pair -> warnOfNoProduct(pair.original()));
    }

    /** Returns the first result that shows its kind. */
    private ShardResult open(List<Path> files) throws IOException {
        for (Path file : files) {
            ShardResult result = new ShardResult(file, results.size());
            results.add(result);
            result.start();
        }
        ShardResult first =
                results.stream().filter(result -> !result.isBlank()).findFirst().orElse(results.get(0));
        for (ShardResult result : results) {
            if (!result.header().equals(first.header()) || (result.kind() != first.kind() && !result.isBlank())) {
                throw new IOException(result.name + ": its columns are not those of " + first.name
                        + "; search every shard with the same command");
            }
        }
        return first;
    }

    private void expectPairs() throws IOException {
        for (String name : options.pairs()) {
            try {
                NumberedName pair = NumberedName.parse(name);
                unseenPairs.put(pair.number(), pair);
            } catch (IllegalArgumentException e) {
                throw new IOException(
                        "the pair " + Names.quote(name)
                                + " has no number; give --pairs the output of 'lzseq number --pairs'",
                        e);
            }
        }
    }

    private void pass(ShardResult result) throws IOException {
        if (fewest == null || fewest.admits(result)) {
            result.copyTo(out);
        } else {
            result.take();
        }
    }

    /** Writes a pattern's rows where several may become one, or only the top ones stay. */
    private void joinRows(int pattern, ResultKind kind, boolean counted) throws IOException {
        PriorityQueue<RankedRow> top = new PriorityQueue<>(BEST_FIRST.reversed());
        for (long arrival = 0; isNext(pattern); arrival++) {
            int shard = waiting.element().shard;
            long count = waiting.element().count();
            String file = kind.isByFile() ? waiting.element().file() : "";
            String[] row = take();
            int joined = 1;
            // Every shard counts every pattern, and a file that was cut goes on in a later shard.
            while (isNext(pattern)
                    && waiting.element().shard != shard
                    && (kind.isTotals()
                            || (kind.isByFile() && waiting.element().file().equals(file)))) {
                shard = waiting.element().shard;
                count += waiting.element().count();
                take();
                joined++;
            }
            if (kind.isTotals() && joined != results.size()) {
                throw new IOException("only " + joined + " of " + results.size() + " files count pattern " + pattern
                        + "; search every shard with the same patterns");
            }
            if (kind == ResultKind.PAIR_COUNTS && count == 0) {
                warnOfNoProduct(new NumberedName(pattern, row[kind.nameColumn]).original());
            }
            if (options.invert() && !isEveryPiece(file, joined)) {
                continue;
            }
            if (counted) {
                row[row.length - 1] = Long.toString(count);
            }
            if (options.top() == 0) {
                ShardResult.writeLine(String.join("\t", row), out);
            } else {
                top.add(new RankedRow(String.join("\t", row), count, arrival));
                if (top.size() > options.top()) {
                    top.remove();
                }
            }
        }
        for (RankedRow ranked : top.stream().sorted(BEST_FIRST).toList()) {
            ShardResult.writeLine(ranked.row(), out);
        }
    }

    /** A file lacks a pattern only if all its pieces do. */
    private boolean isEveryPiece(String file, int listed) {
        int pieces = 1 + cuts.getOrDefault(file, 0);
        if (listed > pieces) {
            throw new UsageException(Names.quote(Names.decode(file.getBytes(ISO_8859_1))) + " is in at least " + listed
                    + " shards; name it with --cut once for each of its shards after the first");
        }
        return listed == pieces;
    }

    private void warnOfNoProduct(String pair) {
        warnings.accept("the pair " + Names.quote(pair) + " has no product");
    }

    private boolean isNext(int pattern) {
        return !waiting.isEmpty() && waiting.element().pattern() == pattern;
    }

    private String[] take() throws IOException {
        ShardResult result = waiting.remove();
        int pattern = result.pattern();
        String[] row = result.take();
        putBack(result, pattern);
        return row;
    }

    private void putBack(ShardResult result, int lastPattern) throws IOException {
        if (result.hasRow()) {
            if (result.pattern() < lastPattern) {
                throw result.error("the rows are not in pattern order; if they are by position, add --sort position");
            }
            waiting.add(result);
        }
    }

    @Override
    public void close() throws IOException {
        for (ShardResult result : results) {
            result.close();
        }
    }
}
