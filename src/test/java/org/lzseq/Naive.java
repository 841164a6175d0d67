package org.lzseq;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The independent answer: tries every start of every record, on strings, sharing no code with the product. */
final class Naive {
    /** From {@code min} to {@code max} of some letters; the record's end may stand in if {@code orEnd}. */
    record Element(String letters, int min, int max, boolean exact, boolean orEnd) {}

    record Rule(String text, List<Element> elements, boolean atStart, boolean atEnd) {}

    record Row(int motif, int record, long start, long end, boolean minus, int mismatches, String matched) {}

    static final Comparator<Row> BY_POSITION = Comparator.comparingInt(Row::record)
            .thenComparingLong(Row::start)
            .thenComparingLong(Row::end)
            .thenComparing(Row::minus)
            .thenComparingInt(Row::motif);

    private Naive() {}

    static String reverseComplement(String letters, boolean rna) {
        String from = "ACGTURYKMBDHVacgturykmbdhv";
        String to = rna ? "UGCAAYRMKVHDBugcaayrmkvhdb" : "TGCAAYRMKVHDBtgcaayrmkvhdb";
        StringBuilder other = new StringBuilder();
        letters.chars()
                .forEach(letter ->
                        other.append(from.indexOf(letter) < 0 ? (char) letter : to.charAt(from.indexOf(letter))));
        return other.reverse().toString();
    }

    static List<Row> locate(Sample sample, List<Rule> rules, int most, boolean bothStrands) {
        List<Row> rows = new ArrayList<>();
        for (int record = 0; record < sample.entries().size(); record++) {
            Sample.Entry entry = sample.entries().get(record);
            for (boolean minus : bothStrands ? List.of(false, true) : List.of(false)) {
                String strand = minus
                        ? reverseComplement(entry.letters(), entry.letters().startsWith("U"))
                        : entry.letters();
                String text = entry.circular() ? strand + strand : strand;
                String upper = text.toUpperCase(Locale.ROOT);
                char[] folded = (sample.protein() ? upper : upper.replace('U', 'T')).toCharArray();
                int length = strand.length();
                for (int motif = 0; motif < rules.size(); motif++) {
                    Map<Integer, Integer> ends = new HashMap<>();
                    for (int start = 0;
                            start < (rules.get(motif).atStart() ? Math.min(1, length) : length);
                            start++, ends.clear()) {
                        extend(
                                rules.get(motif),
                                0,
                                0,
                                folded,
                                length,
                                start,
                                Math.min(folded.length, start + length),
                                0,
                                most,
                                ends);
                        for (Map.Entry<Integer, Integer> end : ends.entrySet()) {
                            long from = minus ? Math.floorMod(length - end.getKey(), length) : start;
                            rows.add(new Row(
                                    motif,
                                    record,
                                    from,
                                    from + end.getKey() - start,
                                    minus,
                                    end.getValue(),
                                    text.substring(start, end.getKey())));
                        }
                    }
                }
            }
        }
        rows.sort(Comparator.comparingInt(Row::motif).thenComparing(BY_POSITION));
        return rows;
    }

    private static void extend(
            Rule rule,
            int index,
            int taken,
            char[] text,
            int length,
            int at,
            int limit,
            int mismatches,
            int most,
            Map<Integer, Integer> ends) {
        if (index == rule.elements().size()) {
            if (!rule.atEnd() || at == length) {
                ends.merge(at, mismatches, Math::min);
            }
            return;
        }
        Element element = rule.elements().get(index);
        if (taken >= element.min() || (element.orEnd() && at == length)) {
            extend(rule, index + 1, 0, text, length, at, limit, mismatches, most, ends);
        }
        if (taken < element.max() && at < limit) {
            boolean matches = element.letters().indexOf(text[at]) >= 0;
            if (matches || (mismatches < most && !element.exact() && Character.isLetter(text[at]))) {
                extend(rule, index, taken + 1, text, length, at + 1, limit, mismatches + (matches ? 0 : 1), most, ends);
            }
        }
    }
}
