package org.lzseq.build;

import java.io.IOException;
import java.util.Set;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.input.CircularNames;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;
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
    private final byte[] block = new byte[BLOCK + Long.BYTES];

    /** Symbols are counted two at a time, by the two bytes that they make. A last odd one pairs with {@code $}. */
    private final long[] pairCounts = new long[Symbols.COUNT << Byte.SIZE];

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
        long recordStart = text.position();
        undecidedFrom = undecidedFrom < 0 ? recordStart : undecidedFrom;
        records.add(header, length, recordStart, circular.match(header, length) != null);
    }

    @Override
    public void residues(byte[] letters, int from, int to) throws IOException {
        for (int start = from; start < to; start += BLOCK) {
            int count = Math.min(BLOCK, to - start);
            if (encode(letters, start, count)) {
                noteCase(letters, start, count);
            }
            LittleEndian.putLong(block, count, 0);
            countPairs(count);
            if (holds(uracil ? Symbols.T : Symbols.U, count)) {
                noteUracil(count);
            } else if (undecidedFrom >= 0 && holds(uracil ? Symbols.U : Symbols.T, count)) {
                undecidedFrom = -1;
            }
            text.write(block, 0, count);
        }
    }

    /** Turns letters into symbols, eight at a time, and returns whether any may be in the other case. */
    private boolean encode(byte[] letters, int from, int count) {
        long otherCase = 0;
        long notLetters = 0;
        int whole = count - count % Long.BYTES;
        for (int i = 0; i < whole; i += Long.BYTES) {
            long eight = LittleEndian.getLong(letters, from + i);
            // A letter has bit 6 set, bit 5 for lower case, and its symbol in the rest.
            LittleEndian.putLong(block, i, eight & 0x1f * BitPlanes.ONES);
            otherCase |= eight ^ lowerCase * BitPlanes.ONES;
            notLetters |= ~eight;
        }
        for (int i = (notLetters & 0x40 * BitPlanes.ONES) == 0 ? whole : 0; i < count; i++) {
            block[i] = CODES[letters[from + i] & 0x7f];
            otherCase |= letters[from + i] ^ lowerCase;
        }
        return (otherCase & 0x20 * BitPlanes.ONES) != 0;
    }

    private void countPairs(int count) {
        for (int i = 0; i < count; i += Long.BYTES) {
            long eight = LittleEndian.getLong(block, i);
            pairCounts[(char) eight]++;
            pairCounts[(char) (eight >>> 16)]++;
            pairCounts[(char) (eight >>> 32)]++;
            pairCounts[(char) (eight >>> 48)]++;
        }
    }

    /** Tells whether the block has a symbol. Adding 127 sets the top bit of each byte that differs from it. */
    private boolean holds(int symbol, int count) {
        long allDiffer = -1;
        for (int i = 0; i < count; i += Long.BYTES) {
            allDiffer &= (LittleEndian.getLong(block, i) ^ symbol * BitPlanes.ONES) + 127 * BitPlanes.ONES;
        }
        return (~allDiffer & BitPlanes.TOPS) != 0;
    }

    private void noteCase(byte[] letters, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            while (i + Long.BYTES < count
                    && (LittleEndian.getLong(letters, from + i) & 0x20 * BitPlanes.ONES)
                            == lowerCase * BitPlanes.ONES) {
                i += Long.BYTES;
            }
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
        text.writeByte(Symbols.END);
    }

    /** Returns how often each symbol came, with T and U apart. */
    public long[] counts() {
        long[] counts = new long[Symbols.COUNT];
        for (int first = 0; first < Symbols.COUNT; first++) {
            for (int second = 0; second < Symbols.COUNT; second++) {
                counts[first] += pairCounts[second << Byte.SIZE | first];
                counts[second] += pairCounts[second << Byte.SIZE | first];
            }
        }
        counts[Symbols.END] = records.count();
        return counts;
    }

    Spill text() {
        return text;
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
