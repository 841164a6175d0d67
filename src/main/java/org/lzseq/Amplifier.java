package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lzseq.amplicon.Assay;
import org.lzseq.amplicon.Product;
import org.lzseq.amplicon.ProductRows;
import org.lzseq.amplicon.ProductSearch;
import org.lzseq.failure.Checks;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.input.table.PairFile;
import org.lzseq.primitive.Names;

/**
 * Finds what primer pairs amplify, as {@code lzseq amplicon} does. A product is a plus-strand hit of one primer of a pair
 * and, after it in the same record, a minus-strand hit of either. Products come by pair, record, start and end. An
 * amplifier is for one thread at a time.
 *
 * <p>A method that searches throws {@link BadPatternException} for a primer that is not one, and {@link
 * IllegalArgumentException} for an index of proteins.
 */
public final class Amplifier {
    private static final int USUAL_MAX_LENGTH = 4000;

    private final LzIndex index;
    private final List<PrimerPair> pairs;
    private Query settings = Query.of();
    private Consumer<String> warnings = warning -> {};
    private int minLength;
    private int maxLength = USUAL_MAX_LENGTH;

    /**
     * Starts without mismatches, and with products of up to 4,000 bases.
     *
     * @throws IllegalArgumentException if there is no pair
     */
    public Amplifier(LzIndex index, List<PrimerPair> pairs) {
        Checks.range("the number of primer pairs", pairs.size(), 1, Integer.MAX_VALUE);
        this.index = index;
        this.pairs = List.copyOf(pairs);
    }

    /** As {@link Query#mismatches}, for each primer. */
    public Amplifier mismatches(int most) {
        settings = settings.mismatches(most);
        return this;
    }

    /** Allows no mismatch in so many bases at each primer's 3' end. */
    public Amplifier exactEnd(int letters) {
        settings = settings.exactEnd(letters);
        return this;
    }

    /** Sets the length of the shortest product, for pairs without their own. */
    public Amplifier minLength(int bases) {
        Checks.range(Setting.MIN_LENGTH, bases, 0, PairFile.LONGEST_PRODUCT);
        minLength = bases;
        return this;
    }

    /** Sets the length of the longest product, for pairs without their own. */
    public Amplifier maxLength(int bases) {
        Checks.range(Setting.MAX_LENGTH, bases, 1, PairFile.LONGEST_PRODUCT);
        maxLength = bases;
        return this;
    }

    /** Sets the number of threads. No result depends on it. */
    public Amplifier threads(int count) {
        settings = settings.threads(count);
        return this;
    }

    /** Sets where hits that do not fit in memory are sorted. */
    public Amplifier temporaryFolder(Path folder) {
        settings = settings.temporaryFolder(folder);
        return this;
    }

    /** Sets who hears of the progress, and of each pair without a product. */
    public Amplifier listener(Listener listener) {
        settings = settings.listener(listener);
        warnings = Callbacks.consumer(listener::warning);
        return this;
    }

    /** Hands over the products, on the calling thread. */
    public void amplify(Consumer<Amplicon> consumer) throws IOException {
        Consumer<Amplicon> target = Callbacks.consumer(consumer);
        find((product, text) -> target.accept(new Amplicon(
                product.pair,
                text.record(),
                product.start,
                product.end,
                product.isMinus(),
                product.primers.label(),
                product.firstMismatches,
                product.lastMismatches)));
    }

    /** Returns the number of each pair's products. */
    public long[] count() throws IOException {
        long[] counts = new long[pairs.size()];
        find((product, text) -> counts[product.pair]++);
        return counts;
    }

    /** Writes the table of {@code lzseq amplicon}. */
    public void writeTable(OutputStream out) throws IOException {
        find(new ProductRows(assays(), out).table());
    }

    /** Writes BED6, with the mismatches of both primers as the score. */
    public void writeBed(OutputStream out) throws IOException {
        find(new ProductRows(assays(), out).bed());
    }

    /** Writes each product as its strand reads, with or without its primers. */
    public void writeFasta(boolean trim, OutputStream out) throws IOException {
        find(new ProductRows(assays(), out).fasta(trim));
    }

    /** Writes the number of each pair's products, zero too. */
    public void writeCounts(OutputStream out) throws IOException {
        new ProductRows(assays(), out).counts(count());
    }

    /** Writes the number of each pair's products in each record or file that has any. */
    public void writeCounts(boolean byFile, OutputStream out) throws IOException {
        ProductRows.Tally tally = new ProductRows(assays(), out).countsBy(index.corpus(), byFile);
        find(tally);
        tally.finish();
    }

    private void find(Product.Sink out) throws IOException {
        index.boundary()
                .run(() -> ProductSearch.find(index.corpus(), assays(), settings.options(false), warnings, out));
    }

    private List<Assay> assays() {
        List<Assay> assays = new ArrayList<>();
        for (PrimerPair pair : pairs) {
            int least = pair.minLength() > 0 ? pair.minLength() : minLength;
            int most = pair.maxLength() > 0 ? pair.maxLength() : maxLength;
            if (least > most) {
                throw new UsageException(
                        "the pair " + Names.quote(pair.name()) + " must give at least " + least + " bases but at most "
                                + most + "; change " + Setting.MIN_LENGTH + " or " + Setting.MAX_LENGTH);
            }
            assays.add(new Assay(pair.name(), pair.forward(), pair.reverse(), least, most));
        }
        return assays;
    }
}
