package org.lzseq.build;

import java.io.IOException;
import java.util.Set;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.input.CircularNames;
import org.lzseq.sequence.RecordTableWriter;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFileWriter;

/**
 * The first step of a build: the records go to disk as symbols, a byte each, with a {@code $} after each record.
 * Changes of case, and between T and U, are noted for {@link Spelling}. Afterwards the alphabet and every record's
 * length are known, so the memory can be planned before any is spent, even for a pipe.
 */
public final class Spool implements SequenceSink {
    private static final byte[] CODES = new byte[128];
    private static final int BLOCK = 1 << 13;

    static {
        for (int character = 0; character < CODES.length; character++) {
            CODES[character] = (byte) Symbols.code(character);
        }
    }

    private final Spill text;
    private final RecordTableWriter records;
    private final LongColumn caseChanges;
    private final LongColumn uracilChanges;
    private final Scratch scratch;
    private final CircularNames circular;
    private final byte[] block = new byte[BLOCK];

    /** Four tables, taken in turn, so that a run of one letter does not wait on one counter. */
    private final long[] characterCounts = new long[4 * CODES.length];

    private long recordStart;
    private long longestRecord;
    private int lowerCase;
    private boolean uracil;

    /**
     * The start of the records since the last T or U, or -1 once this record has had either. A change between the two
     * is dated back to here, so that a whole RNA record complements A to U.
     */
    private long undecidedFrom;

    /** The name {@code all} makes every record circular. */
    public Spool(Scratch scratch, Set<String> circular) {
        this.scratch = scratch;
        this.text = scratch.newSpill();
        this.records = new RecordTableWriter(scratch);
        this.caseChanges = new LongColumn(scratch);
        this.uracilChanges = new LongColumn(scratch);
        this.circular = new CircularNames(circular);
    }

    public void beginFile(String name) throws IOException {
        records.addFile(name);
    }

    @Override
    public void begin(byte[] header, int length) throws IOException {

        recordStart = text.position();
        undecidedFrom = undecidedFrom < 0 ? recordStart : undecidedFrom;
        records.add(header, length, recordStart, circular.match(header, length) != null);
    }

    @Override
    public void residues(byte[] letters, int from, int to) throws IOException {
        for (int start = from; start < to; start += BLOCK) {
            int count = Math.min(BLOCK, to - start);
            // The loop only gathers which symbols came and whether the case bit (0x20) differed. The few blocks with a
            // change are read again.
            int seen = 0;
            int otherCase = 0;
            for (int i = 0; i < count; i++) {
                int letter = letters[start + i] & 0x7f;
                byte code = CODES[letter];
                block[i] = code;
                characterCounts[(i & 3) << 7 | letter]++;
                seen |= 1 << code;
                otherCase |= letter ^ lowerCase;
            }
            if ((otherCase & 0x20) != 0) {
                noteCase(letters, start, count);
            }
            if (Symbols.contains(seen, uracil ? Symbols.T : Symbols.U)) {
                noteUracil(count);
            } else if (Symbols.contains(seen, uracil ? Symbols.U : Symbols.T)) {
                undecidedFrom = -1;
            }
            text.write(block, 0, count);
        }
    }

    private void noteCase(byte[] letters, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            if ((letters[from + i] & 0x20) != lowerCase && letters[from + i] >= 'A') {
                lowerCase ^= 0x20;
                caseChanges.add(text.position() + i);
            }
        }
    }

    private void noteUracil(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            if (block[i] == Symbols.T || block[i] == Symbols.U) {
                if ((block[i] == Symbols.U) != uracil) {
                    uracil = !uracil;
                    uracilChanges.add(undecidedFrom < 0 ? text.position() + i : undecidedFrom);
                }
                undecidedFrom = -1;
            }
        }
    }

    @Override
    public void end() throws IOException {
        longestRecord = Math.max(longestRecord, text.position() - recordStart);
        text.writeByte(Symbols.END);
    }

    /** Returns how often each symbol came, with T and U apart. */
    public long[] counts() {
        long[] counts = new long[Symbols.COUNT];
        counts[Symbols.END] = records.count();
        for (int i = 0; i < characterCounts.length; i++) {
            if (characterCounts[i] > 0) {
                counts[CODES[i % CODES.length]] += characterCounts[i];
            }
        }
        return counts;
    }

    Spill text() {
        return text;
    }

    long longestRecord() {
        return longestRecord;
    }

    LongColumn recordStarts() {
        return records.starts();
    }

    /** Writes the names and the spelling, and returns the number of repeated names. */
    long finish(IndexFileWriter file, SequenceType residues) throws IOException {
        circular.requireAllSeen();
        long repeats = records.finish(file, text.position());
        Spelling.write(
                file, caseChanges, residues.isNucleotide() ? uracilChanges : new LongColumn(scratch), text.position());
        return repeats;
    }
}
