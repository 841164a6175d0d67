package org.lzseq.input;

import java.io.IOException;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.RecordTable;

/** The records that a user called circular, checked off as they are read, so that a misspelt name is an error. */
public final class CircularNames {
    /** The name that stands for every record. */
    private static final String ALL = "all";

    private final Set<String> names;
    private final Set<String> notSeen;

    public CircularNames(Collection<String> names) {
        this.names = Set.copyOf(names);
        this.notSeen = new TreeSet<>(names);
        notSeen.remove(ALL);
    }

    /** Returns the name by which a record was called circular, which may be {@code all}, or null if it was not. */
    public @Nullable String match(byte[] header, int length) {
        if (names.isEmpty()) {
            return null;
        }
        String name = Names.decode(header, RecordTable.nameLength(header, length));
        notSeen.remove(name);
        return names.contains(ALL) ? ALL : names.contains(name) ? name : null;
    }

    public void requireAllSeen() throws IOException {
        if (!notSeen.isEmpty()) {
            throw new IOException(Setting.CIRCULAR + ": no record is named "
                    + Names.quote(notSeen.iterator().next()) + "; give the first word of a header, or 'all'");
        }
    }
}
