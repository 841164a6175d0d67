package org.lzseq.output;

import java.util.ArrayList;
import java.util.List;

/** The header lines of the tables, without their line ends. Whatever writes or recognises one takes it from here. */
public final class Headers {
    /** The column of record names. */
    public static final String RECORD = "seqID";

    public static final String COUNT = "count";

    /** The columns that every table of hits starts with. */
    public static final String HITS = RECORD + "\tpatternName\tpattern\tstrand\tstart\tend\tmatched";

    private static final String PATTERN = "patternName\tpattern\t";

    public static final String COUNTS = PATTERN + COUNT;

    private static final String PAIR = "pairName\t";

    public static final String PRODUCTS =
            RECORD + "\t" + PAIR + "strand\tstart\tend\tlength\tprimers\tforwardMismatches\treverseMismatches";

    public static final String PAIR_COUNTS = PAIR + COUNT;

    private Headers() {}

    public static String pairCounts(boolean byFile) {
        return PAIR + (byFile ? "file" : RECORD) + "\t" + COUNT;
    }

    static String hits(HitColumns columns, boolean context) {
        List<String> names = new ArrayList<>(List.of(HITS));
        names.addAll(columns.names());
        return String.join("\t", names) + (context ? "\tleft\tright" : "");
    }

    public static String list(boolean byFile, boolean counted) {
        return PATTERN + (byFile ? "file" : RECORD) + (counted ? "\t" + COUNT : "");
    }
}
