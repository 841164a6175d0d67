package org.lzseq.motif;

import java.io.IOException;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.Positions;
import org.lzseq.store.IntSet;

/** Turns the hits of one pattern at a time into keys or a count, and says when there are enough. */
final class Collector implements Occurrences, Positions.Sink {
    /** Takes a key, and returns false to end the pattern's search. */
    @FunctionalInterface
    interface Keys {
        boolean add(long key) throws IOException;
    }

    private final Job job;
    private final Keys out;
    private final IntSet holders;
    private int motif;
    private long count;
    private boolean full;

    private PartReader part;
    private Occurrences positions;
    private int length;
    private int strand;

    Collector(Job job, CorpusReader reader, Keys out) {
        this.job = job;
        this.out = out;
        this.holders = new IntSet(job.holders());
        this.part = reader.part(0);
        this.positions = part.asPositions(this);
    }

    void begin(int next) {
        motif = next;
        count = 0;
        full = false;
        holders.clear();
    }

    /** Prepares to get again the hits that came so far. Keys may repeat: the sort drops those. */
    void restart() {
        count = job.goal == Goal.HOLDERS ? count : 0;
    }

    void end() {
        if (job.goal == Goal.COUNTS) {
            job.counts.addAndGet(motif, count);
        }
    }

    boolean isFull() {
        return full;
    }

    /** Says where the occurrences that follow come from. */
    void aim(PartReader walked, Target target) {
        part = walked;
        length = target.shape().minLength;
        strand = target.strand();
        positions = walked.asPositions(this);
    }

    @Override
    public boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches) throws IOException {
        if (job.goal == Goal.COUNTS) {
            count += toNode - fromNode;
            return true;
        }
        return positions.phrases(span, fromNode, toNode, offset, mismatches);
    }

    @Override
    public boolean flush() throws IOException {
        return positions.flush();
    }

    @Override
    public boolean position(long start, int mismatches) throws IOException {
        hit(start, length, strand, mismatches);
        return !full;
    }

    @Override
    public boolean document(int document) throws IOException {
        holder(part.part().firstRecord() + document);
        return !full;
    }

    void hit(long start, int hitLength, int hitStrand, int mismatches) throws IOException {
        switch (job.goal) {
            case COUNTS -> count++;
            case HITS -> keep(job.keys.of(motif, start, hitLength, hitStrand, mismatches));
            case HOLDERS -> holder(job.corpus.recordAt(start));
        }
    }

    private void holder(int record) throws IOException {
        int holder = job.holderOf(record);
        if (holders.add(holder)) {
            keep(job.keys.of(motif, holder));
        }
    }

    private void keep(long key) throws IOException {
        full = full || !out.add(key) || ++count >= job.cap;
    }
}
