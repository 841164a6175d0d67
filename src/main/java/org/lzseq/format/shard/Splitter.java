package org.lzseq.format.shard;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lzseq.format.ByteBuilder;
import org.lzseq.format.Inputs;
import org.lzseq.format.SequenceReader;
import org.lzseq.sequence.Names;
import org.lzseq.sequence.RecordTable;
import org.lzseq.sequence.Residues;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.AtomicFile;

/**
 * Copies records, whole and in order, into FASTA pieces. A piece is what one input file gives to one shard, so that a
 * shard's index still knows its files apart.
 */
public final class Splitter implements SequenceSink, Closeable {
    private static final String ALL = "all";

    private record Piece(int shard, int input, String name, Set<String> circular) {}

    private final Path folder;
    private final long shardSize;
    private final Set<String> circular;
    private final List<Piece> pieces = new ArrayList<>();
    private final long[] letterCounts = new long[128];
    private @Nullable AtomicFile file;
    private OutputStream out = OutputStream.nullOutputStream();
    private int shard = 1;
    private int input;
    private long filled;

    /** A shard ends with the record that brings it to {@code shardSize} residues. */
    public Splitter(Path folder, long shardSize, Collection<String> circular) {
        this.folder = folder;
        this.shardSize = shardSize;
        this.circular = Set.copyOf(circular);
    }

    /** Writes the pieces, and returns the alphabet that one index of all the files would have. */
    public Residues split(List<Path> files, @Nullable Residues required) throws IOException {
        String telling = null;
        for (Path path : files) {
            input++;
            String found = SequenceReader.read(Inputs.open(path), Inputs.name(path), required, this);
            telling = telling == null ? found : telling;
            endPiece();
        }
        Set<String> missing = new TreeSet<>(circular);
        missing.remove(ALL);
        pieces.forEach(piece -> missing.removeAll(piece.circular()));
        if (!missing.isEmpty()) {
            throw new IOException("--circular: no record is named "
                    + Names.quote(missing.iterator().next()) + "; check the headers");
        }
        long[] counts = new long[Symbols.COUNT];
        for (int letter = 0; letter < letterCounts.length; letter++) {
            if (letterCounts[letter] > 0) {
                counts[Symbols.code(letter)] += letterCounts[letter];
            }
        }
        if (telling != null && Residues.looksLikeSpoiltNucleotides(counts)) {
            throw new IOException(
                    telling + " is a stray letter among nucleotides; mend it, or give --alphabet protein");
        }
        return required == null ? Residues.detect(counts) : required;
    }

    /** Writes a row for each piece, with what {@code lzseq index} must be told about it. */
    public void writeTable(Residues residues, OutputStream target) throws IOException {
        ByteBuilder row = new ByteBuilder().add("shard\tpiece\tinput\talphabet\tcircular\n");
        String alphabet = residues.name().toLowerCase(Locale.ROOT);
        for (Piece piece : pieces) {
            row.number(piece.shard()).add('\t').add(piece.name()).add('\t').number(piece.input());
            row.add('\t').add(alphabet).add('\t').add(String.join(" ", piece.circular()));
            row.add('\n').drainTo(target);
        }
    }

    @Override
    public void begin(byte[] header, int length) throws IOException {
        if (filled >= shardSize) {
            endPiece();
            shard++;
            filled = 0;
        }
        if (file == null) {
            String name = String.format(Locale.ROOT, "%05d-%05d.fa", shard, input);
            file = new AtomicFile(folder.resolve(name));
            out = new BufferedOutputStream(file, 1 << 16);
            pieces.add(new Piece(shard, input, name, new LinkedHashSet<>()));
        }
        if (!circular.isEmpty()) {
            String name = circular.contains(ALL) ? ALL : Names.decode(header, RecordTable.nameLength(header, length));
            if (circular.contains(name)) {
                pieces.get(pieces.size() - 1).circular().add(name);
            }
        }
        out.write('>');
        out.write(header, 0, length);
        out.write('\n');
    }

    @Override
    public void residues(byte[] letters, int from, int to) throws IOException {
        for (int at = from; at < to; at++) {
            letterCounts[letters[at]]++;
        }
        filled += to - from;
        out.write(letters, from, to - from);
    }

    @Override
    public void end() throws IOException {
        out.write('\n');
    }

    private void endPiece() throws IOException {
        if (file != null) {
            out.flush();
            file.commit();
        }
        close();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
            file = null;
        }
    }
}
