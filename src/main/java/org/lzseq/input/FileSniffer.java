package org.lzseq.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Undoes compression and wide encodings, and names files that are of some other kind. All is told from the first bytes,
 * never from the name, so pipes work too.
 */
final class FileSniffer {
    private static final int MOST_LAYERS = 4;

    /** The start of a file, as a regular expression, and what such a file is. */
    private static final String[][] FOREIGN = {
        {"PK\\x03\\x04", "a spreadsheet or a zip archive; save it as text, or unzip it"},
        {"\\xd0\\xcf\\x11\\xe0", "an Excel spreadsheet or a Word document; save it as text"},
        {"%PDF-", "a PDF document; save it as text"},
        {"\\{\\\\rtf", "an RTF document; save it as plain text"},
        {"(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype|html|head|body)", "an HTML page; the download may have failed"},
        {"(\\xef\\xbb\\xbf)?\\s*<\\?xml", "an XML document; export it as FASTA or text"},
        {"(\\xef\\xbb\\xbf)?\\s*LOCUS {2}", "a GenBank file; convert it to FASTA"},
        {"\\x89LZI", "an lzseq index; open it by its name, as an index"},
        {"CRAM[\\x01-\\x04]", "a CRAM file; convert it with 'samtools fasta'"},
        {"\\x43\\x27\\x41\\x1a", "a 2bit file; convert it to FASTA"},
        {"(?s).{257}ustar[ \\x00]", "a tar archive; unpack it"},
        {"##gff-version", "a GFF annotation; convert it to BED or FASTA"},
        {"##fileformat=VCF", "a VCF file; convert it to BED or FASTA"},
        {"version https://git-lfs", "a Git LFS pointer; fetch the file with 'git lfs pull'"},
    };

    private FileSniffer() {}

    /** Decompresses with no bound on memory but the heap's own. */
    static PeekableStream decompress(InputStream raw, String name) throws IOException {
        return decompress(raw, name, Long.MAX_VALUE);
    }

    static PeekableStream decompress(InputStream raw, String name, long budget) throws IOException {
        PeekableStream source = new PeekableStream(raw, name, "cannot read: %s");
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            String kind = compression(source.head());
            if (kind == null) {
                break;
            }
            String problem = "the " + kind + " data is cut off or corrupt (%s); copy or download it again";
            try {
                source = new PeekableStream(Decoders.open(kind, source, budget), name, problem);
            } catch (IOException | RuntimeException e) {
                throw PeekableStream.describe(e, name, problem);
            } catch (LinkageError e) {
                throw source.error("cannot load the " + kind
                        + " decoder, which needs a writable temporary folder; decompress the file first");
            }
        }
        return source;
    }

    private static @Nullable String compression(String head) {
        if (head.startsWith("\u001f\u008b")) {
            return "gzip";
        }
        if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\u0017rE8P", 4))) {
            return "bzip2";
        }
        if (head.startsWith("\u00fd7zXZ")) {
            return "xz";
        }
        return head.startsWith("(\u00b5/\u00fd") || head.startsWith("*M\u0018", 1) ? "zstd" : null;
    }

    /** Returns the text as bytes in which ASCII stands for itself. Narrow encodings pass unchanged. */
    static PeekableStream toNarrowText(PeekableStream source, boolean annotations) throws IOException {
        String charset = wideCharset(source.head());
        PeekableStream text = charset == null
                ? source
                : new PeekableStream(
                        ReaderInputStream.builder()
                                .setReader(new InputStreamReader(
                                        source, Charset.forName(charset).newDecoder()))
                                .setCharset(UTF_8)
                                .get(),
                        source.name,
                        "the " + charset + " text is cut off or malformed; save it as UTF-8");
        String head = text.head();
        for (int i = 0; i < FOREIGN.length && !(head.startsWith(">") || head.startsWith("@")); i++) {
            if (!(annotations && FOREIGN[i][0].startsWith("##"))
                    && Pattern.compile(FOREIGN[i][0]).matcher(head).lookingAt()) {
                throw text.error("this is " + FOREIGN[i][1]);
            }
        }
        return text;
    }

    private static @Nullable String wideCharset(String head) {
        if (head.startsWith("\u00ff\u00fe")) {
            return head.startsWith("\0\0", 2) ? "UTF-32LE" : "UTF-16LE";
        }
        if (head.startsWith("\u00fe\u00ff")) {
            return "UTF-16BE";
        }
        if (head.startsWith("\0\0\u00fe\u00ff")) {
            return "UTF-32BE";
        }
        if (head.length() < 4 || head.charAt(0) + head.charAt(1) == 0 || head.charAt(2) + head.charAt(3) == 0) {
            return null;
        }
        return head.charAt(1) + head.charAt(3) == 0
                ? "UTF-16LE"
                : head.charAt(0) + head.charAt(2) == 0 ? "UTF-16BE" : null;
    }
}
