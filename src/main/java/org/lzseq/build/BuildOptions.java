package org.lzseq.build;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.Layouts;
import org.lzseq.sequence.SequenceType;
import org.lzseq.work.Progress;

/** The settings of a build. Only tests change the last three, to reach with small texts what large ones do. */
public final class BuildOptions {
    public static final int DEFAULT_PLAIN_LEVELS = 12;

    /** Null means to detect it. */
    public @Nullable SequenceType type;

    public Layouts layout = Layouts.FAST;
    public int sample = Layouts.DEFAULT_SAMPLE;
    public boolean range;
    public boolean listing;
    public int plainLevels = DEFAULT_PLAIN_LEVELS;
    public final Set<String> circular = new LinkedHashSet<>();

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
    public int runLength = 1 << BatchSorter.INDEX_BITS;
    public int positionBits = Integer.SIZE - 1;
}
