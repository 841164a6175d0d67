package org.lzseq.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.sequence.SequenceSink;

/** Streams FASTA, FASTQ, SAM or BAM into a sink, in constant memory for the first two. */
public final class SequenceReader {
    /** What BioMart writes in place of a sequence that it does not have. */
    private static final List<String> PLACEHOLDERS =
            List.of("Sequence unavailable", "No UTR is annotated for this transcript");

    /** A first header of PIR, and after its title a sequence that ends in a star; or else a title that is no sequence. */
    private static final Pattern PIR = Pattern.compile(
            "(?s)\\s*>(P1|F1|DL|DC|RL|RC|N1|N3|XX);[^\\r\\n]*\\R([^>]*\\R[^>]*\\*|[^\\r\\n]*[a-z]+[ :,][^\\r\\n]*\\R|\\R).*");

    /** Up to three lines of words before the first header. A line that could be a sequence is no title. */
    private static final Pattern TITLE = Pattern.compile(
            "(?s)(\\s*(?![A-Z*\\d\\s.-]{12,}\\R|[ACGTUNacgtun\\s]+\\R|[A-Za-z]{16,}\\R|[A-Z]+\\R)[^>\\r\\n\\x00]++\\R){1,3}\\s*>.*");

    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Lines lines;
    private final ResidueLines residues;

    private SequenceReader(Lines lines, SequenceSink sink, ReadOptions options) {
        this.warnings = options.warnings();
        this.lines = lines;
        this.residues = new ResidueLines(lines, sink, options.required());
    }

    /**
     * Reads one file, which must have a record, to its end, and closes it. Without a required alphabet, it returns the
     * place of the first letter that only proteins have, if there is one.
     */
    public static @Nullable String read(InputStream raw, String name, ReadOptions options, SequenceSink sink)
            throws IOException {
        try (raw;
                PeekableStream source = FileSniffer.decompress(raw, name, options.budget())) {
            if (Alignments.isBam(source.head()) || Alignments.isSam(source.head())) {
                Alignments.read(source, options, sink);
                return null;
            }
            SequenceReader reader = new SequenceReader(new Lines(source, false), sink, options);
            reader.readText();
            return reader.residues.firstProteinLetter();
        }
    }

    private void readText() throws IOException {
        int first = lines.skipToContent();
        if (PIR.matcher(lines.head()).matches()) {
            throw lines.error("this is PIR (NBRF), whose second line is a title; convert it to FASTA");
        }
        if (first != '>' && first != '@' && TITLE.matcher(lines.head()).matches()) {
            warnOnce("the text before the first '>' is taken for a title, and passed over");
            for (; first != '>' && first != Lines.END; first = lines.skipToContent()) {
                lines.skipLine();
            }
        }
        switch (first) {
            case '>' -> readFasta();
            case '@' -> readFastq();
            case Lines.END -> throw lines.errorInFile("the file is empty: it holds no sequences");
            default -> throw lines.error(notSequence());
        }
    }

    private String notSequence() {
        String head = lines.head();
        if (head.startsWith("ID   ")) {
            return "this is an EMBL or UniProt flat file; convert it to FASTA";
        }
        String kind = head.indexOf(0) >= 0
                ? "binary data"
                : head.matches("(?s)[^\\r\\n]*[\\t,;].*") ? "a table or a spreadsheet export" : "other text";
        return "not FASTA or FASTQ, but " + kind + "; a record starts with a '>' or '@' line";
    }

    private void readFasta() throws IOException {
        while (lines.peek() != Lines.END) {
            residues.beginRecord();
            for (int next = lines.skipToContent(); next != '>' && next != Lines.END; next = lines.skipToContent()) {
                if (next == '/' && lines.isNext("//")) {
                    lines.skipLine();
                } else if (lines.peek(1) >= 'a' && next < 'a' && isPlaceholder()) {
                    warnOnce(
                            "this line says that the record has no sequence, so it is left empty; so are any later ones like it");
                    lines.skipLine();
                } else {
                    if (next == '-' && lines.isNext("--")) {
                        warnOnce(
                                "a lone '--' is read as two gaps; if it is grep's separator, remove it, or use grep --no-group-separator");
                    }
                    residues.readLine();
                }
            }
            residues.endRecord();
        }
    }

    private boolean isPlaceholder() throws IOException {
        for (String placeholder : PLACEHOLDERS) {
            if (lines.startsWith(placeholder)) {
                return true;
            }
        }
        return false;
    }

    private void warnOnce(String message) {
        if (warned.add(message)) {
            warnings.accept(lines.place() + ": " + message);
        }
    }

    private void readFastq() throws IOException {
        for (int first = lines.skipToContent(); first != Lines.END; first = lines.skipToContent()) {
            if (lines.isNext("--")) {
                // grep puts this between the records that it finds.
                lines.skipLine();
                continue;
            }
            if (first != '@') {
                throw lines.error(
                        "expected a FASTQ header, starting with '@'; the record before may have the wrong number of qualities");
            }
            long header = lines.number();
            residues.beginRecord();
            for (int next = lines.skipToContent(); next != '+'; next = lines.skipToContent()) {
                if (next == Lines.END || next == '@') {
                    throw new IOException(lines.place(header) + ": the FASTQ record is cut short: it has no '+' line");
                }
                residues.readLine();
            }
            lines.skipLine();
            skipQualities(lines, header, residues.endRecord());
        }
    }

    /** The qualities are counted, never told by their first character, which may be {@code @} or {@code +}. */
    public static void skipQualities(Lines lines, long header, long length) throws IOException {
        long qualities = 0;
        while (qualities < length && lines.peek() != Lines.END) {
            qualities += countQualities(lines);
        }
        if (qualities != length) {
            throw new IOException(lines.place(header) + ": the FASTQ record has " + length
                    + " bases but not as many qualities; it is cut short or damaged");
        }
    }

    private static long countQualities(Lines lines) throws IOException {
        long count = 0;
        for (int next = lines.skipBlanks(); !Lines.endsLine(next); next = lines.skipBlanks()) {
            int from = lines.at;
            while (lines.at < lines.limit && lines.buffer[lines.at] > ' ') {
                lines.at++;
            }
            if (lines.at == from) {
                throw lines.error("byte 0x" + Integer.toHexString(next) + " is not a quality; the file is damaged");
            }
            count += lines.at - from;
        }
        lines.endLine();
        return count;
    }
}
