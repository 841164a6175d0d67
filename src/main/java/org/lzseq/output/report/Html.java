package org.lzseq.output.report;

import java.util.Locale;

/** Builds markup in which every string that is filled in is escaped. */
final class Html {
    private static final int LONGEST_TEXT = 120;

    private final StringBuilder text = new StringBuilder();

    /** Appends a format of trusted markup. Strings among the values are escaped, and shortened if long. */
    @SuppressWarnings("AnnotateFormatMethod")
    Html add(String format, Object... values) {
        Object[] safe = values.clone();
        for (int i = 0; i < safe.length; i++) {
            if (safe[i] instanceof String string) {
                safe[i] = escape(string);
            }
        }
        text.append(String.format(Locale.ROOT, format, safe));
        return this;
    }

    Html markup(String trusted) {
        text.append(trusted);
        return this;
    }

    private static String escape(String string) {
        String shown = string.length() <= LONGEST_TEXT
                ? string
                : string.substring(0, LONGEST_TEXT / 2) + "\u2026"
                        + string.substring(string.length() - LONGEST_TEXT / 2);
        StringBuilder escaped = new StringBuilder();
        shown.codePoints().forEach(point -> {
            if ("&<>\"'".indexOf(point) >= 0) {
                escaped.append("&#").append(point).append(';');
            } else {
                escaped.appendCodePoint(
                        point < ' ' || Character.getType(point) == Character.SURROGATE ? 0xfffd : point);
            }
        });
        return escaped.toString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
