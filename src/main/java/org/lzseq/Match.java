package org.lzseq;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.util.Interval;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a pattern, as an immutable value that needs no index. Two matches are equal if all their properties
 * are. Later releases may add properties.
 */
public final class Match {
    private final int motifIndex;
    private final Motif motif;
    private final int record;
    private final String recordName;
    private final long start;
    private final long end;
    private final boolean minus;
    private final int mismatches;
    private final String matched;
    private final Map<String, String> columns;

    Match(Hit hit, Motif motif, String recordName) {
        this.motifIndex = hit.motif();
        this.motif = motif;
        this.record = hit.record();
        this.recordName = recordName;
        this.start = hit.start();
        this.end = hit.end();
        this.minus = hit.isMinus();
        this.mismatches = hit.mismatches();
        this.matched = hit.letters();
        this.columns = hit.columns();
    }

    /** Returns the pattern's place in {@link Query#motifs}. */
    public int motifIndex() {
        return motifIndex;
    }

    /** Returns the pattern, with its name. */
    public Motif motif() {
        return motif;
    }

    /** Returns the number of the record. */
    public int record() {
        return record;
    }

    /** Returns the name of the record. */
    public String recordName() {
        return recordName;
    }

    /** Returns the first position, from 0, on the forward strand. */
    public long start() {
        return start;
    }

    /** Returns the position after the last. Over a circular origin it exceeds the record's length. */
    public long end() {
        return end;
    }

    /** Tells whether the pattern reads on the minus strand. */
    public boolean isMinus() {
        return minus;
    }

    /** Returns the number of substitutions or, where those are allowed, of edits. */
    public int mismatches() {
        return mismatches;
    }

    /** Returns the letters of the hit, reading as the pattern does. */
    public String matched() {
        return matched;
    }

    /** As {@link Hit#cigar}. */
    public Optional<String> cigar() {
        return Optional.ofNullable(columns.get("cigar"));
    }

    /**
     * Returns HTSJDK's view, which counts from 1 and includes the end. It has the strand and the pattern's name.
     *
     * @throws SAMException if the match ends past 2^31 - 1, which HTSJDK cannot express
     */
    public Interval locatable() {
        if (end > Integer.MAX_VALUE) {
            throw new SAMException(this + " ends too far into its record for an interval");
        }
        return new Interval(recordName, (int) start + 1, (int) end, minus, motif.name());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Match that
                && motifIndex == that.motifIndex
                && motif.equals(that.motif)
                && record == that.record
                && recordName.equals(that.recordName)
                && start == that.start
                && end == that.end
                && minus == that.minus
                && mismatches == that.mismatches
                && matched.equals(that.matched)
                && columns.equals(that.columns);
    }

    @Override
    public int hashCode() {
        return Objects.hash(motifIndex, record, start, end, minus);
    }

    /** Describes the match for a reader, with its place as a region that counts from 1. The form may change. */
    @Override
    public String toString() {
        return motif.name() + " at " + recordName + ":" + (start + 1) + "-" + end + (minus ? "(-)" : "(+)");
    }

    /** Returns the residues that the letters code for, if the search was in translation. */
    public Optional<String> translated() {
        return Optional.ofNullable(columns.get("translated"));
    }

    /** Returns the score in bits, if the pattern is a matrix. */
    public OptionalDouble score() {
        return Hit.number(columns.get("score"));
    }

    /** Returns the p-value to three digits, if the pattern is a matrix. */
    public OptionalDouble pValue() {
        return Hit.number(columns.get("pvalue"));
    }
}
