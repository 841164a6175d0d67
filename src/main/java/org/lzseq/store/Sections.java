package org.lzseq.store;

import java.util.Map;
import org.lzseq.failure.Failures;

/**
 * The sections of an {@link IndexFile} whose names share a prefix, such as those of one part, found by the rest of the
 * name. Asking for a missing one reports a damaged index.
 */
public final class Sections {
    private final Map<String, Section> all;
    private final String prefix;

    Sections(Map<String, Section> all, String prefix) {
        this.all = all;
        this.prefix = prefix;
    }

    public boolean has(String name) {
        return all.containsKey(prefix + name);
    }

    public Section get(String name) {
        Section section = all.get(prefix + name);
        if (section == null) {
            throw Failures.damaged("section " + prefix + name + " is missing");
        }
        return section;
    }
}
