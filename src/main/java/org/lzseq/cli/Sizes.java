package org.lzseq.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lzseq.failure.UsageException;
import org.lzseq.succinct.PackedArray;

/** Amounts of memory and disk, in binary units. */
final class Sizes {
    private Sizes() {}

    /** Reads 512m, 4G, 1.5GB, 2GiB, Nextflow's "6 GB" or "6.GB", or plain bytes. The launcher reads the same forms. */
    static long parse(String text) {
        Matcher size =
                Pattern.compile("(?i)(\\d+(?:\\.\\d+)?)[ .]?(?:([kmgt])i?)?b?").matcher(text);
        if (!size.matches()) {
            throw new UsageException("--max-memory takes a size such as 512m or 4g, not '" + text + "'");
        }
        int power = size.group(2) == null ? 0 : "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
        return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    }

    static String format(long bytes) {
        int power = Math.min(4, Math.max(1, (PackedArray.width(bytes) - 1) / 10));
        return String.format(Locale.ROOT, "%.1f %ciB", Math.scalb((double) bytes, -10 * power), " KMGT".charAt(power));
    }
}
