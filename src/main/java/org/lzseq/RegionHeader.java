package org.lzseq;

/** What the header of an extracted region shows. */
public enum RegionHeader {
    /** The region as it was asked for, or an interval as {@code name:start-end}. */
    REGION,
    /** The feature's name, where it has one. */
    NAME,
    /** The region, and then the rest of the record's header. */
    FULL
}
