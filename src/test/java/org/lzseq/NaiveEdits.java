package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The independent answer for edits: every start is aligned with every end by a plain table, on strings. */
final class NaiveEdits {
    private static final int FAR = 1000;
    private static final Map<Character, String> BASES =
            Map.of('N', "ACGT", 'R', "AG", 'Y', "CT", 'K', "GT", 'M', "AC", 'B', "CGT", 'V', "ACG");
    private static final Map<Character, String> RESIDUES =
            Map.of('X', "ABCDEFGHIJKLMNOPQRSTUVWYZ", 'B', "DN", 'Z', "EQ", 'J', "IL");

    private final Sample sample;
    private final int edits;
    private final int gaps;
    private final int ambiguous;
    private final boolean allEnds;

    NaiveEdits(Sample sample, int edits, int gaps, int ambiguous, boolean allEnds) {
        this.sample = sample;
        this.edits = edits;
        this.gaps = gaps;
        this.ambiguous = ambiguous;
        this.allEnds = allEnds;
    }

    List<Naive.Row> locate(List<Naive.Rule> rules) {
        List<Naive.Row> rows = new ArrayList<>();
        for (int motif = 0; motif < rules.size(); motif++) {
            for (int record = 0; record < sample.entries().size(); record++) {
                for (boolean minus : sample.protein() ? List.of(false) : List.of(false, true)) {
                    locate(motif, rules.get(motif).elements(), record, minus, rows);
                }
            }
        }
        rows.sort(Comparator.comparingInt(Naive.Row::motif).thenComparing(Naive.BY_POSITION));
        return rows;
    }

    /** A ring is written out often enough that one turn in the middle has all the context that it can need. */
    private void locate(int motif, List<Naive.Element> pattern, int record, boolean minus, List<Naive.Row> rows) {
        Sample.Entry entry = sample.entries().get(record);
        int length = entry.letters().length();
        String strand =
                minus ? Naive.reverseComplement(entry.letters(), entry.letters().startsWith("U")) : entry.letters();
        int turnsBefore = entry.circular() && length > 0 ? 2 + (pattern.size() + edits) / length : 0;
        String text = strand.repeat(turnsBefore > 0 ? turnsBefore + 2 : 1);
        String folded = fold(text);
        int[] costs = new int[text.length() + 2];
        int[] lengths = new int[costs.length];
        Arrays.fill(costs, FAR);
        for (int start = 0; start < text.length(); start++) {
            int[] byLength =
                    align(pattern, folded.substring(start, Math.min(text.length(), start + pattern.size() + edits)));
            for (int size = 1; size < byLength.length && size <= length; size++) {
                int end = start + size;
                // Later starts are shorter, and win a tie.
                if (byLength[size] < costs[end]
                        || (byLength[size] == costs[end]
                                && Math.abs(size - pattern.size()) <= Math.abs(lengths[end] - pattern.size()))) {
                    costs[end] = byLength[size];
                    lengths[end] = size;
                }
            }
        }
        for (int end = turnsBefore * length + 1; end <= (turnsBefore + 1) * length; end++) {
            int before = end;
            while (costs[end] < FAR && costs[before] == costs[end] && end - before <= length) {
                before--;
            }
            boolean site = allEnds
                    || costs[end] == 0
                    || (costs[end + 1] > costs[end] && costs[before] > costs[end])
                    || (end - before > length && end == (turnsBefore + 1) * length);
            if (costs[end] <= edits && site) {
                long from = Math.floorMod(minus ? length - end : end - lengths[end], length);
                rows.add(new Naive.Row(
                        motif,
                        record,
                        from,
                        from + lengths[end],
                        minus,
                        costs[end],
                        text.substring(end - lengths[end], end)));
            }
        }
    }

    private String fold(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        return sample.protein() ? upper : upper.replace('U', 'T');
    }

    /** Returns the cost of each prefix of a text. A state is elements read, letters read, gaps, and free matches. */
    private int[] align(List<Naive.Element> pattern, String text) {
        int[] byLength = new int[text.length() + 1];
        Arrays.fill(byLength, FAR);
        explore(pattern, text, new int[] {0, 0, 0, 0}, 0, new HashMap<>(), byLength);
        return byLength;
    }

    private void explore(
            List<Naive.Element> pattern,
            String text,
            int[] state,
            int cost,
            Map<Integer, Integer> seen,
            int[] byLength) {
        int i = state[0];
        int j = state[1];
        if (cost > edits || state[2] > gaps || state[3] > ambiguous) {
            return;
        }
        int key = ((i * 256 + j) * 16 + state[2]) * 16 + state[3];
        if (seen.getOrDefault(key, FAR) <= cost) {
            return;
        }
        seen.put(key, cost);
        if (i == pattern.size()) {
            byLength[j] = Math.min(byLength[j], cost);
        }
        boolean letter = j < text.length() && Character.isLetter(text.charAt(j));
        if (i < pattern.size() && letter) {
            boolean matches = pattern.get(i).letters().indexOf(text.charAt(j)) >= 0;
            if (matches || isLenient(pattern, i)) {
                explore(
                        pattern,
                        text,
                        new int[] {i + 1, j + 1, state[2], state[3]},
                        cost + (matches ? 0 : 1),
                        seen,
                        byLength);
            }
            if (couldBe(text.charAt(j), pattern.get(i))) {
                explore(pattern, text, new int[] {i + 1, j + 1, state[2], state[3] + 1}, cost, seen, byLength);
            }
        }
        if (isLenient(pattern, i)) {
            explore(pattern, text, new int[] {i + 1, j, state[2] + 1, state[3]}, cost + 1, seen, byLength);
        }
        if (letter && (isLenient(pattern, i - 1) || isLenient(pattern, i))) {
            explore(pattern, text, new int[] {i, j + 1, state[2] + 1, state[3]}, cost + 1, seen, byLength);
        }
    }

    private static boolean isLenient(List<Naive.Element> pattern, int i) {
        return i >= 0 && i < pattern.size() && !pattern.get(i).exact();
    }

    private boolean couldBe(char letter, Naive.Element element) {
        return (sample.protein() ? RESIDUES : BASES)
                .getOrDefault(letter, "")
                .chars()
                .anyMatch(meant -> element.letters().indexOf(meant) >= 0);
    }

    /** Replays a CIGAR against a hit's letters, and asserts that it keeps every rule and costs what the hit does. */
    void assertReplays(List<Naive.Element> pattern, String matched, String cigar, int cost) {
        String text = fold(matched);
        String operations = Pattern.compile("(\\d+)([=XID])")
                .matcher(cigar)
                .replaceAll(run -> run.group(2).repeat(Integer.parseInt(run.group(1))));
        int i = 0;
        int j = 0;
        int free = 0;
        for (char operation : operations.toCharArray()) {
            boolean matches =
                    "=X".indexOf(operation) >= 0 && pattern.get(i).letters().indexOf(text.charAt(j)) >= 0;
            free += operation == '=' && !matches ? 1 : 0;
            boolean allowed =
                    switch (operation) {
                        case '=' -> matches || couldBe(text.charAt(j), pattern.get(i));
                        case 'X' -> !matches && isLenient(pattern, i);
                        case 'I' -> isLenient(pattern, i);
                        default -> isLenient(pattern, i - 1) || isLenient(pattern, i);
                    };
            assertTrue(allowed, cigar + " " + matched);
            i += operation == 'D' ? 0 : 1;
            j += operation == 'I' ? 0 : 1;
        }
        assertEquals(
                List.of(pattern.size(), text.length(), cost),
                List.of(i, j, operations.replace("=", "").length()),
                cigar);
        assertTrue(free <= ambiguous && operations.replaceAll("[=X]", "").length() <= gaps, cigar);
    }
}
