package org.lzseq;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lzseq.index.Corpus;
import org.lzseq.index.Part;
import org.lzseq.index.StoredIndex;
import org.lzseq.store.Section;

/** What one index file holds. */
public final class IndexInfo {
    private final StoredIndex index;
    private final Corpus corpus;

    IndexInfo(StoredIndex index) throws IOException {
        this.index = index;
        this.corpus = new Corpus(List.of(new Corpus.Member(index, null)), false);
    }

    /** Returns the version of the format that this file was written in. */
    public int formatVersion() {
        return index.file().version();
    }

    /** Returns the kind of sequence. */
    public Alphabet alphabet() {
        return Alphabet.of(index.type());
    }

    /** Returns the layout's own name, never an alias. */
    public String layout() {
        return index.layout().label();
    }

    /** Returns the sample rate, which matters to the layouts that sample. */
    public int sample() {
        return index.sample();
    }

    /** Tells whether it keeps the packed text. */
    public boolean hasText() {
        return index.text() != null;
    }

    /** Tells whether it has an FM-index. */
    public boolean hasFm() {
        return corpus.hasFm();
    }

    /** Tells whether it has the range structure. */
    public boolean hasRange() {
        return corpus.parts().get(0).hasRange();
    }

    /** Tells whether it has the listing sections. */
    public boolean hasListing() {
        return corpus.parts().get(0).hasListing();
    }

    /** Returns the number of input files. */
    public int files() {
        return corpus.fileCount();
    }

    /** Returns the number of records. */
    public int records() {
        return corpus.recordCount();
    }

    /** Returns the number of circular records. */
    public int circularRecords() {
        return index.records().circularCount();
    }

    /** Returns the total length of the records. */
    public long residues() {
        return corpus.length() - corpus.recordCount();
    }

    /** Returns the number of separate LZ78 parses. */
    public int parts() {
        return corpus.parts().size();
    }

    /** Returns the number of LZ78 phrases. */
    public long phrases() {
        return corpus.parts().stream().mapToLong(Part::phrases).sum();
    }

    /** Returns the size of the file. */
    public long bytes() {
        return index.file().size();
    }

    /** Returns the bytes of each component, over all parts, in file order. They add up to {@link #bytes}. */
    public Map<String, Long> components() {
        Map<String, Long> sizes = new LinkedHashMap<>();
        long rest = bytes();
        for (Section section : index.file().all()) {
            sizes.merge(component(section.name()), section.size(), Long::sum);
            rest -= section.size();
        }
        sizes.merge("metadata", rest, Long::sum);
        return Collections.unmodifiableMap(sizes);
    }

    /** Returns the bytes of each section, in file order. */
    public Map<String, Long> sections() {
        Map<String, Long> sizes = new LinkedHashMap<>();
        index.file().all().forEach(section -> sizes.put(section.name(), section.size()));
        return Collections.unmodifiableMap(sizes);
    }

    /** A component is the first word of a section's name or, where that alone would mislead, the first two. */
    private static String component(String section) {
        String[] words = section.substring(section.indexOf('/') + 1).split("\\.", -1);
        if (List.of("header", "index", "symbols", "source", "part").contains(words[0])
                || section.endsWith("/listing")) {
            return "metadata";
        }
        boolean two = words.length > 1
                && (words[0].equals("listing") || words[1].equals("inverse") || words[1].equals("samples"));
        return two ? words[0] + "." + words[1] : words[0];
    }
}
