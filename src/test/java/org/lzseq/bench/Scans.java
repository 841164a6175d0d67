package org.lzseq.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.StoredIndex;
import org.lzseq.pattern.MatchRules;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.TextBlock;
import org.lzseq.search.Texts;
import org.lzseq.search.plan.Planner;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.Strategy;
import org.lzseq.store.IndexFile;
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

/** JMH benchmarks of the matchers, on one thread and one strand, in nanoseconds a symbol of packed text. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Scans {
    private static final int BLOCK = 1 << 17;
    private static final int BLOCKS = 256;

    @Param("")
    public String fasta;

    /** Patterns, their length and their mismatches. The planner chooses the matcher, as for a whole genome. */
    @Param({"1 20 0", "1 20 4", "100 20 4", "10000 20 1", "100000 20 0", "100000 100 0"})
    public String work;

    private CorpusReader reader;
    private Matcher matcher;
    private TextBlock block;
    private long hits;

    @Setup
    public void plan() throws IOException {
        int[] numbers = Stream.of(work.split(" ")).mapToInt(Integer::parseInt).toArray();
        Corpus corpus = new Corpus(
                List.of(new Corpus.Member(new StoredIndex(IndexFile.open(Path.of(fasta + ".lzi"))), null)), false);
        Random random = new Random(1);
        MatchRules rules = new MatchRules();
        rules.mismatches = numbers[2];
        rules.forwardOnly = true;
        String[] patterns = Stream.generate(() -> Texts.random(random, "ACGT", numbers[1]))
                .limit(numbers[0])
                .toArray(String[]::new);
        Planner planner = new Planner(
                (PricedMethods) Texts.kind(corpus, rules, patterns).methods(),
                corpus,
                Strategy.SCAN,
                Long.MAX_VALUE,
                false,
                1);
        Round round = planner.plan(0);
        matcher = planner.matcher(round, round.scanned(), 3e9, (pass, pattern) -> {});
        reader = corpus.borrow();
        block = new TextBlock(true);
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK * BLOCKS)
    public long scan() throws IOException {
        for (long number = 1; number <= BLOCKS; number++) {
            block.load(reader, number * BLOCK, BLOCK, matcher.reach(), null);
            matcher.scan(block, (pattern, strand, start, length, errors) -> hits++);
        }
        return hits;
    }
}
