package org.lzseq.shard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Each pattern's fewest mismatches or edits over all shards. A first reading of the results finds them, so that no row
 * need be kept, in whichever order the rows come.
 */
final class FewestErrors {
    private int[] byPattern = {};

    FewestErrors(List<Path> files) throws IOException {
        for (Path file : files) {
            try (ShardResult result = new ShardResult(file, 0)) {
                for (result.start(); result.hasRow(); result.take()) {
                    add(result.pattern(), result.errors());
                }
            }
        }
    }

    private void add(int pattern, int errors) {
        int known = byPattern.length;
        if (pattern > known) {
            byPattern = Arrays.copyOf(byPattern, Math.max(pattern, 2 * known));
            Arrays.fill(byPattern, known, byPattern.length, Integer.MAX_VALUE);
        }
        byPattern[pattern - 1] = Math.min(byPattern[pattern - 1], errors);
    }

    /** Tells whether a result's current row is among the best of its pattern. */
    boolean admits(ShardResult result) throws IOException {
        return result.errors() == byPattern[result.pattern() - 1];
    }
}
