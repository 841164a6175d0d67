package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.URLDecoder;
import java.net.URLEncoder;
import org.lzseq.primitive.Names;

/**
 * A pattern's or a primer pair's name with its place in its file, as {@code 7:Eco+RI}. Names may repeat, so only the place tells
 * where a shard's rows belong. The name is URL-encoded, to be one word of a FASTA header.
 *
 * @param name the name's bytes, one character each
 */
public record NumberedName(int number, String name) {
    public static String format(int number, String name) {
        return number + ":" + URLEncoder.encode(new String(Names.encode(name), ISO_8859_1), ISO_8859_1);
    }

    /** Returns the name as it was before {@link #format}. */
    String original() {
        return Names.decode(name.getBytes(ISO_8859_1));
    }

    /** Throws {@link IllegalArgumentException} for text that {@link #format} does not give. */
    static NumberedName parse(String text) {
        int colon = text.indexOf(':');
        int number = Integer.parseInt(text, 0, Math.max(0, colon), 10);
        if (number < 1) {
            throw new IllegalArgumentException(text);
        }
        return new NumberedName(number, URLDecoder.decode(text.substring(colon + 1), ISO_8859_1));
    }
}
