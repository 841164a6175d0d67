package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lzseq.succinct.PackedArray;

/**
 * Finds many weight matrices in one pass. A table lists, for every word of some length, the matrices whose core columns
 * can read it and still reach their threshold, each with the loss that it has to spare. The other columns are then added,
 * the most telling first, until that is used up.
 */
public final class MatrixMatcher implements Matcher {
    private static final int ROW = 32;

    private final MatrixTarget[] targets;
    private final int length;
    private final int digitBits;

    /** By symbol. Any that is not a letter of the matrices reads as the first that is, which can only add candidates. */
    private final int[] digits = new int[ROW];

    /** By word, where its entries start. An entry is a target in its high half, and the loss to spare in its low. */
    private final int[] starts;

    private final long[] entries;

    /** By target: its first core column; and for each other column, its distance from that and then its losses. */
    private final int[] cores;

    private final int[][] rests;
    private final int widest;

    public MatrixMatcher(List<MatrixTarget> all, int[] letters, int length) {
        this.targets = all.toArray(MatrixTarget[]::new);
        this.length = length;
        this.digitBits = PackedArray.width(letters.length - 1);
        IntStream.range(0, letters.length).forEach(i -> digits[letters[i]] = i);
        cores = all.stream().mapToInt(target -> target.core(length)).toArray();
        rests = IntStream.range(0, cores.length)
                .mapToObj(i -> rest(targets[i], cores[i]))
                .toArray(int[][]::new);
        widest = all.stream().mapToInt(MatrixTarget::reach).max().orElse(0);
        starts = new int[(1 << (digitBits * length)) + 1];
        for (int i = 0; i < targets.length; i++) {
            targets[i].list(cores[i], length, (word, loss) -> ++starts[number(word)] > 0);
        }
        for (int word = 1; word < starts.length; word++) {
            starts[word] += starts[word - 1];
        }
        entries = new long[starts[starts.length - 1]];
        for (int i = 0; i < targets.length; i++) {
            long unspent = (long) i << Integer.SIZE | targets[i].slack;
            targets[i].list(cores[i], length, (word, loss) -> {
                entries[--starts[number(word)]] = unspent - loss;
                return true;
            });
        }
    }

    private int[] rest(MatrixTarget target, int core) {
        return IntStream.range(0, target.reach())
                .filter(column -> column < core || column >= core + length)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -target.weight(column)))
                .flatMapToInt(column -> IntStream.concat(
                        IntStream.of(column - core), Arrays.stream(Arrays.copyOf(target.losses[column], ROW - 1))))
                .toArray();
    }

    private int number(int[] word) {
        int number = 0;
        for (int symbol : word) {
            number = number << digitBits | digits[symbol];
        }
        return number;
    }

    @Override
    public int reach() {
        return 2 * widest + length;
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        GramIndex.Probes probes = block.workspace(this, GramIndex.Probes.class, GramIndex.Probes::new);
        byte[] text = block.symbols();
        for (int from = TextBlock.FIRST, end = block.end() + widest; from < end; from += GramIndex.BATCH) {
            int count =
                    probe(text, from, Math.min(end, from + GramIndex.BATCH), probes.places, probes.firsts, probes.ends);
            for (int i = 0; i < count; i++) {
                check(text, probes.places[i], probes.firsts[i], probes.ends[i], block.end(), out);
            }
        }
    }

    /** Writes every place down, and moves the count past only those whose word has entries. */
    private int probe(byte[] text, int from, int to, int[] places, int[] firsts, int[] ends) {
        int mask = starts.length - 2;
        int word = 0;
        for (int at = from; at < from + length - 1; at++) {
            word = word << digitBits | digits[text[at] & 31];
        }
        int count = 0;
        for (int at = from; at < to; at++) {
            word = (word << digitBits | digits[text[at + length - 1] & 31]) & mask;
            int first = starts[word];
            int end = starts[word + 1];
            places[count] = at;
            firsts[count] = first;
            ends[count] = end;
            count += (first - end) >>> 31;
        }
        return count;
    }

    private void check(byte[] text, int place, int first, int end, int endOfStarts, HitSink out) throws IOException {
        for (int at = first; at < end; at++) {
            int target = (int) (entries[at] >>> Integer.SIZE);
            int start = place - cores[target];
            if (start >= TextBlock.FIRST && start < endOfStarts) {
                int left = (int) entries[at];
                int[] rest = rests[target];
                for (int row = 0; row < rest.length && left >= 0; row += ROW) {
                    left -= rest[row + 1 + text[place + rest[row]]];
                }
                if (left >= 0) {
                    // The core may still hold a symbol that is no letter.
                    targets[target].verify(text, start, start, out);
                }
            }
        }
    }
}
