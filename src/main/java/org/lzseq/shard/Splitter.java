package org.lzseq.shard;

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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.AtomicFile;
import org.lzseq.input.CircularNames;
import org.lzseq.input.CollectionReader;
import org.lzseq.input.Inputs;
import org.lzseq.input.ReadOptions;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/**
 * Copies records, whole and in order, into FASTA pieces. A piece is what one input file gives to one shard, so that a
 * shard's index still knows its files apart.
 */
public final class Splitter implements SequenceSink, Closeable {

    private record Piece(int shard, int input, String name, Set<String> circular) {}

    private final Path folder;
    private final long shardSize;
    private final CircularNames circular;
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
        this.circular = new CircularNames(circular);
    }

    /** Writes the pieces, and returns the alphabet that one index of all the files would have. */
    public SequenceType split(List<Path> files, ReadOptions options) throws IOException {
        CollectionReader reader = new CollectionReader(options, this);
        for (Path path : files) {
            input++;
            reader.read(Inputs.open(path), Inputs.name(path));
            endPiece();
        }
        circular.requireAllSeen();
        return reader.type(symbolCounts());
    }

    private long[] symbolCounts() {
        long[] counts = new long[Symbols.COUNT];
        for (int letter = 0; letter < letterCounts.length; letter++) {
            if (letterCounts[letter] > 0) {
                counts[Symbols.code(letter)] += letterCounts[letter];
            }
        }
        return counts;
    }

    /** Writes a row for each piece, with what {@code lzseq index} must be told about it, and perhaps the background. */
    public void writeTable(SequenceType residues, boolean withBackground, OutputStream target) throws IOException {
        ByteBuilder row = new ByteBuilder().add("shard\tpiece\tinput\talphabet\tcircular");
        row.add(withBackground ? "\tbackground\n" : "\n");
        String background = withBackground ? "\t" + background(residues) : "";
        String alphabet = residues.name().toLowerCase(Locale.ROOT);
        for (Piece piece : pieces) {
            row.number(piece.shard()).add('\t').add(piece.name()).add('\t').number(piece.input());
            row.add('\t').add(alphabet).add('\t').add(String.join(" ", piece.circular()));
            row.add(background).add('\n').drainTo(target);
        }
    }

    /**
     * Returns the numbers that {@code --background index} takes from one index of all the files: each letter's count, with
     * its complement's for bases, and at least 1. They are whole, so every shard derives the very same frequencies.
     */
    private String background(SequenceType residues) {
        long[] counts = symbolCounts();
        List<String> groups = residues.isNucleotide()
                ? List.of("ATU", "CG", "CG", "ATU")
                : CountMatrix.RESIDUES.chars().mapToObj(Character::toString).toList();
        return groups.stream()
                .map(letters -> Long.toString(Math.max(1, SequenceType.sum(counts, Symbols.setOf(letters)))))
                .collect(Collectors.joining(","));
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
        String calledCircular = circular.match(header, length);
        if (calledCircular != null) {
            pieces.get(pieces.size() - 1).circular().add(calledCircular);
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
