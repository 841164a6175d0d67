package org.lzseq.store;

/**
 * One named stretch of an {@link IndexFile}: its mapped bytes, and its parameters, a few numbers kept in the directory.
 * The size includes the padding.
 */
public final class Section {
    private final String name;
    private final long size;
    private final int checksum;
    private final long[] parameters;
    private final Bytes bytes;

    Section(String name, long size, int checksum, long[] parameters, Bytes bytes) {
        this.name = name;
        this.size = size;
        this.checksum = checksum;
        this.parameters = parameters;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    int checksum() {
        return checksum;
    }

    public long parameter(int index) {
        return parameters[index];
    }

    public int intParameter(int index) {
        return Math.toIntExact(parameters[index]);
    }

    public Bytes bytes() {
        return bytes;
    }
}
