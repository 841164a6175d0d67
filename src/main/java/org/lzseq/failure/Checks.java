package org.lzseq.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Refuses numbers out of range. */
public final class Checks {
    private static final int MOST_THREADS = 1024;

    private Checks() {}

    /** The name is a {@link Setting}, or plain words for what is not one. */
    public static void range(Object name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new UsageException(
                    name + " must be " + (value < least ? "at least " + least : "at most " + most) + ", not " + value);
        }
    }

    public static void threads(int count) {
        range(Setting.THREADS, count, 1, MOST_THREADS);
    }

    /** Returns the constant whose name, in lower case, is given. There must be at least two. */
    public static <E extends Enum<E>> E choice(Setting setting, String name, E[] choices) {
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            names.add(choice.name().toLowerCase(Locale.ROOT));
        }
        int index = names.indexOf(name);
        if (index < 0) {
            String last = names.remove(names.size() - 1);
            throw new UsageException(
                    setting + " must be " + String.join(", ", names) + " or " + last + ", not '" + name + "'");
        }
        return choices[index];
    }
}
