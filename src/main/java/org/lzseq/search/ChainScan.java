package org.lzseq.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lzseq.failure.PatternFailure;
import org.lzseq.index.CorpusReader;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.scan.ChainMatcher;
import org.lzseq.scan.StrandText;
import org.lzseq.search.plan.ChainMethods;
import org.lzseq.search.plan.Strategy;
import org.lzseq.work.Workers;

/**
 * Follows the chains of some patterns along one strand. Tasks guess each chunk as if a chain began at its start. This
 * thread takes the chunks in order: it accepts a guess from where the true chain meets it, and follows the chain itself up
 * to there, and wherever the guess could not decide.
 */
final class ChainScan {
    /** Each of these may guess a hit at every place of a chunk, so they are few. */
    private static final int PATTERNS_A_PASS = 8;

    /** The buffer of the thread that mends the seams. */
    private static final int SEAM_SYMBOLS = 1 << 12;

    /** A chunk's guess for one pattern: pairs of start and end, counted from the chunk's start; and where it stops. */
    private record Guess(IntList hits, long stop) {}

    private final Job job;
    private final ChainMethods methods;
    private final int strand;
    private final int firstPattern;
    private final StrandText text;
    private final Collector out;
    private final ChainMatcher[] matchers;

    /** By pattern: the place from which its true chain goes on. */
    private final long[] places;

    /** Searches for a few patterns at a time, and returns all keys in order. */
    static LongCursor inOrder(Job job, ChainMethods methods) {
        int[] next = {0};
        return new Sequel(() -> {
            int from = next[0];
            int to = Math.min(methods.patterns().size(), from + PATTERNS_A_PASS);
            next[0] = to;
            IntStream.range(from, to)
                    .forEach(pattern -> job.log(pattern, Strategy.SCAN.description() + ", one hit after another"));
            return from == to
                    ? null
                    : job.sortedKeys((reader, collector) -> {
                        for (int strand = 0; strand < methods.patterns().strands(); strand++) {
                            new ChainScan(job, methods, from, to, strand, reader, collector).run();
                        }
                    });
        });
    }

    private ChainScan(Job job, ChainMethods methods, int from, int to, int strand, CorpusReader reader, Collector out) {
        this.job = job;
        this.methods = methods;
        this.strand = strand;
        this.firstPattern = from;
        this.text = new StrandText(reader, strand, SEAM_SYMBOLS);
        this.out = out;
        this.matchers = IntStream.range(from, to)
                .mapToObj(pattern -> methods.matcher(pattern, text))
                .toArray(ChainMatcher[]::new);
        this.places = new long[matchers.length];
    }

    private void run() throws IOException {
        long length = job.corpus.length();
        int chunk = job.options.scanChunk;
        Workers.TaskQueue<List<Guess>> tasks = job.workers.newQueue();
        for (long started = 0, taken = 0; taken < length; taken += chunk) {
            for (; started < length && !tasks.isFull(); started += chunk) {
                long from = started;
                tasks.add(() -> guess(from, Math.min(length, from + chunk)));
            }
            List<Guess> guesses = tasks.take();
            for (int i = 0; i < matchers.length; i++) {
                join(i, guesses.get(i), taken, Math.min(length, taken + chunk));
            }
            job.options.progress.update(
                    "scanning", strand * length + taken, methods.patterns().strands() * length);
        }
    }

    private List<Guess> guess(long from, long to) throws IOException {
        CorpusReader reader = job.corpus.borrow();
        StrandText own = new StrandText(reader, strand, (int)
                Math.min(to - from + Long.SIZE, matchers.length == 1 ? 1 << 16 : Integer.MAX_VALUE));
        List<Guess> guesses = new ArrayList<>();
        for (int i = 0; i < matchers.length; i++) {
            IntList hits = new IntList();
            long stop = methods.matcher(firstPattern + i, own).follow(from, to, true, (start, end) -> {
                hits.add((int) (start - from));
                hits.add((int) (end - from));
            });
            guesses.add(new Guess(hits, stop));
        }
        job.corpus.giveBack(reader);
        return guesses;
    }

    /** The guess holds from any place that lies inside none of its hits. */
    private void join(int pattern, Guess guess, long from, long to) throws IOException {
        IntList hits = guess.hits();
        for (int i = 0; i < hits.size(); i += 2) {
            long start = from + hits.get(i);
            long end = from + hits.get(i + 1);
            if (places[pattern] <= start) {
                report(pattern, start, end);
                places[pattern] = end;
            } else {
                follow(pattern, end);
            }
        }
        places[pattern] = Math.max(places[pattern], guess.stop());
        follow(pattern, to);
    }

    private void follow(int pattern, long to) throws IOException {
        if (places[pattern] < to) {
            places[pattern] =
                    matchers[pattern].follow(places[pattern], to, false, (start, end) -> report(pattern, start, end));
        }
    }

    private void report(int pattern, long start, long end) throws IOException {
        if (end - start > Integer.MAX_VALUE - Long.SIZE) {
            throw new PatternFailure("pattern " + Names.quote(methods.patterns().name(firstPattern + pattern))
                    + " has a match of 2^31 letters or more, which is too long for a hit");
        }
        matchers[pattern].passed(start);
        out.hit(firstPattern + pattern, strand, text.startOf(start, end), (int) (end - start), 0);
    }
}
