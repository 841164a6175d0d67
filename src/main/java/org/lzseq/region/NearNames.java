package org.lzseq.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lzseq.failure.Setting;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.Names;

/** Suggests record names for one that is not there. */
final class NearNames {
    private static final int MOST_LOOKED_AT = 200_000;
    private static final int MOST_SHOWN = 3;

    private NearNames() {}

    static String suggest(Corpus corpus, String wanted) {
        String core = core(wanted);
        List<String> same = new ArrayList<>();
        List<String> close = new ArrayList<>();
        for (int record = 0;
                record < Math.min(corpus.recordCount(), MOST_LOOKED_AT) && same.size() < MOST_SHOWN;
                record++) {
            String name = Names.decode(corpus.name(record));
            String other = core(name);
            if (other.equals(core)) {
                same.add(Names.quote(name));
            } else if (close.size() < MOST_SHOWN
                    && core.length() > 3
                    && (other.contains(core) || isOneEditApart(core, other))) {
                close.add(Names.quote(name));
            }
        }
        List<String> near = same.isEmpty() ? close : same;
        return near.isEmpty()
                ? "'" + Setting.RECORD_NAMES + "' lists the names"
                : "did you mean " + String.join(" or ", near) + "?"
                        + (near.get(0).contains("|" + wanted + "|")
                                        || near.get(0).contains(wanted + ".")
                                ? " " + Setting.LOOSE_NAMES + " finds such names"
                                : "");
    }

    /** Drops what differs between the usual spellings of one name: case, "chr" and a version. */
    private static String core(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int dot = lower.lastIndexOf('.');
        boolean versioned = dot > 3 && RegionParser.number(lower.substring(dot + 1)) >= 0;
        String core = lower.substring(lower.startsWith("chr") ? 3 : 0, versioned ? dot : lower.length());
        return core.equals("mt") ? "m" : core;
    }

    private static boolean isOneEditApart(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int same = 0;
        while (same < shorter && a.charAt(same) == b.charAt(same)) {
            same++;
        }
        for (int back = 1; same < shorter && a.charAt(a.length() - back) == b.charAt(b.length() - back); back++) {
            same++;
        }
        return Math.max(a.length(), b.length()) - same <= 1;
    }
}
