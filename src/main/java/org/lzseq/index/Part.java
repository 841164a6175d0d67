package org.lzseq.index;

import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.Layouts;
import org.lzseq.sequence.PackedText;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;

/**
 * Consecutive whole records with an LZ78 parse of their own. Positions and record numbers are those of the {@link
 * Corpus}. Section {@code part} has the parameters: text length, records, phrases, symbols.
 *
 * <p>A build cuts the text into parts when one parse would not fit in memory. No occurrence crosses parts.
 *
 * @param text the packed text of the whole index, if it keeps one
 * @param offsetInText where the part starts in that
 */
public record Part(
        Sections sections,
        Layouts layout,
        @Nullable PackedText text,
        long offsetInText,
        long start,
        long length,
        int firstRecord,
        int records,
        int phrases,
        int symbols) {
    static Part read(
            Sections sections, Layouts layout, @Nullable PackedText text, long textStart, long start, int firstRecord) {
        Section part = sections.get("part");
        return new Part(
                sections,
                layout,
                text,
                start - textStart,
                start,
                part.parameter(0),
                firstRecord,
                part.intParameter(1),
                part.intParameter(2),
                part.intParameter(3));
    }

    public static String prefix(int number) {
        return "part" + number + "/";
    }

    public long end() {
        return start + length;
    }

    public boolean hasFm() {
        return sections.has("fm");
    }

    public boolean hasRange() {
        return sections.has("range");
    }

    public boolean hasListing() {
        return sections.has("listing");
    }
}
