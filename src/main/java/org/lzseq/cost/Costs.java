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

    /** Turning an occurrence into a position, beyond what the hit would cost in a scan. */
    public static final double WALK_HIT = 60;

    /** What a running walk is charged for such a hit. Hits in repeats come in runs, and a scan would have to sort them. */
    public static final double RUNNING_WALK_HIT = 10;

    /** The FM-index: to make a needle and take its ranges, for one state among many, and to locate one row. */
    public static final double FM_NEEDLE = 150;

    public static final double FM_STEP = 40;
    public static final double FM_LOCATE = 180;

    /** To make the two cases of one strand and their verifier, and to verify a few candidates. */
    public static final double FM_CASES = 8000;

    /** About how many times as many candidates a genome has as a random text, for a pattern that was drawn from one. */
    public static final double REAL_TEXT_FACTOR = 6;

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

    /** Reading a few symbols of the packed text at a random place, among many such reads. */
    public static final double TEXT_READ = 60;

    /** For each symbol: one plane of a scan, copied from the packed text or made from decoded text. */
    public static final double PLANE_COPY = 0.02;

    public static final double PLANE_PACK = 0.12;

    /** The LZ78 parse and the rest of a build, for each symbol. */
    public static final double PARSE = 70;

    /** A filter for one strand of one pattern: to make it, and for each symbol and each element that it tests. */
    public static final double FILTER_SETUP = 5000;

    public static final double FILTER_TEST = 0.011;

    /** Verifying one start in a scan. */
    public static final double VERIFY = 40;

    /** With edits: one element at one number of edits in a filter, for each symbol; and one cell of an alignment. */
    public static final double EDIT_FILTER_STEP = 0.006;

    public static final double ALIGN_CELL = 4;

    /** One run on one diagonal, in the check of a seed with gaps. */
    public static final double SEED_CHECK_STEP = 1.2;

    /** Testing the letters around a weight matrix's core, where that fits. */
    public static final double MATRIX_CANDIDATE = 12;

    /** A table of grams: to make it, for each entry, and for each place of the text that is looked up. */
    public static final double TABLE_SETUP = 5e5;

    public static final double TABLE_ENTRY = 100;
    public static final double TABLE_PROBE = 1.5;

    /** Each so many entries add as much again to a look-up, until it is that many times more. */
    public static final double CACHED_ENTRIES = 4e5;

    public static final double UNCACHED_FACTOR = 6;

    /** For one strand of one pattern: to choose its seeds, or to copy it into a table of keys. */
    public static final double SEED_SETUP = 2000;

    public static final double KEY_SETUP = 100;

    /** Checking the context of a seed that the text meets. */
    public static final double SEED_CONTEXT = 16;

    /** How often a place of real text repeats a gram of 32 bits by descent. It falls with the fourth power of the bits. */
    public static final double REPEAT_CHANCE = 3e-7;

    /** How much longer a walk takes where I and L are equated: it branches at about one letter in six. */
    public static final double EQUATED_WALK_FACTOR = 2.5;

    /** The work that makes a task worth handing to a thread. */
    public static final double TASK = 2e6;

    private Costs() {}
}
