package org.lzseq.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Draws stretches of a FASTA file, evenly over its positions and with a fixed seed, passing over those with ambiguous
 * letters. Arguments: {@code KIND FILE COUNT LENGTH}. The kinds are {@code fasta} and {@code bed}; {@code unique}, which
 * is FASTA from stretches that are not soft-masked; and {@code guides}, which are unique ones before an NGG.
 */
public final class Draw {
    private Draw() {}

    public static void main(String[] args) {
        List<Fasta.Entry> entries = Fasta.read(args[1]);
        int length = Integer.parseInt(args[3]);
        long[] ends =
                entries.stream().mapToLong(entry -> entry.letters().length).toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        boolean protein = new String(entries.get(0).letters(), US_ASCII).indexOf('L') >= 0;
        var plain = Pattern.compile(protein ? "[^BJOUXZ*a-z]+" : "[ACGT]+");
        boolean guides = args[0].equals("guides");
        boolean unique = guides || args[0].equals("unique");
        Random random = new Random(length);
        try (PrintWriter out = new PrintWriter(System.out, false, US_ASCII)) {
            for (int drawn = 0; drawn < Integer.parseInt(args[2]); ) {
                long position = random.nextLong(ends[ends.length - 1]);
                int record = Math.abs(Arrays.binarySearch(ends, position) + 1);
                Fasta.Entry entry = entries.get(record);
                int start = (int) (position - ends[record]) + entry.letters().length;
                if (start + length + (guides ? 3 : 0) <= entry.letters().length) {
                    String text = new String(entry.letters(), start, length, US_ASCII);
                    text = unique ? text : text.toUpperCase(Locale.ROOT);
                    if (plain.matcher(text).matches()
                            && (!guides
                                    || new String(entry.letters(), start + length, 3, US_ASCII).matches("[ACGT]GG"))) {
                        drawn++;
                        out.print(
                                args[0].equals("bed")
                                        ? entry.name() + "\t" + start + "\t" + (start + length) + "\tp" + drawn
                                                + "\t0\t" + (drawn % 2 == 0 ? "+" : "-") + "\n"
                                        : ">p" + drawn + "\n" + text + (guides ? "(NGG)\n" : "\n"));
                    }
                }
            }
        }
    }
}
