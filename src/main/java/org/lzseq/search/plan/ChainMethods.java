package org.lzseq.search.plan;

import org.lzseq.scan.ChainMatcher;
import org.lzseq.scan.StrandText;

/** A kind of pattern whose hits form a chain along each strand. There is one way to find it, so nothing is planned. */
public non-sealed interface ChainMethods extends SearchMethods {
    /** Returns a new matcher over some text. Any thread may call it. */
    ChainMatcher matcher(int pattern, StrandText text);
}
