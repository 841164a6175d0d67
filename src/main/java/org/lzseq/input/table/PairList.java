package org.lzseq.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lzseq.input.Lines;
import org.lzseq.input.table.PairFile.Pair;
import org.lzseq.primitive.Names;

/** Checks and gathers the pairs of one file, whatever its form, and puts the place into each message. */
final class PairList {
    private final Lines lines;
    private final Consumer<String> warnings;
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> warned = new HashSet<>();

    PairList(Lines lines, Consumer<String> warnings) {
        this.lines = lines;
        this.warnings = warnings;
    }

    /** Returns what is to be searched for a cell: one primer, or alternatives between commas. */
    List<String> primers(long line, String cell) throws IOException {
        List<String> primers = new ArrayList<>();
        for (String written : PrimerText.alternatives(cell)) {
            try {
                primers.add(PrimerText.searched(written));
            } catch (Misreading e) {
                throw new IOException(lines.place(line) + ": " + e.getMessage(), e);
            }
            if (PrimerText.hasStraySpace(written)) {
                throw error(
                        line,
                        Names.quote(written)
                                + " could be one primer or several cells; remove its spaces, or put tabs between all cells");
            }
            String doubt = PrimerText.doubt(written);
            if (doubt != null) {
                warn("sugar", line, doubt);
            }
        }
        return primers;
    }

    /** A pair without a name is numbered by its place in the file. */
    void add(long line, String given, List<String> forward, List<String> reverse, int min, int max) throws IOException {
        String name = given.isEmpty() ? "pair" + (pairs.size() + 1) : given.replace('\t', ' ');
        Pair pair = new Pair(
                name,
                forward.stream().distinct().toList(),
                reverse.stream().distinct().toList(),
                min,
                max);
        int count = pair.forward().size() + pair.reverse().size();
        if (count > PairFile.MOST_PRIMERS) {
            throw error(
                    line,
                    Names.quote(name) + " has " + count + " primers, and the limit for a pair is "
                            + PairFile.MOST_PRIMERS);
        }
        if (max > 0 && min > max) {
            throw error(line, "the minimum length " + min + " is above the maximum " + max);
        }
        if (!names.add(name)) {
            warn("repeat", line, "another pair is named " + Names.quote(name) + " too; each is searched on its own");
        }
        pairs.add(pair);
    }

    /** Gives only the first warning of each kind, since the rows of a file tend to be alike. */
    void warn(String kind, long line, String message) {
        if (warned.add(kind)) {
            warnings.accept(lines.place(line) + ": " + message);
        }
    }

    IOException error(long line, String cause) {
        return new IOException(lines.place(line) + ": " + cause);
    }

    List<Pair> finish() throws IOException {
        if (pairs.isEmpty()) {
            throw lines.errorInFile("the file holds no primer pairs");
        }
        return pairs;
    }
}
