package org.lzseq.source;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Indexer;
import org.lzseq.disk.AtomicFile;
import org.lzseq.disk.Destination;
import org.lzseq.disk.Scratch;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.input.Inputs;
import org.lzseq.store.IndexFile;

/** Builds indexes into files: one that a user names, or one without a name that serves a single command. */
public final class IndexFiles {
    private IndexFiles() {}

    /** Writes an index beside its target, stamps it with its input's state, and renames it. Returns its size. */
    public static long build(List<Path> inputs, BuildOptions options, Path index) throws IOException {
        AtomicFile.requireDistinct(index, inputs);
        byte[] stamp = inputs.size() == 1 ? SourceStamp.of(inputs.get(0)) : new byte[0];
        Path beside =
                Destination.isStream(index) ? null : index.toAbsolutePath().getParent();
        try (AtomicFile out = new AtomicFile(index)) {
            Indexer.Written written = Indexer.write(inputs, options, out, beside);
            if (beside != null && stamp.length > 0) {
                SourceStamp.attach(out.location(), stamp, written.sourceChecksum());
            }
            out.commit();
            return written.bytes();
        }
    }

    /** Packs a file's text for scanning, and leaves the LZ78 parse until a search asks for it. */
    static Corpus.Member pack(Path input, BuildOptions given) throws IOException {
        BuildOptions options = given.clone();
        BuildOptions textOnly = given.clone();
        textOnly.parse = false;
        StoredIndex packed = temporary(input, options, out -> Indexer.write(List.of(input), textOnly, out, null));
        return new Corpus.Member(
                packed,
                input.toString(),
                () -> temporary(input, options, out -> Indexer.rewrite(packed, options, out)));
    }

    @FunctionalInterface
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes an index that is gone once nothing maps it. */
    private static StoredIndex temporary(Path input, BuildOptions options, Content content) throws IOException {
        try (Scratch scratch = new Scratch(Indexer.temporaryFolder(options, null))) {
            FileChannel file = scratch.newFile();
            content.writeTo(scratch.writerOf(file));
            return new StoredIndex(new IndexFile(file, Inputs.name(input), IndexFile.CHUNK_BITS));
        }
    }
}
