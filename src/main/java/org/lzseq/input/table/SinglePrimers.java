package org.lzseq.input.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.table.PrimerName.Side;
import org.lzseq.primitive.Names;

/** Pairs up primers that are listed one by one, by their {@link PrimerName}s. */
final class SinglePrimers {
    /** The reference is that of a BED row, and otherwise empty. Primers on different references never pair. */
    private record Single(long line, String name, PrimerName parts, String reference, List<String> primers) {}

    private final PairList pairs;
    private final List<Single> singles = new ArrayList<>();

    SinglePrimers(PairList pairs) {
        this.pairs = pairs;
    }

    /** Takes the side that the file states beside the name, if it does. */
    void add(long line, String name, @Nullable Side stated, String reference, String written) throws IOException {
        if (name.isEmpty()) {
            throw pairs.error(line, "a primer has neither a partner nor a name; write a row as: name forward reverse");
        }
        // A bare P2 is as likely a pair that lacks a primer as a probe.
        PrimerName parts = name.matches("(?i)p\\d+") ? null : PrimerName.parse(name);
        if (stated == Side.PROBE
                || (parts != null && parts.side() == Side.PROBE && (stated == null || !reference.isEmpty()))) {
            pairs.warn("probe", line, Names.quote(name) + " is taken for a probe; probes are not searched");
            return;
        }
        // Beside a stated side, a gene's name such as EGFR or TNF is whole.
        if (stated != null && (parts == null || parts.side() == Side.PROBE || name.matches("[A-Z0-9]*[A-Z][FR]\\d*"))) {
            parts = new PrimerName(name, stated, "");
        }
        if (parts == null) {
            throw pairs.error(
                    line,
                    Names.quote(name)
                            + " has one primer, and its name tells no side; write a row as: name forward reverse, or end the names in _F and _R");
        }
        if (stated != null && stated != parts.side()) {
            throw pairs.error(line, "the name " + Names.quote(name) + " contradicts the strand or direction beside it");
        }
        if (written.isEmpty()) {
            throw pairs.error(line, Names.quote(name) + " has no sequence; give it one or remove it");
        }
        singles.add(new Single(line, name, parts, reference, pairs.primers(line, written)));
    }

    void pairUp() throws IOException {
        if (isOnePairByPosition()) {
            String name = singles.get(0).name() + "-" + singles.get(1).name();
            pairs.warn(
                    "position",
                    singles.get(0).line(),
                    "the names differ, but the only two primers are taken as the pair " + Names.quote(name));
            addPair(name, singles);
            return;
        }
        Collection<List<Single>> amplicons = grouped(
                singles, single -> single.reference() + "\t" + single.parts().stem());
        Map<String, Long> uses = amplicons.stream()
                .collect(groupingBy(group -> group.get(0).parts().stem(), counting()));
        for (List<Single> amplicon : amplicons) {
            Single first = amplicon.get(0);
            String stem = first.parts().stem();
            addAmplicon(uses.getOrDefault(stem, 0L) > 1 ? first.reference() + ":" + stem : stem, amplicon);
        }
    }

    /** Primers such as 27F and 1492R are named for where they bind, so only a file of two shows that they pair. */
    private boolean isOnePairByPosition() {
        return singles.size() == 2
                && hasBothSides(singles)
                && !singles.get(0).parts().stem().equals(singles.get(1).parts().stem())
                && singles.stream()
                        .allMatch(single -> single.reference().isEmpty()
                                && single.parts().stem().matches(".*\\d\\d"));
    }

    /** x_F1, x_R1, x_F2 and x_R2 are two pairs if every number has both sides, and otherwise alternatives. */
    private void addAmplicon(String stem, List<Single> amplicon) throws IOException {
        checkRepeats(stem, amplicon);
        Collection<List<Single>> numbered =
                grouped(amplicon, single -> single.parts().number());
        long line = amplicon.get(0).line();
        if (numbered.size() > 1 && numbered.stream().allMatch(SinglePrimers::hasBothSides)) {
            pairs.warn(
                    "numbers",
                    line,
                    "primers such as " + Names.quote(amplicon.get(0).name())
                            + " are paired number by number; to pair them in every way, end their names in _F and _F_alt");
            for (List<Single> group : numbered) {
                String number = group.get(0).parts().number();
                addPair(number.isEmpty() || stem.isEmpty() ? stem : stem + "_" + number, group);
            }
            return;
        }
        addPair(stem, amplicon);
        if (numbered.size() > 1 && amplicon.size() > 2) {
            pairs.warn(
                    "alternatives",
                    line,
                    "the numbers of " + Names.quote(stem)
                            + " do not pair up, so its primers are taken as alternatives and paired in every way");
        }
    }

    /** The same name twice may be two assays of one gene. A bare F or R twice surely is. */
    private void checkRepeats(String stem, List<Single> amplicon) throws IOException {
        Set<String> seen = new HashSet<>();
        for (Single single : amplicon) {
            if (!seen.add(single.name() + single.parts().side())) {
                String cause = "another primer is named " + Names.quote(single.name()) + " too; ";
                if (stem.isEmpty()) {
                    throw pairs.error(single.line(), cause + "name partners as x_F and x_R");
                }
                pairs.warn("twice", single.line(), cause + "they are taken as alternatives");
            }
        }
    }

    private void addPair(String name, List<Single> group) throws IOException {
        Single first = group.get(0);
        if (!hasBothSides(group)) {
            throw pairs.error(
                    first.line(),
                    Names.quote(first.name()) + " has no "
                            + (first.parts().side() == Side.FORWARD ? "reverse" : "forward")
                            + " primer of the same name; name partners as x_F and x_R, or write a row as: name forward reverse");
        }
        pairs.add(first.line(), name, primers(group, Side.FORWARD), primers(group, Side.REVERSE), 0, 0);
    }

    private static Collection<List<Single>> grouped(List<Single> singles, Function<Single, String> key) {
        return singles.stream()
                .collect(groupingBy(key, LinkedHashMap::new, toList()))
                .values();
    }

    private static boolean hasBothSides(List<Single> group) {
        return group.stream()
                .anyMatch(
                        single -> single.parts().side() != group.get(0).parts().side());
    }

    private static List<String> primers(List<Single> group, Side side) {
        return group.stream()
                .filter(single -> single.parts().side() == side)
                .flatMap(single -> single.primers().stream())
                .toList();
    }
}
