package org.lzseq.amplicon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lzseq.disk.Scratch;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.index.RecordText;
import org.lzseq.kind.PatternKind;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.search.HitKeys;
import org.lzseq.search.Search;
import org.lzseq.search.SearchOptions;
import org.lzseq.sort.LongSorter;

/**
 * Finds the products of primer pairs: searches for all primers in one batch, and pairs the hits of each pair in a sweep
 * along the text. The hits are sorted on disk, so memory holds only those within one product's length.
 *
 * <p>A site is a hit as a long. From the top: its place, its primer within the pair, and its mismatches. A record's places
 * start at twice its position, which leaves room to give the sites of a circular record a second time, one turn on.
 */
public final class ProductSearch {
    private static final int ERROR_BITS = 10;
    private static final int PLACE_SHIFT = ERROR_BITS + Assay.PRIMER_BITS;

    /** A pairing sorts as its product does: by length, primers and total mismatches; then its left site's details. */
    private static final int ERRORS_SHIFT = PLACE_SHIFT + Assay.PRIMER_BITS;

    private static final int PRIMERS_SHIFT = ERRORS_SHIFT + ERROR_BITS + 1;
    private static final int LENGTH_SHIFT = PRIMERS_SHIFT + 2;
    private static final Product.Primers[] PRIMERS = Product.Primers.values();

    private final HitKeys keys;
    private final RecordText text;
    private final Product.Sink out;
    private final Product product = new Product();

    /** The minus-strand sites whose distance from the current plus-strand site suits a product. */
    private long[] window = new long[16];

    private int windowFrom;
    private int windowTo;
    private long[] pairings = new long[16];
    private int pairingCount;
    private Assay assay;
    private int firstPrimer;

    private ProductSearch(Corpus corpus, HitKeys keys, Assay first, Product.Sink out) {
        this.keys = keys;
        this.text = new RecordText(corpus.borrow());
        this.assay = first;
        this.out = out;
    }

    /** Gives the products by pair, record, start and end, and warns of each pair that has none. */
    public static void find(
            Corpus corpus, List<Assay> assays, SearchOptions options, Consumer<String> warnings, Product.Sink out)
            throws IOException {
        if (!corpus.type().isNucleotide()) {
            throw new UsageException("primers need nucleotides, and the index holds protein");
        }
        List<String> names = new ArrayList<>();
        List<String> primers = new ArrayList<>();
        for (Assay assay : assays) {
            names.addAll(Collections.nCopies(assay.forward().size(), assay.name() + ", forward"));
            names.addAll(Collections.nCopies(assay.reverse().size(), assay.name() + ", reverse"));
            primers.addAll(assay.forward());
            primers.addAll(assay.reverse());
            if (assay.forward().stream().anyMatch(assay.reverse()::contains)) {
                warnings.accept("the pair " + Names.quote(assay.name())
                        + " has one primer on both sides, so its products come as F-R on both strands, F-F and R-R");
            }
        }
        try (Search search = Search.forHits(
                corpus,
                PatternKind.of(names, primers, options.rules, corpus, false).methods(),
                options)) {
            LongCursor hits = search.hits();
            long next = hits.next();
            long[] found = {0};
            ProductSearch pairs = new ProductSearch(corpus, search.keys(), assays.get(0), (product, text) -> {
                found[0]++;
                out.add(product, text);
            });
            for (int pair = 0; pair < assays.size(); pair++, found[0] = 0) {
                try (Scratch scratch = new Scratch(options.temporaryFolder)) {
                    next = pairs.run(
                            pair,
                            assays.get(pair),
                            next,
                            hits,
                            new LongSorter(scratch, options.sortCapacity),
                            new LongSorter(scratch, options.sortCapacity));
                }
                if (found[0] == 0) {
                    warnings.accept("the pair " + Names.quote(assays.get(pair).name()) + " has no product");
                }
            }
        }
    }

    /** Takes one pair's hits, the first of which is given, and returns the first that is not its own. */
    private long run(int pair, Assay next, long firstHit, LongCursor hits, LongSorter plus, LongSorter minus)
            throws IOException {
        product.pair = pair;
        assay = next;
        long hit = firstHit;
        for (; hit != LongCursor.END && keys.pattern(hit) < firstPrimer + assay.primers(); hit = hits.next()) {
            long offset = text.moveToPosition(keys.place(hit));
            long site = (2 * text.start() + offset) << PLACE_SHIFT
                    | (long) (keys.pattern(hit) - firstPrimer) << ERROR_BITS
                    | keys.errors(hit);
            (keys.strand(hit) == 0 ? plus : minus).add(site);
            if (keys.strand(hit) == 1 && text.isCircular() && offset < assay.maxLength()) {
                minus.add(site + (text.length() << PLACE_SHIFT));
            }
        }
        sweep(plus.sorted(), minus.sorted());
        firstPrimer += assay.primers();
        return hit;
    }

    private void sweep(LongCursor plus, LongCursor minus) throws IOException {
        windowFrom = 0;
        windowTo = 0;
        long ahead = minus.next();
        int nearest = Math.max(
                1,
                assay.minLength()
                        - IntStream.range(0, assay.primers())
                                .map(this::primerLength)
                                .max()
                                .orElseThrow());
        for (long site = plus.next(); site != LongCursor.END; ) {
            long place = site >>> PLACE_SHIFT;
            text.moveToPosition(place / 2);
            long offset = place - 2 * text.start();
            long longest = Math.min(assay.maxLength(), text.isCircular() ? text.length() : text.length() - offset);
            while (windowFrom < windowTo && window[windowFrom] >>> PLACE_SHIFT < place + nearest) {
                windowFrom++;
            }
            for (; ahead != LongCursor.END && ahead >>> PLACE_SHIFT < place + longest; ahead = minus.next()) {
                if (ahead >>> PLACE_SHIFT >= place + nearest) {
                    addToWindow(ahead);
                }
            }
            for (pairingCount = 0; site != LongCursor.END && site >>> PLACE_SHIFT == place; site = plus.next()) {
                pair(site, longest);
            }
            report(offset);
        }
    }

    private void addToWindow(long site) {
        if (windowTo == window.length) {
            window = Arrays.copyOfRange(
                    window, windowFrom, windowFrom + Math.max(window.length, 2 * (windowTo - windowFrom)));
            windowTo -= windowFrom;
            windowFrom = 0;
        }
        window[windowTo++] = site;
    }

    private void pair(long left, long longest) {
        for (int i = windowFrom; i < windowTo; i++) {
            long right = window[i];
            long distance = (right >>> PLACE_SHIFT) - (left >>> PLACE_SHIFT);
            long length = distance + primerLength(primer(right));
            if (distance >= primerLength(primer(left)) && length >= assay.minLength() && length <= longest) {
                if (pairingCount == pairings.length) {
                    pairings = Arrays.copyOf(pairings, 2 * pairingCount);
                }
                @SuppressWarnings("EnumOrdinal") // The constants stand in the order of the rows.
                long primers = Product.Primers.of(
                                primer(left) < assay.forward().size(),
                                primer(right) < assay.forward().size())
                        .ordinal();
                pairings[pairingCount++] = length << LENGTH_SHIFT
                        | primers << PRIMERS_SHIFT
                        | (long) (errors(left) + errors(right)) << ERRORS_SHIFT
                        | (long) primer(right) << PLACE_SHIFT
                        | (left & ((1 << PLACE_SHIFT) - 1));
            }
        }
    }

    /** Where alternative primers give the same product, the pairing with the fewest mismatches stands for all. */
    private void report(long start) throws IOException {
        Arrays.sort(pairings, 0, pairingCount);
        for (int i = 0; i < pairingCount; i++) {
            long pairing = pairings[i];
            if (i == 0 || pairing >>> PRIMERS_SHIFT != pairings[i - 1] >>> PRIMERS_SHIFT) {
                int rightErrors = (int) (pairing >>> ERRORS_SHIFT & ((2 << ERROR_BITS) - 1)) - errors(pairing);
                product.start = start;
                product.end = start + (pairing >>> LENGTH_SHIFT);
                product.primers = PRIMERS[(int) (pairing >>> PRIMERS_SHIFT) & 3];
                product.firstMismatches = product.isMinus() ? rightErrors : errors(pairing);
                product.lastMismatches = product.isMinus() ? errors(pairing) : rightErrors;
                product.insertStart = start + primerLength(primer(pairing));
                product.insertEnd = product.end - primerLength(primer(pairing >>> Assay.PRIMER_BITS));
                out.add(product, text);
            }
        }
    }

    private static int primer(long site) {
        return (int) (site >>> ERROR_BITS) & ((1 << Assay.PRIMER_BITS) - 1);
    }

    private static int errors(long site) {
        return (int) site & ((1 << ERROR_BITS) - 1);
    }

    private int primerLength(int primer) {
        return keys.patterns().minLength(firstPrimer + primer);
    }
}
