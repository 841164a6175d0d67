package org.lzseq;

/** How an index stores its phrases, which trades speed for size. All layouts give the same results. */
public enum IndexLayout {
    /** The quickest, and the default. */
    FAST,
    /** Smaller and slower; another name for {@link #SCHEME3}. */
    BALANCED,
    /** The smallest; another name for {@link #XBW}. */
    SMALL,
    /** The first LZ-index, with both tries and the maps between them. */
    ORIGINAL,
    /** Scheme 2 of the reduced LZ-indexes. */
    SCHEME2,
    /** Scheme 3 of the reduced LZ-indexes. */
    SCHEME3,
    /** Scheme 4 of the reduced LZ-indexes. */
    SCHEME4,
    /** The layout that links reversed phrases by their suffixes, and samples the map between the tries. */
    PHI,
    /** The layout that searches the xbw transform of the trie, and samples its positions. */
    XBW
}
