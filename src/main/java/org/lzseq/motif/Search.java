package org.lzseq.motif;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.store.Ints;
import org.lzseq.store.LongCursor;
import org.lzseq.store.LongMerge;
import org.lzseq.store.LongSorter;
import org.lzseq.store.Workers;

/**
 * One search of a batch, as a cursor over {@link HitKeys} in output order. It works ahead on all threads, by no more
 * than a few tasks, and each task spills what it cannot hold, so memory does not grow with the hits.
 */
public final class Search implements LongCursor, Closeable {
    /** A task takes patterns until it has about this many nanoseconds of work. */
    private static final double TASK_COST = 2e6;

    private final Job job;
    private final Workers workers;
    private final Planner planner;
    private final int[] circular;
    private LongCursor round = EMPTY;
    private int nextMotif;
    private int currentMotif = -1;
    private long given;

    public Search(Corpus corpus, Motifs motifs, Goal goal, long maxHits) throws IOException {
        job = new Job(corpus, motifs, goal, maxHits);
        boolean listed = goal == Goal.HOLDERS && corpus.parts().get(0).hasListing();
        planner = new Planner(
                motifs,
                job.composition,
                job.costs,
                (double) corpus.length(),
                listed || maxHits < Long.MAX_VALUE ? job.cap : Long.MAX_VALUE);
        circular = job.options.quick ? new int[0] : corpus.circularRecords();
        workers = new Workers(job.options.threads);
    }

    public HitKeys keys() {
        return job.keys;
    }

    /** Returns the search's threads, for whatever is done with the hits. */
    public Workers workers() {
        return workers;
    }

    /** Returns the hits by pattern or, if the options say so, by position. */
    public LongCursor hits() throws IOException {
        return job.options.byPosition ? new PositionOrder(this, job.keys, job.newLargeSorter()) : this;
    }

    /** Runs a search for {@link Goal#COUNTS}, which yields no keys. */
    public long[] counts() throws IOException {
        next();
        long[] counts = new long[job.counts.length()];
        Arrays.setAll(counts, job.counts::get);
        return counts;
    }

    /** Hands over keys as they are found, on this thread alone, one pattern after another. Keys of holders are distinct. */
    public void stream(LongPredicate out) throws IOException {
        CorpusReader reader = job.corpus.borrow();
        Collector collector = new Collector(job, reader, out::test);
        Finder finder = new Finder(job, reader, collector);
        while (nextMotif < job.motifs.size()) {
            Planner.Round plan = plan();
            for (int motif = plan.from; motif < plan.to(); motif++) {
                collector.begin(motif);
                finder.find(motif, plan.strategy(motif));
                finder.findOverOrigins(motif, circular);
            }
        }
        job.corpus.giveBack(reader);
    }

    @Override
    public long next() throws IOException {
        while (true) {
            long key = round.next();
            if (key == END) {
                if (nextMotif == job.motifs.size()) {
                    return END;
                }
                round = start(plan());
            } else if (job.cap == Long.MAX_VALUE || withinCap(key)) {
                return key;
            }
        }
    }

    private boolean withinCap(long key) {
        given = job.keys.motif(key) == currentMotif ? given + 1 : 1;
        currentMotif = job.keys.motif(key);
        return given <= job.cap;
    }

    private Planner.Round plan() throws IOException {
        Planner.Round plan = planner.plan(nextMotif);
        nextMotif = plan.to();
        for (int motif = plan.from; job.options.log != null && motif < plan.to(); motif++) {
            job.log(motif, plan.strategy(motif).description());
        }
        return plan;
    }

    private LongCursor start(Planner.Round plan) throws IOException {
        List<LongCursor> sources = new ArrayList<>();
        if (plan.scanned.size() > 0) {
            sources.add(SharedScan.ofText(job, workers, plan.scanned));
        }
        if (circular.length > 0) {
            Ints all = new Ints();
            IntStream.range(plan.from, plan.to()).forEach(all::add);
            sources.add(SharedScan.ofOrigins(job, workers, all, circular));
        }
        if (plan.scanned.size() < plan.to() - plan.from) {
            sources.add(new Groups(plan));
        }
        return sources.size() == 1 ? sources.get(0) : new LongMerge(sources);
    }

    @Override
    public void close() throws IOException {
        try {
            workers.close();
        } finally {
            job.scratch.close();
        }
    }

    /** The keys of a round's patterns that are not scanned, found a group at a time. */
    private final class Groups implements LongCursor {
        private final Planner.Round plan;
        private final Workers.Line<LongCursor> line = workers.newLine();
        private LongCursor current = EMPTY;
        private int started;

        Groups(Planner.Round plan) {
            this.plan = plan;
            this.started = plan.from;
        }

        @Override
        public long next() throws IOException {
            long key = current.next();
            while (key == END && advance()) {
                key = current.next();
            }
            return key;
        }

        private boolean advance() throws IOException {
            while (started < plan.to() && !line.isFull()) {
                int from = started;
                for (double cost = 0; started < plan.to() && cost < TASK_COST; ) {
                    cost += plan.cost(started++);
                }
                int to = started;
                line.add(() -> find(from, to));
            }
            if (line.isEmpty()) {
                return false;
            }
            current = line.take();
            job.options.progress.update("searching", started, job.motifs.size());
            return true;
        }

        private LongCursor find(int from, int to) throws IOException {
            CorpusReader reader = job.corpus.borrow();
            LongSorter keys = job.newSorter();
            Collector collector = new Collector(job, reader, key -> {
                keys.add(key);
                return true;
            });
            Finder finder = new Finder(job, reader, collector);
            for (int motif = from; motif < to; motif++) {
                if (plan.strategy(motif) != Strategy.SCAN) {
                    collector.begin(motif);
                    finder.find(motif, plan.strategy(motif));
                    collector.end();
                }
            }
            job.corpus.giveBack(reader);
            return keys.sorted();
        }
    }
}
