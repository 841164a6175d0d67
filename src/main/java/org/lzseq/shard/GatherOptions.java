package org.lzseq.shard;

import java.util.List;
import org.lzseq.failure.UsageException;

/**
 * What the shards' results do not tell about their search.
 *
 * @param byPosition the hits are in the order of their positions
 * @param top how many holders to keep for each pattern, or 0 for all
 * @param best keep only each pattern's hits with the fewest mismatches or edits
 * @param invert the lists are of what does not hold a pattern
 * @param cuts for inverted lists by file: a file's name, once for each of its pieces after the first
 * @param pairs the numbered names of the primer pairs that were searched, or none
 */
public record GatherOptions(
        boolean byPosition, int top, boolean best, boolean invert, List<String> cuts, List<String> pairs) {
    /** Refuses options that do not fit the kind of result. */
    void check(ShardResult result) {
        ResultKind kind = result.kind();
        require(!byPosition || kind.mayBeOfLocate(), "--sort position is for the output of locate", result);
        require(!best || kind.mayBeOfLocate(), "--best is for the output of locate", result);
        require(top == 0 || (kind.isOfList() && result.isCounted()), "--top is for lists with counts", result);
        require(!invert || (kind.isOfList() && !result.isCounted()), "--invert is for lists without counts", result);
        require(cuts.isEmpty() || kind == ResultKind.FILES, "--cut is for lists by file", result);
        require(pairs.isEmpty() || kind.mayBeOfAmplicon(), "--pairs is for the output of amplicon", result);
    }

    private static void require(boolean fits, String rule, ShardResult result) {
        if (!fits) {
            throw new UsageException(rule + ", which " + result.name + " is not");
        }
    }
}
