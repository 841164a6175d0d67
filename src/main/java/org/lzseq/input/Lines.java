package org.lzseq.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Strings;

/** Buffered text in which LF, CRLF and CR all end a line. Parsers may read the buffer directly. */
public final class Lines implements Closeable {
    public static final int END = -1;

    /** The longest line that is ever held whole: a header, a pattern or a region. */
    public static final int LONGEST = Strings.LONGEST;

    private static final int DOS_END_MARK = 0x1a;

    final byte[] buffer = new byte[1 << 16];
    int at;
    int limit;

    private final PeekableStream source;
    private final ByteBuilder held = new ByteBuilder();
    private long number = 1;
    private boolean ended;

    /** A file of a kind that lzseq does not read is refused, and so are GFF and VCF unless annotations are wanted. */
    Lines(PeekableStream decompressed, boolean annotations) throws IOException {
        source = FileSniffer.toNarrowText(decompressed, annotations);
    }

    /** Opens text, or the first sheet of a spreadsheet as text. */
    public static Lines open(Path path, boolean annotations) throws IOException {
        InputStream raw = Inputs.open(path);
        try {
            PeekableStream content = FileSniffer.decompress(raw, Inputs.name(path));
            if (content.head().startsWith("PK\3\4")) {
                content = FileSniffer.decompress(Spreadsheet.toText(content, content.name), content.name);
            }
            return new Lines(content, annotations);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    public String name() {
        return source.name;
    }

    public String head() {
        return source.head();
    }

    /** Returns the file and the current line, for a message. */
    public String place() {
        return place(number);
    }

    public String place(long line) {
        return source.name + ", line " + line;
    }

    public long number() {
        return number;
    }

    IOException error(String cause) {
        return new IOException(place() + ": " + cause);
    }

    /** Blames the line that was read last. */
    public IOException errorInLast(String cause) {
        return new IOException(place(number - 1) + ": " + cause);
    }

    public IOException errorInFile(String cause) {
        return source.error(cause);
    }

    int peek() throws IOException {
        return at < limit ? buffer[at] & 0xff : peek(0);
    }

    int peek(int ahead) throws IOException {
        while (at + ahead >= limit && !ended) {
            System.arraycopy(buffer, at, buffer, 0, limit - at);
            limit -= at;
            at = 0;
            int count = source.read(buffer, limit, buffer.length - limit);
            ended = count < 0;
            limit += Math.max(0, count);
        }
        return at + ahead < limit ? buffer[at + ahead] & 0xff : END;
    }

    static boolean endsLine(int character) {
        return character == '\n' || character == '\r' || character == END;
    }

    /** Passes the line end that comes next. */
    void endLine() throws IOException {
        at += peek() == '\r' ? 1 : 0;
        at += peek() == '\n' ? 1 : 0;
        number++;
    }

    /** Passes spaces, tabs, non-breaking spaces and byte-order marks, and returns the next byte. */
    int skipBlanks() throws IOException {
        while (true) {
            int next = peek();
            if (next == ' ' || next == '\t' || next == 0xa0 || next == DOS_END_MARK) {
                at++;
            } else if (next == 0xc2 && peek(1) == 0xa0) {
                at += 2;
            } else if (next == 0xef && peek(1) == 0xbb && peek(2) == 0xbf) {
                at += 3;
            } else {
                return next;
            }
        }
    }

    /** Passes blank lines and comments, and returns the first byte of the next line that is neither. */
    public int skipToContent() throws IOException {
        while (true) {
            int next = skipBlanks();
            if (next == END || !(endsLine(next) || next == ';' || next == '#')) {
                return next;
            }
            skipLine();
        }
    }

    void skipLine() throws IOException {
        while (!endsLine(peek())) {
            at++;
        }
        endLine();
    }

    /** Returns the rest of the line, without its end, in a builder that the next call reuses. */
    ByteBuilder readRest() throws IOException {
        held.truncate(0);
        while (!endsLine(peek())) {
            int from = at;
            while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
                if (buffer[at++] == 0) {
                    throw error("a zero byte: the file is binary or damaged");
                }
            }
            if (held.add(buffer, from, at - from).size() > LONGEST) {
                throw error("the line is longer than the limit of " + LONGEST + " bytes");
            }
        }
        endLine();
        return held;
    }

    /** Returns the next line with every kind of space made plain and invisible marks dropped, or null at the end. */
    public @Nullable String readText() throws IOException {
        if (peek() == END) {
            return null;
        }
        ByteBuilder line = readRest();
        return Cells.plainSpaces(Names.decode(line.array(), line.size()));
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    /** Tells whether the line that comes next starts with some ASCII text. */
    boolean startsWith(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (peek(i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the line that comes next is some ASCII text and no more. */
    boolean isNext(String text) throws IOException {
        return startsWith(text) && endsLine(peek(text.length()));
    }

    /** Returns the next line that {@link #skipToContent} stops at, without the spaces around it, or null at the end. */
    public @Nullable String readContent() throws IOException {
        String line = skipToContent() == END ? null : readText();
        return line == null ? null : line.strip();
    }
}
