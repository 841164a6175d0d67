package org.lzseq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Asserts that every kind of query gives what follows from the naive hits. */
final class Agreement {
    private record Listed(int motif, int record, long count) {}

    private Agreement() {}

    static Query query(List<Naive.Rule> rules) {
        return Query.of(rules.stream().map(Naive.Rule::text).toArray(String[]::new));
    }

    static List<Naive.Row> locate(LzIndex index, Query query) throws IOException {
        List<Naive.Row> rows = new ArrayList<>();
        index.locate(
                query,
                hit -> rows.add(new Naive.Row(
                        hit.motif(),
                        hit.record(),
                        hit.start(),
                        hit.end(),
                        hit.isMinus(),
                        hit.mismatches(),
                        hit.matched())));
        return rows;
    }

    static <T> void assertSame(List<T> expected, List<T> actual, String what) {
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            assertEquals(expected.get(i), actual.get(i), what);
        }
        assertEquals(expected.size(), actual.size(), what);
    }

    static void assertHits(LzIndex index, Query query, List<Naive.Row> expected) throws IOException {
        String what = query.motifs().stream().map(Motif::pattern).toList().toString();
        assertSame(expected, locate(index, query), what);
        long[] counts = new long[query.motifs().size()];
        expected.forEach(row -> counts[row.motif()]++);
        assertArrayEquals(counts, index.count(query), what);
        List<Listed> found = new ArrayList<>();
        index.list(query, (motif, record, count) -> found.add(new Listed(motif, record, count)));
        assertSame(uncounted(counted(expected, record -> record)), found, what);
    }

    static void assertEverything(Sample sample, LzIndex index, Query query, List<Naive.Row> expected)
            throws IOException {
        assertHits(index, query, expected);
        assertSame(
                expected.stream().sorted(Naive.BY_POSITION).toList(),
                locate(index, query.sortByPosition(true)),
                "by position");
        List<Naive.Row> some = locate(index, query.maxHits(3));
        assertTrue(new HashSet<>(expected).containsAll(some));
        assertEquals(some, locate(index, query.maxHits(3).threads(1)));
        assertEquals(
                firstOfEach(expected, Naive.Row::motif, 3).stream()
                        .map(Naive.Row::motif)
                        .toList(),
                some.stream().distinct().map(Naive.Row::motif).toList());
        assertTable(sample, index, query, expected);
        try (Stream<Match> matches = index.matches(query)) {
            assertSame(
                    expected,
                    matches.map(match -> new Naive.Row(
                                    match.motifIndex(),
                                    match.record(),
                                    match.start(),
                                    match.end(),
                                    match.isMinus(),
                                    match.mismatches(),
                                    match.matched()))
                            .toList(),
                    "matches");
        }
        List<Naive.Row> inside = insidePhrases(sample, index, expected);
        assertListings(index, query, expected, inside, record -> record);
        assertListings(
                index,
                query.byFile(true),
                expected,
                inside,
                record -> sample.entries().get(record).file());
    }

    private static void assertTable(Sample sample, LzIndex index, Query query, List<Naive.Row> expected)
            throws IOException {
        List<String> rows = new ArrayList<>(
                List.of("seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\tmismatches\tleft\tright"));
        for (Naive.Row row : expected) {
            Sample.Entry entry = sample.entries().get(row.record());
            String before = slice(entry, row.start() - 4, row.start());
            String after = slice(entry, row.end(), row.end() + 4);
            boolean rna = entry.letters().startsWith("U");
            String pattern = query.motifs().get(row.motif()).pattern();
            rows.add(String.join(
                    "\t",
                    entry.name(),
                    pattern,
                    pattern,
                    row.minus() ? "-" : "+",
                    "" + (row.start() + 1),
                    "" + row.end(),
                    row.matched(),
                    "" + row.mismatches(),
                    row.minus() ? Naive.reverseComplement(after, rna) : before,
                    row.minus() ? Naive.reverseComplement(before, rna) : after));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        index.writeTable(query, true, 4, out);
        assertSame(rows, out.toString(UTF_8).lines().toList(), "table");
    }

    static String slice(Sample.Entry entry, long from, long to) {
        StringBuilder letters = new StringBuilder();
        int length = entry.letters().length();
        for (long at = from; at < to; at++) {
            if (entry.circular() ? length > 0 : at >= 0 && at < length) {
                letters.append(entry.letters().charAt(Math.floorMod(at, length)));
            }
        }
        return letters.toString();
    }

    private static void assertListings(
            LzIndex index, Query query, List<Naive.Row> hits, List<Naive.Row> inside, IntUnaryOperator recordOf)
            throws IOException {
        List<Listed> expected = counted(hits, recordOf);
        List<Listed> found = new ArrayList<>();
        HolderConsumer keep = (motif, record, count) -> found.add(new Listed(motif, record, count));
        index.listCounts(query, keep);
        assertSame(expected, found, "counts");
        found.clear();
        index.listTop(query, 2, keep);
        List<Listed> ranked = expected.stream()
                .sorted(Comparator.comparingInt(Listed::motif).thenComparingLong(row -> -row.count()))
                .toList();
        assertSame(firstOfEach(ranked, Listed::motif, 2), found, "top");
        found.clear();
        index.listAsFound(query, (motif, record) -> found.add(new Listed(motif, record, 0)));
        found.sort(Comparator.comparingInt(Listed::motif).thenComparingInt(Listed::record));
        assertSame(uncounted(expected), found, "as found");
        found.clear();
        index.list(query.maxHits(2), keep);
        assertEquals(
                firstOfEach(expected, Listed::motif, 2).size(),
                found.stream().distinct().count());
        assertTrue(new HashSet<>(uncounted(expected)).containsAll(found));
        found.clear();
        index.list(query.quick(true), keep);
        assertTrue(new HashSet<>(uncounted(expected)).containsAll(found), "quick lists a record without a hit");
        assertTrue(
                new HashSet<>(found).containsAll(uncounted(counted(inside, recordOf))),
                "quick misses a hit inside a phrase");
    }

    /** Returns the hits that lie within one phrase of a naive LZ78 parse, which starts afresh in each index. */
    private static List<Naive.Row> insidePhrases(Sample sample, LzIndex index, List<Naive.Row> hits)
            throws IOException {
        List<BitSet> phraseStarts = new ArrayList<>();
        for (IndexInfo info : index.info()) {
            assertEquals(1, info.parts(), "the naive parse knows nothing of parts");
            Set<String> phrases = new HashSet<>();
            for (int i = 0; i < info.records(); i++) {
                String upper =
                        sample.entries().get(phraseStarts.size()).letters().toUpperCase(Locale.ROOT);
                String text = sample.protein() ? upper : upper.replace('U', 'T');
                BitSet starts = new BitSet();
                for (int from = 0, to = 1; to <= text.length(); to++) {
                    if (phrases.add(text.substring(from, to))) {
                        starts.set(to);
                        from = to;
                    }
                }
                starts.set(text.length());
                phraseStarts.add(starts);
            }
        }
        return hits.stream()
                .filter(hit -> phraseStarts.get(hit.record()).nextSetBit((int) hit.start() + 1) >= hit.end())
                .toList();
    }

    private static List<Listed> counted(List<Naive.Row> rows, IntUnaryOperator recordOf) {
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        rows.forEach(row -> counts.merge(List.of(row.motif(), recordOf.applyAsInt(row.record())), 1L, Long::sum));
        return counts.entrySet().stream()
                .map(entry -> new Listed(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .toList();
    }

    private static List<Listed> uncounted(List<Listed> rows) {
        return rows.stream()
                .map(row -> new Listed(row.motif(), row.record(), 0))
                .toList();
    }

    private static <T> List<T> firstOfEach(List<T> rows, Function<T, Integer> motif, int most) {
        Map<Integer, Integer> seen = new HashMap<>();
        return rows.stream()
                .filter(row -> seen.merge(motif.apply(row), 1, Integer::sum) <= most)
                .toList();
    }
}
