package org.lzseq.cost;

/**
 * What each step of a search takes, in rough nanoseconds on one thread. Only their ratios matter, and no result depends
 * on them: they decide which of several ways to the same hits is taken.
 */
public final class Costs {
    /**
     * What depends on the layout.
     *
     * @param neighbour to find the phrase before or after a phrase
     * @param start to find where a phrase starts, in a sweep over the trie
     * @param phrase to decode a phrase, following the text
     */
    public record OfLayout(double neighbour, double start, double phrase) {}

    public static final OfLayout FAST = new OfLayout(1.5, 5, 140);
    public static final OfLayout ORIGINAL = new OfLayout(15, 60, 200);
    public static final OfLayout SCHEME2 = new OfLayout(25, 60, 220);
    public static final OfLayout SCHEME3 = new OfLayout(100, 60, 300);
    public static final OfLayout SCHEME4 = new OfLayout(150, 60, 300);
    public static final OfLayout PHI = new OfLayout(1500, 60, 300);
    public static final OfLayout XBW = new OfLayout(400, 60, 300);

    /** The cache misses of one walk that cannot overlap. */
    public static final double WALK = 8000;

    /** One step down the trie, among many. */
    public static final double TRIE_STEP = 30;

    /** One state of a running walk, with the look-ups that it leads to. */
    public static final int WALK_STATE = 64;

    /** Comparing a candidate's next phrase with the pattern: for the phrase, and for each of its symbols. */
    public static final int CHAIN_PHRASE = 16;

    public static final int CHAIN_SYMBOL = 4;

    /** Turning an occurrence into a position. */
    public static final double WALK_HIT = 60;

    /** One step down the wavelet matrix. */
    public static final double WAVELET_LEVEL = 30;

    /** Listing: to find a record by range minimum, to open one phrase's subtree, and to read one node. */
    public static final double RANGE_MINIMUM = 2500;

    public static final double SUBTREE = 50;
    public static final double SUBTREE_NODE = 4;

    /** Copying a phrase out during a sweep. */
    public static final double SWEEP_COPY = 20;

    /** About how many times as quickly a whole text decodes in sweeps. */
    public static final double SWEEP_GAIN = 2.5;

    /** Fetching a few symbols decodes about this many phrases. */
    public static final double PHRASES_A_FETCH = 12;

    /** A filter for one strand of one pattern: to make it, and for each symbol and each number of mismatches. */
    public static final double FILTER_SETUP = 2000;

    public static final double FILTER_EXACT = 0.9;
    public static final double FILTER_INEXACT = 1.2;

    /** A table of seeds: to make it, for each entry, for each symbol of text, and for each candidate. */
    public static final double SEED_SETUP = 3e6;

    public static final double SEED_ENTRY = 60;
    public static final double SEED_PROBE = 2.5;
    public static final double SEED_CANDIDATE = 15;

    /** A table of keys: for each string, for each symbol of text, and for each key that matches. */
    public static final double KEY_STRING = 1000;

    public static final double KEY_PROBE = 2.5;
    public static final double KEY_MATCH = 250;

    /** How much longer a walk takes where I and L are equated: it branches at about one letter in six. */
    public static final double EQUATED_WALK_FACTOR = 2.5;

    /** The work that makes a task worth handing to a thread. */
    public static final double TASK = 2e6;

    private Costs() {}
}
