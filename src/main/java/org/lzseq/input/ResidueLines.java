package org.lzseq.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.RecordTable;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** Reads header and sequence lines into a sink, for FASTA and FASTQ alike. */
final class ResidueLines {
    private static final byte RESIDUE = 1;

    /** A letter that only proteins have, until the first one has been noted. */
    private static final byte TELLING = 2;

    private final Lines lines;
    private final SequenceSink sink;
    private final @Nullable SequenceType required;
    private final byte[] kinds = new byte[256];
    private final byte[] pending = new byte[1 << 16];
    private int filled;
    private long length;
    private @Nullable String firstProteinLetter;

    ResidueLines(Lines lines, SequenceSink sink, @Nullable SequenceType required) {
        this.lines = lines;
        this.sink = sink;
        this.required = required;
        allow(required == null ? SequenceType.PROTEIN : required, required == null ? TELLING : RESIDUE);
        allow(SequenceType.DNA, RESIDUE);
    }

    private void allow(SequenceType residues, byte kind) {
        for (int character = 0; character < 128; character++) {
            int symbol = Symbols.code(character);
            if (symbol >= 0 && Symbols.contains(residues.symbols(), symbol)) {
                kinds[character] = kind;
            }
        }
    }

    @Nullable
    String firstProteinLetter() {
        return firstProteinLetter;
    }

    /** Reads a header line, from its {@code >} or {@code @}. */
    void beginRecord() throws IOException {
        char mark = (char) lines.buffer[lines.at++];
        lines.skipBlanks();
        ByteBuilder header = lines.readRest();
        int size = header.size();
        while (size > 0 && (header.array()[size - 1] & 0xff) <= ' ') {
            size--;
        }
        if (RecordTable.nameLength(header.array(), size) == 0) {
            throw lines.errorInLast("a bare '" + mark + "' without a name; give the record one");
        }
        sink.begin(header.array(), size);
        length = 0;
    }

    /** Returns the record's length. */
    long endRecord() throws IOException {
        flush();
        sink.end();
        return length;
    }

    /** Reads a line of residues, which may be in groups and have a position number before or after. */
    void readLine() throws IOException {
        long before = length + filled;
        boolean numbered = false;
        for (int next = copyResidues(); !Lines.endsLine(next); next = copyResidues()) {
            int following = lines.skipBlanks();
            boolean atStart = length + filled == before;
            if (isDigit(following) && (atStart ? !numbered : following != next)) {
                numbered = true;
                skipNumber(atStart);
            } else if (following == next) {
                explain(next);
            }
        }
        if (numbered && length + filled == before) {
            throw lines.error("a number without residues; is this a sequence file?");
        }
        lines.endLine();
    }

    private void skipNumber(boolean atStart) throws IOException {
        int first = lines.peek();
        while (isDigit(lines.peek())) {
            lines.at++;
        }
        int next = lines.peek();
        int following = lines.skipBlanks();
        if (!Lines.endsLine(following) && !(atStart && following != next)) {
            throw notResidue(first);
        }
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Copies residues up to the first other byte, and returns that. */
    private int copyResidues() throws IOException {
        while (lines.peek() != Lines.END) {
            byte[] buffer = lines.buffer;
            int from = lines.at;
            int limit = Math.min(lines.limit, from + pending.length - filled);
            int at = skipPlainLetters(buffer, from, limit);
            while (at < limit && kinds[buffer[at] & 0xff] == RESIDUE) {
                at++;
            }
            System.arraycopy(buffer, from, pending, filled, at - from);
            filled += at - from;
            lines.at = at;
            if (filled == pending.length) {
                flush();
            }
            if (at < limit) {
                return buffer[at] & 0xff;
            }
        }
        return Lines.END;
    }

    /** Passes, eight at a time, letters that are surely residues: A, C, G and T or, in proteins, any. */
    private int skipPlainLetters(byte[] buffer, int from, int limit) {

        boolean anyLetter = kinds['E'] == RESIDUE;
        int at = from;
        for (; at + Long.BYTES <= limit; at += Long.BYTES) {
            long eight = LittleEndian.getLong(buffer, at);
            long lower = eight | 0x20 * BitPlanes.ONES;
            // The first sum reaches a byte's top bit from 'a' on, and the second past 'z'.
            long odd = (eight | ~(lower + (128 - 'a') * BitPlanes.ONES) | (lower + (127 - 'z') * BitPlanes.ONES))
                    & BitPlanes.TOPS;
            odd |= anyLetter ? 0 : BitPlanes.others(eight & 0x1f * BitPlanes.ONES);
            if (odd != 0) {
                return at + Long.numberOfTrailingZeros(odd) / Byte.SIZE;
            }
        }
        return at;
    }

    private void explain(int character) throws IOException {
        if (kinds[character] != TELLING) {
            throw notResidue(character);
        }
        firstProteinLetter = lines.place() + ": '" + (char) character + "'";
        allow(SequenceType.PROTEIN, RESIDUE);
    }

    private IOException notResidue(int character) {
        if (character == '>' || character == '@') {
            return lines.error("'" + (char) character
                    + "' inside a sequence; if files were joined with cat, one may lack its last newline");
        }
        if (character == '$') {
            return lines.error("'$' in a sequence; lzseq keeps it for the ends of records, so remove it");
        }
        if (required != null && Symbols.code(character) >= 0) {
            return lines.error("'" + (char) character + "' is not a letter of " + required.label() + "; check "
                    + Setting.ALPHABET);
        }
        String shown = character > ' ' && character < 127
                ? "'" + (char) character + "'"
                : "byte 0x" + Integer.toHexString(character);
        return lines.error(shown + " is not a residue; if this line is a header, start it with '>'");
    }

    private void flush() throws IOException {
        sink.residues(pending, 0, filled);
        length += filled;
        filled = 0;
    }
}
