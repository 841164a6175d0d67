package org.lzseq.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lzseq.HolderConsumer;
import org.lzseq.Listener;
import org.lzseq.LzIndex;
import org.lzseq.Motif;
import org.lzseq.Query;

/**
 * Times, in one warm JVM and on one thread, three ways to the records that hold each pattern, and checks that they
 * agree. Arguments: {@code PLAIN.lzi LISTING.lzi PATTERNS}. Prints the best of five rounds, after the hits a pattern, in microseconds a pattern:
 * locating and removing repeats, listing without the sections, and listing with them.
 */
public final class ListingTimes {
    private interface Way {
        void run(HolderConsumer rows) throws IOException;
    }

    private ListingTimes() {}

    public static void main(String[] args) throws IOException {
        LzIndex plain = LzIndex.open(Path.of(args[0]));
        LzIndex listing = LzIndex.open(Path.of(args[1]));
        Query query = Query.of(Motif.read(Path.of(args[2]), plain.alphabet(), false, Listener.SILENT))
                .threads(1);
        List<Way> ways = List.of(
                rows -> distinctRecords(plain, query, rows),
                rows -> plain.list(query, rows),
                rows -> listing.list(query, rows));
        long[] best = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
        Set<Long> digests = new HashSet<>();
        for (int round = 0; round < 5; round++) {
            for (int way = 0; way < best.length; way++) {
                long[] digest = {0};
                long start = System.nanoTime();
                ways.get(way).run((motif, record, count) -> digest[0] = (31 * digest[0] + motif) * 1_000_003 + record);
                best[way] = Math.min(best[way], System.nanoTime() - start);
                digests.add(digest[0]);
            }
        }
        if (digests.size() != 1) {
            throw new IllegalStateException("the lists differ");
        }
        double patterns = query.motifs().size();
        System.out.printf(
                Locale.ROOT,
                "%.0f %.1f %.1f %.1f%n",
                Arrays.stream(plain.count(query)).sum() / patterns,
                best[0] / 1e3 / patterns,
                best[1] / 1e3 / patterns,
                best[2] / 1e3 / patterns);
    }

    private static void distinctRecords(LzIndex index, Query query, HolderConsumer rows) throws IOException {
        int[] last = {-1, -1};
        index.locate(query, hit -> {
            if (hit.motif() != last[0] || hit.record() != last[1]) {
                last[0] = hit.motif();
                last[1] = hit.record();
                try {
                    rows.accept(last[0], last[1], 0);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
    }
}
