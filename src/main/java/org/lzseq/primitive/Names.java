package org.lzseq.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Names as strings, without loss. Bytes are read as UTF-8; one that is not part of a valid sequence, as in a legacy
 * code page, becomes the lone surrogate U+DC00 plus its value, and is written back as it was.
 */
public final class Names {
    private static final int ESCAPE = 0xdc00;

    private Names() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, bytes.length);
    }

    public static String decode(byte[] bytes, int length) {
        String plain = new String(bytes, 0, length, UTF_8);
        if (plain.indexOf(0xfffd) < 0) {
            return plain;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer out = CharBuffer.allocate(length);
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (ESCAPE | (in.get() & 0xff)));
        }
        return out.flip().toString();
    }

    public static byte[] encode(String name) {
        int at = nextEscape(name, 0);
        if (at == name.length()) {
            return name.getBytes(UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int from = 0; from <= name.length(); from = at + 1, at = nextEscape(name, from)) {
            out.writeBytes(name.substring(from, at).getBytes(UTF_8));
            if (at < name.length()) {
                out.write(name.charAt(at));
            }
        }
        return out.toByteArray();
    }

    /** Finds the next of U+DC80 to U+DCFF that is not half of a surrogate pair, or else the end. */
    private static int nextEscape(String name, int from) {
        for (int i = from; i < name.length(); i++) {
            if ((name.charAt(i) & 0xff80) == (ESCAPE | 0x80)
                    && (i == 0 || !Character.isHighSurrogate(name.charAt(i - 1)))) {
                return i;
            }
        }
        return name.length();
    }

    /** Quotes user text for a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
    }
}
