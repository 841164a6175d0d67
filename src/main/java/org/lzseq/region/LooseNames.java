package org.lzseq.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.RecordTable;

/**
 * Finds a record by a part of its name: a field between bars, as in {@code sp|P00001|ONE}, or a name or field without its
 * version. It keeps a sorted long for each such part: the part's hash, and then the record.
 */
final class LooseNames {
    private final Corpus corpus;
    private final long[] keys;

    LooseNames(Corpus corpus) {
        this.corpus = corpus;
        this.keys = IntStream.range(0, corpus.recordCount())
                .boxed()
                .flatMapToLong(record -> parts(record).mapToLong(part -> key(part) | record))
                .sorted()
                .toArray();
    }

    private Stream<String> parts(int record) {
        return Stream.of(Names.decode(corpus.name(record)).split("\\|", 0)).flatMap(field -> {
            int dot = field.lastIndexOf('.');
            return dot > 0 && RegionParser.number(field.substring(dot + 1)) >= 0
                    ? Stream.of(field, field.substring(0, dot))
                    : Stream.of(field);
        });
    }

    private static long key(String part) {
        return (long) part.hashCode() << Integer.SIZE;
    }

    /** Returns the record, or {@link RecordTable#ABSENT} or {@link RecordTable#REPEATED}. */
    int find(String name) {
        int found = RecordTable.ABSENT;
        int at = Arrays.binarySearch(keys, key(name) - 1);
        for (int i = at < 0 ? ~at : at;
                !name.isEmpty() && i < keys.length && keys[i] >> Integer.SIZE == name.hashCode();
                i++) {
            int record = (int) keys[i];
            if (record != found && parts(record).anyMatch(name::equals)) {
                if (found >= 0) {
                    return RecordTable.REPEATED;
                }
                found = record;
            }
        }
        return found;
    }
}
