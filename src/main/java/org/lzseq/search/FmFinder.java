package org.lzseq.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.lzseq.cost.Costs;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmSearch;
import org.lzseq.index.fm.Needles;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.search.plan.Lookup;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.Strategy;

/**
 * Finds patterns through the FM-index, many at a time, on the calling thread. It first finds all their rows. That tells
 * exactly how many hits each has, so one with very many can still be left to a walk, which locates more quickly.
 */
final class FmFinder {
    /** What became of a round's look-up. */
    enum Outcome {
        FOUND,
        GAVE_UP,
        /** It is for the LZ-index. */
        LEFT
    }

    private static final int MOST_PLACES = 1 << 16;
    private static final int ROWS_A_BATCH = 256;

    /** A range of rows is this many ints: the next range of its needle or -1, its part, first row, size and mismatches. */
    private static final int RANGE = 5;

    private final Job job;
    private final CorpusReader reader;
    private final Collector collector;
    private final Round round;
    private final PatternBatch patterns;
    private final FmAlphabet alphabet;
    private final IntList ranges = new IntList();

    /** By needle: its latest range, or -1. */
    private final IntList lastRanges = new IntList();

    /** Rows of one part that wait to be located, each with its pattern, and its strand plus twice its mismatches. */
    private final long[] rows = new long[ROWS_A_BATCH];

    private final int[] owners = new int[ROWS_A_BATCH];
    private final int[] details = new int[ROWS_A_BATCH];
    private final int[] scratch = new int[ROWS_A_BATCH];
    private int waiting;
    private int waitingPart;

    /** Takes the position of the waiting row at an index. */
    @FunctionalInterface
    private interface Located {
        void at(int index, long position) throws IOException;
    }

    private final Located asHits;

    FmFinder(Job job, CorpusReader reader, Collector collector, Round round) {
        this.job = job;
        this.reader = reader;
        this.collector = collector;
        this.round = round;
        this.patterns = job.methods.patterns();
        this.alphabet = FmAlphabet.of(job.corpus.type().isNucleotide());
        this.asHits = (i, position) ->
                collector.hit(owners[i], details[i] & 1, position, patterns.minLength(owners[i]), details[i] >>> 1);
    }

    /** Takes those of a range of the round's look-ups that go through the FM-index. Only what is found reaches the collector. */
    Outcome[] find(int from, int to) throws IOException {
        Outcome[] outcomes = new Outcome[to - from];
        Arrays.fill(outcomes, Outcome.LEFT);
        IntList indexes = new IntList();
        for (int index = from, places = 0; index < to; index++) {
            if (round.route(index).strategy() == Strategy.FM) {
                indexes.add(index);
                places += patterns.minLength(round.lookedUp().get(index));
            }
            if (indexes.size() > 0 && (places > MOST_PLACES || index + 1 == to)) {
                findTogether(indexes, outcomes, from);
                indexes.clear();
                places = 0;
            }
        }
        return outcomes;
    }

    private void findTogether(IntList indexes, Outcome[] outcomes, int firstIndex) throws IOException {
        Needles needles = new Needles(alphabet);
        List<List<Lookup>> lookups = new ArrayList<>();
        int[] firstNeedles = new int[indexes.size() + 1];
        for (int i = 0; i < indexes.size(); i++) {
            lookups.add(addNeedles(indexes.get(i), needles));
            firstNeedles[i + 1] = needles.size();
        }
        ranges.clear();
        Arrays.fill(lastRanges.resize(needles.size()), -1);
        for (int number = 0; number < job.corpus.parts().size(); number++) {
            int part = number;
            new FmSearch(reader.fm(part), needles, (needle, first, end, mismatches) -> {
                        int at = ranges.size();
                        int[] range = ranges.resize(at + RANGE);
                        range[at] = lastRanges.get(needle);
                        range[at + 1] = part;
                        range[at + 2] = (int) first;
                        range[at + 3] = (int) (end - first);
                        range[at + 4] = mismatches;
                        lastRanges.array()[needle] = at;
                    })
                    .run();
        }
        for (int i = 0; i < indexes.size(); i++) {
            outcomes[indexes.get(i) - firstIndex] =
                    deliver(indexes.get(i), lookups.get(i), needles, firstNeedles[i], firstNeedles[i + 1]);
        }
        flush(asHits);
    }

    /** Adds a needle for each piece of each strand. A plain pattern needs no look-ups, and returns none. */
    private List<Lookup> addNeedles(int index, Needles needles) throws IOException {
        int pattern = round.lookedUp().get(index);
        if (patterns.isPlain(pattern) && !job.options.rules.literal) {
            for (int strand = 0; strand < patterns.strands(); strand++) {
                needles.add(patterns.symbols(pattern, strand));
            }
            return List.of();
        }
        List<Lookup> lookups = round.lookups(index, Strategy.FM);
        int steps = (int) (round.route(index).budget() / Costs.FM_STEP);
        lookups.forEach(
                lookup -> lookup.pieces().forEach(piece -> piece.pattern().addTo(needles, steps)));
        return lookups;
    }

    private Outcome deliver(int index, List<Lookup> lookups, Needles needles, int from, int to) throws IOException {
        long found = 0;
        for (int needle = from; needle < to; needle++) {
            if (needles.gaveUp(needle)) {
                return Outcome.GAVE_UP;
            }
            for (int at = lastRanges.get(needle); at >= 0; at = ranges.get(at)) {
                found += Integer.toUnsignedLong(ranges.get(at + 3));
            }
        }
        int pattern = round.lookedUp().get(index);
        if (!lookups.isEmpty() && lookups.get(0).verifier() != null) {
            return Costs.FM_LOCATE * found > round.route(index).budget() ? Outcome.GAVE_UP : verify(lookups, from);
        }
        if (collector.onlyCounts()) {
            collector.count(pattern, found);
        } else if (found > ROWS_A_BATCH && found > round.route(index).mostLocated()) {
            job.log(pattern, "so many hits that a walk locates them");
            return Outcome.LEFT;
        } else {
            for (int needle = from; needle < to; needle++) {
                locate(needle, pattern, needle - from, asHits);
            }
        }
        return Outcome.FOUND;
    }

    private Outcome verify(List<Lookup> lookups, int firstNeedle) throws IOException {
        if (lookups.stream().anyMatch(lookup -> lookup.pieces().isEmpty())) {
            return Outcome.GAVE_UP;
        }
        flush(asHits);
        int needle = firstNeedle;
        for (Lookup lookup : lookups) {
            Candidates candidates = new Candidates(job, reader, collector, false);
            for (Lookup.Piece piece : lookup.pieces()) {
                Located asCandidates = (i, position) -> candidates.add(piece, position);
                locate(needle++, 0, 0, asCandidates);
                flush(asCandidates);
            }
            candidates.verify(Objects.requireNonNull(lookup.verifier()));
        }
        return Outcome.FOUND;
    }

    /** Adds a needle's rows to those that wait, and locates each batch that fills. */
    private void locate(int needle, int pattern, int strand, Located out) throws IOException {
        for (int at = lastRanges.get(needle); at >= 0; at = ranges.get(at)) {
            long first = Integer.toUnsignedLong(ranges.get(at + 2));
            for (long row = first, end = first + Integer.toUnsignedLong(ranges.get(at + 3)); row < end; row++) {
                if (waiting == rows.length || waitingPart != ranges.get(at + 1)) {
                    flush(out);
                    waitingPart = ranges.get(at + 1);
                }
                rows[waiting] = row;
                owners[waiting] = pattern;
                details[waiting++] = strand + 2 * ranges.get(at + 4);
            }
        }
    }

    private void flush(Located out) throws IOException {
        if (waiting > 0) {
            reader.fm(waitingPart).locate(rows, waiting, scratch);
            long start = job.corpus.parts().get(waitingPart).start();
            for (int i = 0; i < waiting; i++) {
                out.at(i, start + rows[i]);
            }
            waiting = 0;
        }
    }
}
