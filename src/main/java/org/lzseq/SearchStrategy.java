package org.lzseq;

/** A way to search, used for every pattern that it applies to. All give the same hits. Later releases may add more. */
public enum SearchStrategy {
    /** Chooses what is likely to be quickest for each pattern. The default. */
    AUTO,
    /** Walks the tries of the index. */
    WALK,
    /** Looks up exact pieces of the pattern, and verifies the text around them. */
    PIECES,
    /** Decodes the text and scans it. */
    SCAN,
    /** Searches the FM-index, where every index has one. */
    FM
}
