package org.lzseq.build;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.Layouts;
import org.lzseq.sequence.SequenceType;
import org.lzseq.work.Progress;

/** The settings of a build. Only tests change the last five, to reach with small texts what large ones do. */
public final class BuildOptions implements Cloneable {
    public static final int DEFAULT_PLAIN_LEVELS = 12;

    /** Null means to detect it. */
    public @Nullable SequenceType type;

    public Layouts layout = Layouts.FAST;
    public int sample = Layouts.DEFAULT_SAMPLE;
    /** Whether to keep the packed text. Null leaves it to the layout. */
    public @Nullable Boolean text;

    /** False packs the text and stops, for an index that is only scanned. */
    public boolean parse = true;

    public boolean mateSuffixes;
    public boolean fm;
    public boolean range;
    public boolean listing;
    public int plainLevels = DEFAULT_PLAIN_LEVELS;
    public Set<String> circular = new LinkedHashSet<>();

    /** The most memory for the whole process; the heap's own limit holds as well. */
    public long budget = Long.MAX_VALUE;

    public @Nullable Path temporaryFolder;
    public int threads = Runtime.getRuntime().availableProcessors();
    public Progress progress = Progress.SILENT;

    /** Hears of what may make the index other than the user expects. */
    public Consumer<String> warnings = warning -> {};

    /** Hears advice that does not bear on the result. */
    public Consumer<String> notes = note -> {};

    public int mostPhrasesInPart = ParseTrie.MOST_PHRASES;
    public int largestFmBlock = Integer.MAX_VALUE;

    /** The trie of a shorter part stays in the cache, so it is parsed straight through. */
    public long shortestInLanes = 1 << 24;

    public int runLength = 1 << BatchSorter.INDEX_BITS;
    public int positionBits = Integer.SIZE - 1;

    boolean keepsText() {
        return !parse || (text == null ? layout == Layouts.FAST : text);
    }

    @Override
    public BuildOptions clone() {
        try {
            BuildOptions copy = (BuildOptions) super.clone();
            copy.circular = new LinkedHashSet<>(circular);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
