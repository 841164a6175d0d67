package org.lzseq.scan;

import java.io.IOException;
import java.util.List;

/** Finds some patterns in one stretch of text at a time. Once built, any number of threads may use it at once. */
public interface Matcher {
    /** Returns how many symbols it may read after the last start. No hit is longer. */
    int reach();

    /** Reports, once each and in any order, the hits that start from index 1 up to and including {@code count}. */
    void scan(byte[] text, int count, HitSink out) throws IOException;

    /** Returns a matcher that runs several over each stretch. */
    static Matcher all(List<Matcher> matchers) {
        int reach = matchers.stream().mapToInt(Matcher::reach).max().orElse(1);
        return new Matcher() {
            @Override
            public int reach() {
                return reach;
            }

            @Override
            public void scan(byte[] text, int count, HitSink out) throws IOException {
                for (Matcher matcher : matchers) {
                    matcher.scan(text, count, out);
                }
            }
        };
    }
}
