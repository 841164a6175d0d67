package org.lzseq.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;

/** Streams FASTA, FASTQ, SAM or BAM into a sink, in constant memory for the first two. */
public final class SequenceReader {
    private final Lines lines;
    private final ResidueLines residues;

    private SequenceReader(Lines lines, SequenceSink sink, @Nullable SequenceType required) {
        this.lines = lines;
        this.residues = new ResidueLines(lines, sink, required);
    }

    /**
     * Reads one file, which must have a record, to its end, and closes it. Without a required alphabet, it returns the
     * place of the first letter that only proteins have, if there is one.
     */
    public static @Nullable String read(
            InputStream raw, String name, @Nullable SequenceType required, SequenceSink sink) throws IOException {
        try (raw;
                PeekableStream source = FileSniffer.decompress(raw, name)) {
            if (Alignments.isBam(source.head()) || Alignments.isSam(source.head())) {
                Alignments.read(source, sink);
                return null;
            }
            SequenceReader reader = new SequenceReader(new Lines(source), sink, required);
            reader.readText();
            return reader.residues.firstProteinLetter();
        }
    }

    private void readText() throws IOException {
        switch (lines.skipToContent()) {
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
                if (next == '/' && lines.peek(1) == '/' && Lines.endsLine(lines.peek(2))) {
                    lines.skipLine();
                } else {
                    residues.readLine();
                }
            }
            residues.endRecord();
        }
    }

    private void readFastq() throws IOException {
        for (int first = lines.skipToContent(); first != Lines.END; first = lines.skipToContent()) {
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
