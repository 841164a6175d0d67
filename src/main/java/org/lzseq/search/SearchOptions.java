package org.lzseq.search;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Scratch;
import org.lzseq.pattern.MatchRules;
import org.lzseq.search.plan.Strategy;
import org.lzseq.work.Progress;

/** The settings of a search. Only tests change the last three, to reach with small texts what large ones do. */
public final class SearchOptions implements Cloneable {
    public MatchRules rules = new MatchRules();

    /** For each pattern: the most hits, or records or files when listing. */
    public long maxHits = Long.MAX_VALUE;

    /** Keeps only the hits of each pattern that have its fewest errors. */
    public boolean best;

    /** Lists the records or files without a hit. */
    public boolean invert;

    public boolean byPosition;
    public boolean byFile;
    public boolean quick;

    /** Null leaves the choice to the planner. */
    public @Nullable Strategy strategy;

    public int threads = Runtime.getRuntime().availableProcessors();
    public Path temporaryFolder = Scratch.systemFolder();
    public Progress progress = Progress.SILENT;

    /** Hears of what may make a result other than the user expects. */
    public Consumer<String> warnings = warning -> {};

    /** Hears how each pattern is searched, perhaps from several threads. */
    public @Nullable Consumer<String> log;

    public int scanChunk = 1 << 20;
    public int sortCapacity = 1 << 18;

    /** Scales the steps that a walk may take before it gives way to a scan. */
    public double patience = 1;

    @Override
    public SearchOptions clone() {
        try {
            SearchOptions copy = (SearchOptions) super.clone();
            copy.rules = rules.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
