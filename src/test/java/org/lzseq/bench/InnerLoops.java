package org.lzseq.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.lzseq.LzIndex;
import org.lzseq.Query;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Part;
import org.lzseq.index.StoredIndex;
import org.lzseq.index.layout.Layout;
import org.lzseq.store.IndexFile;
import org.lzseq.succinct.BitVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the inner loops, on one thread, over the index of the FASTA file in {@code -p fasta=FILE}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class InnerLoops {
    private static final int STRETCH = 1 << 16;
    private static final int PATTERNS = 1000;

    @Param("")
    public String fasta;

    private final SplittableRandom random = new SplittableRandom(1);
    private LzIndex index;
    private CorpusReader reader;
    private Layout layout;
    private BitVector bits;
    private Query shortPatterns;
    private Query longPatterns;

    @Setup
    public void open() throws IOException {
        Path path = Path.of(fasta + ".lzi");
        index = LzIndex.open(path);
        Corpus corpus = new Corpus(List.of(new Corpus.Member(new StoredIndex(IndexFile.open(path)), null)), false);
        reader = corpus.borrow();
        Part part = corpus.parts().get(0);
        layout = part.layout().open(part.sections());
        bits = new BitVector(part.sections(), "xbw.A");
        shortPatterns = draw(12);
        longPatterns = draw(100);
    }

    private Query draw(int length) {
        return Query.of(random.longs(0, index.length(0) - length)
                        .mapToObj(start -> new String(index.extract(0, start, start + length), US_ASCII))
                        .filter(text -> text.matches("[ACGT]+"))
                        .limit(PATTERNS)
                        .toArray(String[]::new))
                .threads(1)
                .forwardOnly(true)
                .strategy("walk");
    }

    @Benchmark
    public long rank() {
        return bits.rank(random.nextLong(bits.length()));
    }

    @Benchmark
    public long select() {
        return bits.select(random.nextLong(bits.count()));
    }

    @Benchmark
    public int subtreeEnd() {
        return layout.trie().subtreeEnd(random.nextInt(layout.trie().size()));
    }

    @Benchmark
    public byte[] decode100Symbols() {
        reader.excerpts().fetchOnly(random.nextLong(reader.corpus().length()), 100);
        return reader.excerpts().symbols();
    }

    @Benchmark
    @OperationsPerInvocation(STRETCH)
    public byte[] decodeEachSymbolOfAStretch() {
        reader.excerpts().fetchOnly(random.nextLong(reader.corpus().length() - STRETCH), STRETCH);
        return reader.excerpts().symbols();
    }

    @Benchmark
    @OperationsPerInvocation(PATTERNS)
    public long[] count12mer() throws IOException {
        return index.count(shortPatterns);
    }

    @Benchmark
    @OperationsPerInvocation(PATTERNS)
    public long[] count100mer() throws IOException {
        return index.count(longPatterns);
    }
}
