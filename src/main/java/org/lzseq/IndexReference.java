package org.lzseq;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.reference.ReferenceSequence;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.Names;

/**
 * An index as an HTSJDK reference, for tools that take a {@link ReferenceSequenceFile}. Its positions are HTSJDK's:
 * they count from 1 and include the end. Look-ups by name are thread-safe. Every failure is a {@link SAMException}, as
 * HTSJDK's callers expect.
 */
public final class IndexReference implements ReferenceSequenceFile {
    private final LzIndex index;
    private @Nullable SAMSequenceDictionary dictionary;
    private int next;

    /**
     * Wraps an index.
     *
     * @throws NullPointerException if the index is null
     */
    public IndexReference(LzIndex index) {
        this.index = Objects.requireNonNull(index, "index");
    }

    @Override
    public synchronized SAMSequenceDictionary getSequenceDictionary() {
        if (dictionary == null) {
            dictionary = translated(this::newDictionary);
        }
        return dictionary;
    }

    private SAMSequenceDictionary newDictionary() {
        List<SAMSequenceRecord> records = new ArrayList<>();
        for (int record = 0; record < index.recordCount(); record++) {
            if (index.length(record) > Integer.MAX_VALUE) {
                throw new SAMException(Names.quote(index.name(record)) + " is too long for a sequence dictionary");
            }
            records.add(new SAMSequenceRecord(index.name(record), (int) index.length(record)));
        }
        return new SAMSequenceDictionary(records);
    }

    @Override
    public synchronized @Nullable ReferenceSequence nextSequence() {
        return next == translated(index::recordCount) ? null : translated(() -> whole(next++));
    }

    @Override
    public synchronized void reset() {
        next = 0;
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    @Override
    public ReferenceSequence getSequence(String contig) {
        return translated(() -> whole(find(contig)));
    }

    @Override
    public ReferenceSequence getSubsequenceAt(String contig, long start, long stop) {
        return translated(() -> subsequence(contig, start, stop));
    }

    private ReferenceSequence subsequence(String contig, long start, long stop) {
        int record = find(contig);
        if (start < 1 || start > stop + 1 || stop > index.length(record)) {
            throw new SAMException(contig + ":" + start + "-" + stop + " is not within the record");
        }
        return new ReferenceSequence(contig, record, index.extract(record, start - 1, stop));
    }

    private ReferenceSequence whole(int record) {
        return new ReferenceSequence(index.name(record), record, index.extract(record, 0, index.length(record)));
    }

    private int find(String contig) {
        return index.find(contig).orElseThrow(() -> new SAMException("no record is named " + Names.quote(contig)));
    }

    private static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
            throw new SAMException(e.getMessage(), e);
        } catch (ArithmeticException e) {
            throw new SAMException("the sequence is too long for an array", e);
        }
    }

    /** Does nothing: the index belongs to the caller, and stays open. */
    @Override
    public void close() {}
}
