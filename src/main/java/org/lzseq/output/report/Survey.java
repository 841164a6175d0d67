package org.lzseq.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.HitKeys;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.search.plan.SearchMethods;

/** What a report shows, gathered from the hits in position order, in memory that does not grow with them. */
public final class Survey {
    static final int FLANK = 10;
    static final int MOST_ROWS = 200;
    static final int MOST_ERRORS = 10;
    static final int BINS = 150;

    private static final int MOST_PROFILES = 12;
    private static final int MOST_TRACKS = 12;
    private static final int MOST_EXAMPLES = 8;
    private static final int LOGO_SAMPLE = 5000;

    /** One record's hits, by strand and bin. */
    static final class Track {
        final int record;
        final long length;
        final long[][] bins;
        long hits;

        Track(int record, long length) {
            this.record = record;
            this.length = length;
            this.bins = new long[2][(int) Math.min(BINS, length)];
        }
    }

    record Example(int record, long start, long end, boolean minus, String left, String matched, String right) {}

    /** One pattern in detail. */
    static final class Profile {
        final SequenceLogo logo;
        final List<Example> examples = new ArrayList<>();

        /** The share of hits that the logo takes, drawn with a fixed seed. */
        private final double share;

        Profile(long hits, boolean nucleotide) {
            logo = new SequenceLogo(nucleotide);
            share = (double) LOGO_SAMPLE / hits;
        }
    }

    final Corpus corpus;
    final PatternBatch patterns;
    final long[] hits;
    final long[] minusHits;

    /** For the patterns that have a row: their hits by number of errors. The last count has all with more, too. */
    final Map<Integer, long[]> byErrors = new LinkedHashMap<>();

    final int[] recordCounts;

    /** All patterns, the most hit first. */
    final List<Integer> ranked;

    final Map<Integer, Profile> profiles = new LinkedHashMap<>();
    final List<Track> tracks = new ArrayList<>();
    int recordsHit;

    private final SplittableRandom random = new SplittableRandom(1);

    private Survey(Corpus corpus, PatternBatch patterns, long[] hits) {
        this.corpus = corpus;
        this.patterns = patterns;
        this.hits = hits;
        minusHits = new long[hits.length];
        recordCounts = new int[hits.length];
        ranked = IntStream.range(0, hits.length)
                .boxed()
                .sorted(Comparator.comparingLong(pattern -> -hits[pattern]))
                .toList();
        ranked.stream()
                .limit(MOST_ROWS)
                .forEach(pattern -> byErrors.put(pattern, new long[Math.min(MOST_ERRORS, patterns.mostErrors()) + 1]));
        ranked.stream()
                .limit(MOST_PROFILES)
                .filter(pattern -> hits[pattern] > 0)
                .forEach(pattern -> profiles.put(
                        pattern, new Profile(hits[pattern], corpus.type().isNucleotide())));
    }

    /** The options must ask for position order, and set no cap. */
    public static Survey of(Corpus corpus, SearchMethods methods, SearchOptions options) throws IOException {
        Survey survey = new Survey(corpus, methods.patterns(), Search.count(corpus, methods, options));
        try (Search search = Search.forHits(corpus, methods, options)) {
            survey.gather(search.hits(), search.keys());
        }
        return survey;
    }

    private void gather(LongCursor found, HitKeys keys) throws IOException {
        RecordText records = new RecordText(corpus.borrow());
        int[] lastRecords = new int[hits.length];
        Arrays.fill(lastRecords, -1);
        Profile[] byPattern = new Profile[hits.length];
        profiles.forEach((pattern, profile) -> byPattern[pattern] = profile);
        long[][] errors = new long[hits.length][];
        byErrors.forEach((pattern, counts) -> errors[pattern] = counts);
        Track track = null;
        for (long key = found.next(); key != LongCursor.END; key = found.next()) {
            int pattern = keys.pattern(key);
            long start = records.moveToPosition(keys.place(key));
            if (track == null || track.record != records.record()) {
                keepIfAmongBest(track);
                track = new Track(records.record(), records.length());
                recordsHit++;
            }
            track.hits++;
            track.bins[keys.strand(key)][(int) (start * track.bins[0].length / track.length)]++;
            minusHits[pattern] += keys.strand(key);
            if (errors[pattern] != null) {
                errors[pattern][Math.min(MOST_ERRORS, keys.errors(key))]++;
            }
            recordCounts[pattern] += lastRecords[pattern] == track.record ? 0 : 1;
            lastRecords[pattern] = track.record;
            if (byPattern[pattern] != null) {
                sample(byPattern[pattern], records, start, keys.length(key), keys.strand(key) == 1);
            }
        }
        keepIfAmongBest(track);
    }

    private void keepIfAmongBest(@Nullable Track track) {
        if (track != null) {
            tracks.add(track);
            tracks.sort(Comparator.<Track>comparingLong(one -> -one.hits).thenComparingLong(one -> -one.length));
            tracks.subList(Math.min(MOST_TRACKS, tracks.size()), tracks.size()).clear();
        }
    }

    private void sample(Profile profile, RecordText records, long start, int length, boolean minus) {
        boolean forLogo = random.nextDouble() < profile.share;
        boolean asExample = profile.examples.size() < MOST_EXAMPLES;
        if (forLogo || asExample) {
            String before = records.flank(start, start + length, minus, FLANK, true);
            String matched = records.text(start, length, minus);
            String after = records.flank(start, start + length, minus, FLANK, false);
            if (forLogo) {
                profile.logo.add(before, matched, after);
            }
            if (asExample) {
                profile.examples.add(
                        new Example(records.record(), start, start + length, minus, before, matched, after));
            }
        }
    }
}
