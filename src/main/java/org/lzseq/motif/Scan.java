package org.lzseq.motif;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.index.TextWindow;
import org.lzseq.store.Ints;

/**
 * Searches decoded text for many patterns: through {@link KeyTable}s and one {@link SeedTable} for those where that pays, and a {@link Filter}
 * each for the rest. Thread-safe once built.
 */
final class Scan {
    /** Takes a hit by its position in the corpus. */
    @FunctionalInterface
    interface Hits {
        void hit(int motif, int strand, long start, int length, int mismatches) throws IOException;
    }

    /** In a repeat, verifying a longer string at every candidate would cost its length times its hits. */
    static final int LONGEST_VERIFIED = 500;

    /** Fewer strings with one length of key are quicker by a filter each. */
    private static final int FEWEST_IN_KEY_TABLE = 4;

    private final List<Target> targets;
    private final List<Target> filtered = new ArrayList<>();
    private final List<Filter> filters = new ArrayList<>();
    private final List<KeyTable> keyTables;
    private final SeedTable.Seed[] seeds;
    private final @Nullable SeedTable table;
    private final int longest;
    private final int furthestSeed;

    /** The length is that of all the text that will be scanned. */
    private Scan(List<Target> targets, List<KeyTable> keyTables, int longestString, Composition text, double length) {
        this.keyTables = keyTables;
        this.targets = targets;
        Seeds[] chosen = new Seeds[targets.size()];
        double saved = 0;
        double entries = 0;
        int maxLength = longestString;
        for (int i = 0; i < chosen.length; i++) {
            Shape shape = targets.get(i).shape();
            maxLength = Math.max(maxLength, shape.maxLength);
            Seeds best = isLongAndPlain(shape) ? null : Seeds.choose(shape, text, length);
            double alone = ShiftAndFilter.cost(shape) * length + 2000;
            if (best != null && best.cost(length) < alone && entries + best.strings() <= SeedTable.MOST_ENTRIES) {
                chosen[i] = best;
                saved += alone - best.cost(length);
                entries += best.strings();
            }
        }
        boolean useTable = saved > SeedTable.LOOKUP_COST * length + SeedTable.SETUP_COST;
        List<SeedTable.Seed> seedList = new ArrayList<>();
        int furthest = 0;
        for (int i = 0; i < chosen.length; i++) {
            if (useTable && chosen[i] != null) {
                for (int number = 0; number < chosen[i].windows().size(); number++) {
                    Window window = chosen[i].windows().get(number);
                    seedList.add(new SeedTable.Seed(i, targets.get(i), chosen[i], number, window));
                    furthest = Math.max(furthest, window.maxOffset());
                }
            } else {
                filtered.add(targets.get(i));
                filters.add(Filter.of(targets.get(i).shape(), text));
            }
        }
        seeds = seedList.toArray(new SeedTable.Seed[0]);
        table = useTable ? new SeedTable(seedList, text) : null;
        longest = maxLength;
        furthestSeed = furthest;
    }

    private static boolean isLongAndPlain(Shape shape) {
        return shape.elements() > LONGEST_VERIFIED && shape.isPlain();
    }

    /** Returns the length of a pattern's key, or 0 if no {@link KeyTable} can take it. */
    static int keyLength(Motifs motifs, int motif, Composition text) {
        return motifs.isString(motif) && motifs.minLength(motif) <= LONGEST_VERIFIED
                ? KeyTable.keyLength(motifs.minLength(motif), text)
                : 0;
    }

    static Scan of(Motifs motifs, Ints chosen, Composition text, double length) throws IOException {
        Ints[] byKeyLength = new Ints[Long.SIZE];
        Arrays.setAll(byKeyLength, key -> new Ints());
        int longest = 0;
        for (int i = 0; i < chosen.size(); i++) {
            byKeyLength[keyLength(motifs, chosen.get(i), text)].add(chosen.get(i));
            longest = Math.max(longest, motifs.minLength(chosen.get(i)));
        }
        List<KeyTable> keyTables = new ArrayList<>();
        List<Target> targets = new ArrayList<>();
        for (int key = 0; key < byKeyLength.length; key++) {
            if (key > 0 && byKeyLength[key].size() >= FEWEST_IN_KEY_TABLE) {
                keyTables.add(new KeyTable(motifs, byKeyLength[key], key, text));
                continue;
            }
            for (int motif : byKeyLength[key].toArray()) {
                Shape[] shapes = motifs.shapes(motif);
                for (int strand = 0; strand < shapes.length; strand++) {
                    targets.add(new Target(motif, strand, shapes[strand]));
                }
            }
        }
        return new Scan(targets, keyTables, longest, text, length);
    }

    /** Reports the hits that start in a stretch of the corpus. */
    void text(CorpusReader reader, @Nullable TextWindow window, long from, int length, Hits out) throws IOException {
        int count = (int) Math.min(length, reader.corpus().length() - from);
        Excerpts excerpts = reader.excerpts();
        excerpts.clear();
        excerpts.want(from - 1, 1 + count + reach());
        excerpts.fetch(window);
        run(
                excerpts.symbols(),
                count,
                (motif, strand, at, size, mismatches) -> out.hit(motif, strand, from - 1 + at, size, mismatches));
    }

    /** Reports the hits over the origin of a circular record. None is longer than the record. */
    void origin(CorpusReader reader, int record, Hits out) throws IOException {
        long start = reader.corpus().start(record);
        long length = reader.corpus().length(record);
        int side = (int) Math.min(longest, length);
        byte[] text = new byte[1 + 2 * side + reach()];
        reader.excerpts().fetchOnly(start + length - side, side);
        System.arraycopy(reader.excerpts().symbols(), 0, text, 1, side);
        reader.excerpts().fetchOnly(start, side);
        System.arraycopy(reader.excerpts().symbols(), 0, text, 1 + side, side);
        run(text, side, (motif, strand, at, size, mismatches) -> {
            if (at - 1 + size > side && size <= length) {
                out.hit(motif, strand, start + length - side + at - 1, size, mismatches);
            }
        });
    }

    /** Returns how many symbols {@link #run} may read after the last start. */
    int reach() {
        return longest + (table == null ? 1 : table.reach());
    }

    /** Reports, once each, the hits that start from index 1 up to and including index {@code count}. */
    private void run(byte[] text, int count, Verifier.Matches out) throws IOException {
        for (KeyTable keys : keyTables) {
            keys.run(text, 1, 1 + count, out);
        }
        Verifier verifier = new Verifier();
        for (int i = 0; i < filters.size(); i++) {
            Target target = filtered.get(i);
            Filter filter = filters.get(i);
            Window window = filter.window();
            int[] nextStart = {1};
            Filter.Places places = filter instanceof BorderFilter
                    ? at -> out.match(target.motif(), target.strand(), at, window.length(), 0)
                    : at -> nextStart[0] = verifyAround(verifier, target, window, text, at, nextStart[0], count, out);
            filter.run(text, 1 + window.minOffset(), 1 + count + window.maxOffset(), places);
        }
        if (table != null) {
            int[] nextStarts = new int[targets.size()];
            table.run(text, 1, 1 + count + furthestSeed, (number, at) -> {
                SeedTable.Seed seed = seeds[number];
                Shape shape = seed.target().shape();
                int start = at - seed.window().from();
                if (!shape.isFixed()) {
                    int first = Math.max(1, nextStarts[seed.targetNumber()]);
                    nextStarts[seed.targetNumber()] =
                            verifyAround(verifier, seed.target(), seed.window(), text, at, first, count, out);
                } else if (start >= 1
                        && start <= count
                        && shape.pattern.compare(0, text, start, shape.minLength, 0) >= 0
                        && isOwn(seed, text, start)) {
                    verifier.verify(seed.target(), text, start, out);
                }
            });
        }
    }

    /** Tells whether a hit is this seed's to report: several seeds may lead to it. */
    private static boolean isOwn(SeedTable.Seed seed, byte[] text, int start) {
        return seed.seeds().firstMatching(seed.target().shape(), text, start) == seed.windowNumber();
    }

    /** Verifies the starts that a window at {@code at} allows, from {@code first} on, and returns the next untried. */
    private static int verifyAround(
            Verifier verifier,
            Target target,
            Window window,
            byte[] text,
            int at,
            int first,
            int last,
            Verifier.Matches out)
            throws IOException {
        int start = Math.max(first, at - window.maxOffset());
        for (; start <= Math.min(last, at - window.minOffset()); start++) {
            verifier.verify(target, text, start, out);
        }
        return start;
    }
}
