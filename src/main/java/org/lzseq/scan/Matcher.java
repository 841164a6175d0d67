package org.lzseq.scan;

import java.io.IOException;
import java.util.List;

/** Finds some patterns in one block of text at a time. Once built, any number of threads may use it at once. */
public interface Matcher {
    /** Returns how many symbols it may read from the last start on. No hit is longer. */
    int reach();

    /** Reports, once each and in any order, the hits that start where the block wants them. */
    void scan(TextBlock block, HitSink out) throws IOException;

    /** Returns a matcher that runs several over each block. */
    static Matcher all(List<Matcher> matchers) {
        int reach = matchers.stream().mapToInt(Matcher::reach).max().orElse(1);
        return new Matcher() {
            @Override
            public int reach() {
                return reach;
            }

            @Override
            public void scan(TextBlock block, HitSink out) throws IOException {
                for (Matcher matcher : matchers) {
                    matcher.scan(block, out);
                }
            }
        };
    }
}
