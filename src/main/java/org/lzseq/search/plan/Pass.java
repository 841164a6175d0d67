package org.lzseq.search.plan;

import java.io.IOException;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/**
 * One way to read the text for many patterns at once, such as a table of their seeds. Patterns whose offers name the
 * same object share it, and its own cost is paid once.
 */
public interface Pass {
    /** Returns how it finds its patterns, in a few words. */
    String description();

    /** Returns the nanoseconds that it takes over so many symbols, with so many entries in its table. */
    double cost(double length, double entries);

    /** Builds the matcher for some patterns, in ascending order, each of which made an offer for this pass. */
    Matcher matcher(IntList patterns) throws IOException;
}
