package org.lzseq.primitive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A list of strings, kept as their bytes in pages. Millions of them then take a third of the
 * memory, and the garbage collector has nothing to trace. It only grows. Once it is filled, any thread may read it.
 */
public final class StringList extends AbstractList<String> implements RandomAccess {
    private static final int PAGE_BITS = 10;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    /** Longer ones stay objects, as do those that are not ASCII. They take no room in their page. */
    private static final int LONGEST_PACKED = 1 << 10;

    private final List<byte[]> fullPages = new ArrayList<>();
    private final ByteBuilder lastPage = new ByteBuilder();
    private final Map<Integer, String> others = new HashMap<>();

    /** By string: where it ends in its page. */
    private final IntList ends = new IntList();

    @Override
    public boolean add(String text) {
        if (text.length() > LONGEST_PACKED) {
            others.put(size(), text);
        } else {
            int at = lastPage.extend(text.length());
            byte[] bytes = lastPage.array();
            int seen = 0;
            for (int i = 0; i < text.length(); i++) {
                seen |= text.charAt(i);
                bytes[at + i] = (byte) text.charAt(i);
            }
            if (seen > Byte.MAX_VALUE) {
                lastPage.truncate(at);
                others.put(size(), text);
            }
        }
        ends.add(lastPage.size());
        if ((size() & PAGE_MASK) == 0) {
            fullPages.add(lastPage.toArray());
            lastPage.truncate(0);
        }
        return true;
    }

    @Override
    public String get(int index) {
        int page = Objects.checkIndex(index, size()) >>> PAGE_BITS;
        int from = (index & PAGE_MASK) == 0 ? 0 : ends.get(index - 1);
        int length = ends.get(index) - from;
        return length == 0
                ? others.getOrDefault(index, "")
                : new String(
                        page < fullPages.size() ? fullPages.get(page) : lastPage.array(), from, length, ISO_8859_1);
    }

    @Override
    public int size() {
        return ends.size();
    }
}
