package org.lzseq;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Checks;
import org.lzseq.index.RecordText;
import org.lzseq.output.HitColumns;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.search.HitKeys;

/**
 * One occurrence of a pattern. The object is reused: it is valid only during the call that receives it. {@link
 * LzIndex#matches} gives values to keep.
 */
public final class Hit {
    private final Boundary boundary;
    private final HitColumns columns;
    private final HitKeys keys;
    private final RecordText records;
    private long key;
    private long start;

    Hit(Boundary boundary, HitKeys keys, HitColumns columns, RecordText records) {
        this.columns = columns;
        this.boundary = boundary;
        this.keys = keys;
        this.records = records;
    }

    void set(long next) {
        key = next;
        start = records.moveToPosition(keys.place(next));
    }

    /** Returns the pattern's place in {@link Query#motifs}. */
    public int motif() {
        return keys.pattern(key);
    }

    /** Returns the number of the record. */
    public int record() {
        return records.record();
    }

    /** Returns the first position, from 0, on the forward strand. */
    public long start() {
        return start;
    }

    /** Returns the position after the last. Over a circular origin it exceeds the record's length. */
    public long end() {
        return start + keys.length(key);
    }

    /** Tells whether the pattern reads on the minus strand. */
    public boolean isMinus() {
        return keys.strand(key) == 1;
    }

    /** Returns the number of substitutions or, where those are allowed, of edits. */
    public int mismatches() {
        return keys.errors(key);
    }

    /** Returns the letters of the hit, reading as the pattern does. */
    public String matched() {
        return boundary.get(this::letters);
    }

    /** As {@link #matched}, for code that is already inside the boundary. */
    String letters() {
        return records.text(start, keys.length(key), isMinus());
    }

    /**
     * Returns up to so many letters before the hit, reading as the pattern does.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public String left(int count) {
        return flank("the count of Hit.left", count, true);
    }

    /**
     * Returns up to so many letters after the hit, reading as the pattern does.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    public String right(int count) {
        return flank("the count of Hit.right", count, false);
    }

    private String flank(String name, int count, boolean left) {
        Checks.range(name, count, 0, Integer.MAX_VALUE);
        return boundary.get(() -> records.flank(start, end(), isMinus(), count, left));
    }

    /** Returns the alignment as the pattern reads, in {@code =}, {@code X}, {@code I} and {@code D}, if edits were allowed. */
    public Optional<String> cigar() {
        return Optional.ofNullable(boundary.get(this::columns).get("cigar"));
    }

    /** As {@link Match#translated}. */
    public Optional<String> translated() {
        return Optional.ofNullable(boundary.get(this::columns).get("translated"));
    }

    /** As {@link Match#score}. */
    public OptionalDouble score() {
        return number(boundary.get(this::columns).get("score"));
    }

    /** As {@link Match#pValue}. */
    public OptionalDouble pValue() {
        return number(boundary.get(this::columns).get("pvalue"));
    }

    static OptionalDouble number(@Nullable String cell) {
        return cell == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }

    /** Returns, by name, the columns that this kind of pattern adds to a table. */
    Map<String, String> columns() {
        List<String> names = columns.names();
        if (names.isEmpty()) {
            return Map.of();
        }
        ByteBuilder row = new ByteBuilder().add(letters());
        columns.append(motif(), mismatches(), 0, row.size(), row);
        String[] cells = Names.decode(row.array(), row.size()).split("\t", -1);
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, i -> cells[i + 1]));
    }
}
