package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;
import org.lzseq.succinct.PackedArray;

/**
 * Finds many whole strings in one pass, by hashing their first few symbols (Karp and Rabin). A bit set that fits in the
 * cache turns most places down. Thread-safe once built.
 */
public final class KeyTable implements Matcher {

    private static final int[] BASE_KEYS = {32, 24, 20, 16, 12, 10};
    private static final int[] RESIDUE_KEYS = {12, 9, 8, 7, 6, 5, 4};
    private static final long MIXER = 0x9e3779b97f4a7c15L;
    private static final int BLOCK = 1 << 12;

    private final int keyLength;
    private final int digitBits;
    private final long keyMask;
    private final byte[] folded = new byte[32];
    private final int[] digits = new int[32];
    private final int bucketShift;
    private final int filterShift;
    private final long[] filter;
    private final int[] buckets;

    /** By bucket: each string's key, and then its number. */
    private final long[] entries;

    /** By number: twice the pattern plus the strand, and where the string starts in the pool. */
    private final int[] owners;

    private final int[] bounds;
    private final byte[] pool;
    private int firstSymbols;
    private int longest;

    /** Takes patterns for which {@link #keyLength} gives the same length. */
    public KeyTable(ShapeBatch batch, IntList chosen, int keyLength, Composition text) {
        Grams grams = Grams.of(text);
        this.keyLength = keyLength;
        digitBits = grams.digitBits();
        keyMask = -1L >>> (Long.SIZE - keyLength * digitBits);
        for (int symbol = 0; symbol < folded.length; symbol++) {
            folded[symbol] = (byte) batch.fold(symbol);
            digits[symbol] = grams.digit(folded[symbol]);
        }
        owners = new int[chosen.size() * batch.strands()];
        bounds = new int[owners.length + 1];
        for (int i = 0; i < owners.length; i++) {
            int pattern = chosen.get(i / batch.strands());
            owners[i] = 2 * pattern + i % batch.strands();
            longest = Math.max(longest, batch.minLength(pattern));
            bounds[i + 1] = bounds[i] + batch.minLength(pattern);
        }
        pool = new byte[bounds[owners.length]];
        bucketShift = Long.SIZE - PackedArray.width(owners.length);
        filterShift = Math.max(Long.SIZE - 23, bucketShift - 6);
        filter = new long[1 << (Long.SIZE - filterShift - 6)];
        buckets = new int[(1 << (Long.SIZE - bucketShift)) + 1];
        entries = new long[2 * owners.length + 2];
        fill(batch);
    }

    /** Returns how many symbols of a string of some length make its key, or 0 if it is too short for a table. */
    public static int keyLength(int length, Composition text) {
        for (int key : text.isNucleotide() ? BASE_KEYS : RESIDUE_KEYS) {
            if (key <= length) {
                return key;
            }
        }
        return 0;
    }

    private void fill(ShapeBatch batch) {
        long[] keys = new long[owners.length];
        for (int i = 0; i < owners.length; i++) {
            batch.copySymbols(owners[i] / 2, owners[i] % 2, pool, bounds[i]);
            firstSymbols |= 1 << pool[bounds[i]];
            keys[i] = key(pool, bounds[i], keyLength);
            long hash = keys[i] * MIXER;
            filter[(int) (hash >>> filterShift >>> 6)] |= 1L << (hash >>> filterShift);
            buckets[(int) (hash >>> bucketShift)]++;
        }
        for (int bucket = 1; bucket < buckets.length; bucket++) {
            buckets[bucket] += buckets[bucket - 1];
        }
        for (int i = 0; i < owners.length; i++) {
            int at = --buckets[(int) ((keys[i] * MIXER) >>> bucketShift)];
            entries[2 * at] = keys[i];
            entries[2 * at + 1] = i;
        }
    }

    private long key(byte[] symbols, int from, int length) {
        long key = 0;
        for (int at = from; at < from + length; at++) {
            key = key << digitBits | digits[symbols[at] & 31];
        }
        return key;
    }

    @Override
    public int reach() {
        return longest + 1;
    }

    /** Works in passes, so that misses overlap. */
    @Override
    public void scan(byte[] text, int last, HitSink out) throws IOException {
        int[] places = new int[BLOCK];
        long[] keys = new long[BLOCK];
        int[] firsts = new int[BLOCK];
        for (int start = 1; start <= last; start += BLOCK) {
            int count = collect(text, start, Math.min(last + 1, start + BLOCK), places, keys);
            lookUp(keys, count, firsts);
            for (int i = 0; i < count; i++) {
                check(text, places[i], keys[i], firsts[i], out);
            }
        }
    }

    private int collect(byte[] text, int from, int to, int[] places, long[] keys) {
        long key = key(text, from, keyLength - 1);
        int count = 0;
        for (int at = from; at < to; at++) {
            key = (key << digitBits | digits[text[at + keyLength - 1] & 31]) & keyMask;
            long bit = (key * MIXER) >>> filterShift;
            places[count] = at;
            keys[count] = key;
            count += (int) (filter[(int) (bit >>> 6)] >>> bit) & 1;
        }
        return count;
    }

    private void lookUp(long[] keys, int count, int[] firsts) {
        for (int i = 0; i < count; i++) {
            firsts[i] = buckets[(int) ((keys[i] * MIXER) >>> bucketShift)];
        }
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += entries[2 * firsts[i]];
        }
        Bytes.keep(sum);
    }

    private void check(byte[] text, int place, long key, int first, HitSink out) throws IOException {
        // Letters other than the four bases read as A, so a run of N would meet every string that starts with a run of
        // A.
        if (key == 0 && !Symbols.contains(firstSymbols, folded[text[place] & 31])) {
            return;
        }
        for (int i = first, end = buckets[(int) ((key * MIXER) >>> bucketShift) + 1]; i < end; i++) {
            int number = (int) entries[2 * i + 1];
            if (entries[2 * i] == key && matches(text, place, bounds[number], bounds[number + 1])) {
                out.hit(owners[number] / 2, owners[number] % 2, place, bounds[number + 1] - bounds[number], 0);
            }
        }
    }

    private boolean matches(byte[] text, int place, int from, int to) {
        for (int i = 0; i < to - from; i++) {
            if (folded[text[place + i] & 31] != pool[from + i]) {
                return false;
            }
        }
        return true;
    }
}
