package org.lzseq.build.fm;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.store.Bytes;
import org.lzseq.work.Workers;

/**
 * The Burrows-Wheeler transform of the end of a text, into which the rows of earlier suffixes are inserted, many at a time.
 *
 * <p>A block has the counts and all planes of 256 rows, and no marks, which makes 3.5 bits a base.
 * The array has its final size from the start. An insertion only moves rows up, so it works in place from the top down.
 */
final class GrowingBwt {
    private static final int PAGE_BLOCKS = 1 << (FmIndex.PAGE_BITS - 8);
    private static final int PAGES_A_TASK = 4;

    private final FmAlphabet alphabet;
    private final int planes;
    private final int countWords;
    private final int blockWords;
    private final long[] words;

    /** By page and code, unsigned: where a step from the page's first row leads. */
    private final int[] pages;

    /** By code: how many of the suffixes start with it. */
    private final long[] initials;

    private long rows = 1;

    /** Starts with the row of the empty suffix. */
    GrowingBwt(FmAlphabet alphabet, long length) {
        this.alphabet = alphabet;
        planes = alphabet.planes;
        countWords = alphabet.countWords();
        blockWords = countWords + 4 * planes;
        int pageCount = pageCount(length + 1);
        words = new long[(pageCount * PAGE_BLOCKS + 1) * blockWords];
        pages = new int[pageCount << planes];
        initials = new long[alphabet.codes];
        set(0, alphabet.placeholder());
        count(words, 0, 0);
        sumPages();
    }

    static double bytesARow(FmAlphabet alphabet) {
        return Long.BYTES * (alphabet.countWords() + 4 * alphabet.planes) / 256.0;
    }

    /** There is always a page for the row after the last. */
    private static int pageCount(long rows) {
        return (int) (rows >>> FmIndex.PAGE_BITS) + 1;
    }

    long rows() {
        return rows;
    }

    /** Returns where the planes of 64 rows are. */
    private int offset(long word) {
        return (int) (word >>> 2) * blockWords + countWords + ((int) word & 3) * planes;
    }

    long plane(long row, int plane) {
        return words[offset(row >>> 6) + plane];
    }

    /** Starts loading all that steps from some unsigned rows read. */
    void warm(int[] unsignedRows) {
        long sum = 0;
        for (int row : unsignedRows) {
            int block = (row >>> 8) * blockWords;
            sum += words[block] + words[block + countWords - 1 + ((row >>> 7 & 1) + 1) * 2 * planes];
        }
        Bytes.keep(sum);
    }

    /** Moves each of some unsigned rows to that of the suffix one symbol longer. */
    void stepBack(int[] unsignedRows) {
        for (int i = 0; i < unsignedRows.length; i++) {
            int row = unsignedRows[i];
            int at = (row >>> 8) * blockWords + countWords + (row >>> 6 & 3) * planes;
            long code = (words[at] >>> row & 1) | (words[at + 1] >>> row & 1) << 1 | (words[at + 2] >>> row & 1) << 2;
            if (planes > 3) {
                code |= (words[at + 3] >>> row & 1) << 3 | (words[at + 4] >>> row & 1) << 4;
            }
            unsignedRows[i] = step((int) code, row);
        }
    }

    /** Changes a row's code. The counts follow with the next insertion. */
    void set(long row, int code) {
        for (int plane = 0, at = offset(row >>> 6); plane < planes; plane++, at++) {
            words[at] = (words[at] & ~(1L << row)) | (long) (code >>> plane & 1) << row;
        }
    }

    private long equal(long[] from, int at, int code) {
        long equal = (from[at] ^ ((code & 1) - 1))
                & (from[at + 1] ^ ((code >>> 1 & 1) - 1))
                & (from[at + 2] ^ ((code >>> 2 & 1) - 1));
        return planes == 3
                ? equal
                : equal & (from[at + 3] ^ ((code >>> 3 & 1) - 1)) & (from[at + 4] ^ ((code >>> 4) - 1));
    }

    /**
     * Takes how many of the suffixes are smaller than a string, and returns how many are smaller than a code followed by
     * it. Both are unsigned. The build spends most of its time here, so it is written out for nucleotides.
     */
    int step(int code, int row) {
        int block = (row >>> 8) * blockWords;
        int upper = row >>> 7 & 1;
        int at = block + countWords + upper * 2 * planes;
        // A plane is all ones where it agrees with a bit, after an exclusive or with that bit less one.
        long a = (code & 1) - 1L;
        long b = (code >>> 1 & 1) - 1L;
        long c = (code >>> 2 & 1) - 1L;
        long first = (words[at] ^ a) & (words[at + 1] ^ b) & (words[at + 2] ^ c);
        long second;
        if (planes == 3) {
            second = (words[at + 3] ^ a) & (words[at + 4] ^ b) & (words[at + 5] ^ c);
        } else {
            first = equal(words, at, code);
            second = equal(words, at + planes, code);
        }
        // The masks are of the rows before this one in its half's two words. In the lower half, the others are taken
        // off.
        long inSecond = -(row >>> 6 & 1L);
        long before = (1L << row) - 1;
        int flip = upper - 1;
        int between = Long.bitCount(first & ((before | inSecond) ^ flip))
                + Long.bitCount(second & ((before & inSecond) ^ flip));
        return pages[(row >>> FmIndex.PAGE_BITS << planes) + code]
                + (char) (words[block + (code >>> 2)] >>> (Short.SIZE * code))
                + ((between ^ flip) - flip);
    }

    /**
     * Inserts rows.
     *
     * @param added each row's number after the insertion, times 32, plus its code; ascending
     * @param newInitials by code, how many of their suffixes start with it
     */
    void insert(long[] added, int count, long[] newInitials, Workers workers) throws IOException {
        rows += count;
        Workers.TaskQueue<long[]> tasks = workers.newQueue();
        Deque<long[]> idle = new ArrayDeque<>();
        int pageWords = PAGE_BLOCKS * blockWords;
        int end = pageCount(rows);
        for (int started = end, done = end; done > 0; done -= PAGES_A_TASK) {
            for (; started > 0 && !tasks.isFull(); started -= PAGES_A_TASK) {
                int from = Math.max(0, started - PAGES_A_TASK);
                int to = started;
                long[] buffer = idle.isEmpty() ? new long[PAGES_A_TASK * pageWords] : idle.pop();
                tasks.add(() -> {
                    for (int page = from; page < to; page++) {
                        weave(page, added, count, buffer, (page - from) * pageWords);
                        count(buffer, (page - from) * pageWords, page);
                    }
                    return buffer;
                });
            }
            // No page that is still being made takes a row from these.
            int first = Math.max(0, done - PAGES_A_TASK);
            idle.push(tasks.take());
            System.arraycopy(idle.element(), 0, words, first * pageWords, (done - first) * pageWords);
        }
        Arrays.setAll(initials, code -> initials[code] + newInitials[code]);
        sumPages();
    }

    /** Makes the planes of a page: each word from the next old rows, with a gap opened for each new one. */
    private void weave(int page, long[] added, int count, long[] into, int at) {
        long row = (long) page << FmIndex.PAGE_BITS;
        int found = Arrays.binarySearch(added, 0, count, row << 5);
        int next = found < 0 ? ~found : found;
        boolean wide = planes > 3;
        for (int word = 0; word < 4 * PAGE_BLOCKS; word++, row += Long.SIZE) {
            long source = row - next;
            int first = offset(source >>> 6);
            int second = offset((source >>> 6) + 1);
            long a = window(first, second, source);
            long b = window(first + 1, second + 1, source);
            long c = window(first + 2, second + 2, source);
            long d = wide ? window(first + 3, second + 3, source) : 0;
            long e = wide ? window(first + 4, second + 4, source) : 0;
            for (; next < count && added[next] < (row + Long.SIZE) << 5; next++) {
                long entry = added[next];
                long bit = 1L << (entry >>> 5);
                a = open(a, bit, entry);
                b = open(b, bit, entry >>> 1);
                c = open(c, bit, entry >>> 2);
                if (wide) {
                    d = open(d, bit, entry >>> 3);
                    e = open(e, bit, entry >>> 4);
                }
            }
            int target = at + offset(word);
            into[target] = a;
            into[target + 1] = b;
            into[target + 2] = c;
            if (wide) {
                into[target + 3] = d;
                into[target + 4] = e;
            }
        }
    }

    private long window(int first, int second, long row) {
        return words[first] >>> row | words[second] << 1 << ~row;
    }

    /** Moves a word up by one from a bit on, by adding that part to itself, and puts the lowest bit of a value there. */
    private static long open(long word, long bit, long value) {
        return word + (word & -bit) + (bit & -(value & 1));
    }

    /** Fills in the counts of a page's blocks, and notes its totals in {@link #pages}. */
    private void count(long[] page, int from, int number) {
        if (alphabet == FmAlphabet.BASES) {
            countBases(page, from, number);
            return;
        }
        for (int code = 0; code < alphabet.codes; code++) {
            int total = 0;
            long others = (code & 3) == 0 ? 0 : -1;
            for (int block = from; block < from + PAGE_BLOCKS * blockWords; block += blockWords) {
                int at = block + countWords;
                total += Long.bitCount(equal(page, at, code)) + Long.bitCount(equal(page, at + planes, code));
                page[block + (code >>> 2)] =
                        (page[block + (code >>> 2)] & others) | (long) total << (Short.SIZE * code);
                total += Long.bitCount(equal(page, at + 2 * planes, code))
                        + Long.bitCount(equal(page, at + 3 * planes, code));
            }
            pages[(number << planes) + code] = total;
        }
    }

    /** The same in one pass, from the ones of the planes and of their overlaps. */
    private void countBases(long[] page, int from, int number) {
        int notHigh = 0;
        int low = 0;
        int middle = 0;
        int both = 0;
        int high = 0;
        int highAndLow = 0;
        for (int block = from; block < from + PAGE_BLOCKS * blockWords; block += blockWords) {
            for (int quarter = 0; quarter < 4; quarter++) {
                if (quarter == 2) {
                    page[block] = (notHigh - low - middle + both)
                            | (long) (low - both) << 16
                            | (long) (middle - both) << 32
                            | (long) both << 48;
                    page[block + 1] = (high - highAndLow) | (long) highAndLow << 16;
                }
                int at = block + 2 + 3 * quarter;
                long a = page[at];
                long b = page[at + 1];
                long c = page[at + 2];
                // Rows of the codes 0 to 3 lack the high bit. Those of 4 and 5 lack the middle one, unlike the
                // placeholder.
                notHigh += Long.bitCount(~c);
                low += Long.bitCount(a & ~c);
                middle += Long.bitCount(b & ~c);
                both += Long.bitCount(a & b & ~c);
                high += Long.bitCount(c & ~b);
                highAndLow += Long.bitCount(a & c & ~b);
            }
        }
        int[] totals = {notHigh - low - middle + both, low - both, middle - both, both, high - highAndLow, highAndLow};
        System.arraycopy(totals, 0, pages, number << planes, totals.length);
    }

    private void sumPages() {
        long smaller = 1;
        for (int code = 0; code < alphabet.codes; smaller += initials[code++]) {
            int sum = (int) smaller;
            for (int at = code; at < pageCount(rows) << planes; at += 1 << planes) {
                sum += pages[at];
                pages[at] = sum - pages[at];
            }
        }
    }
}
