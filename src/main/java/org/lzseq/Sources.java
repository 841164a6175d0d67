package org.lzseq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lzseq.format.Inputs;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.store.Failures;
import org.lzseq.store.IndexFile;

/** Finds or builds the index behind each file that a user names. */
final class Sources {
    private Sources() {}

    static StoredIndex openIndex(Path path) throws IOException {
        try {
            return new StoredIndex(IndexFile.open(path));
        } catch (IllegalStateException | IndexOutOfBoundsException | ArithmeticException e) {
            throw new IOException(
                    path + ": the index is damaged (" + Failures.reason(e) + "); copy or build it again", e);
        }
    }

    static Corpus.Source resolve(Path path, IndexBuilder builder) throws IOException {
        Inputs.requireReadable(path);
        boolean regular = !Inputs.isStandard(path) && Files.isRegularFile(path);
        if (regular && (IndexFile.isIndex(path) || path.toString().endsWith(".lzi"))) {
            return new Corpus.Source(openIndex(path), null);
        }
        Path beside = Path.of(path + ".lzi");
        if (regular && Files.exists(beside)) {
            StoredIndex index = openIndex(beside);
            if (SourceStamp.isFresh(index, beside, path)) {
                return new Corpus.Source(index, path.toString());
            }
            builder.listener().warning(beside + " was not built from " + path + " as it is now, and is not used");
        }
        StoredIndex temporary = builder.buildTemporary(path);
        builder.listener()
                .note("built a temporary index of " + Inputs.name(path) + "; to keep one, run: lzseq index "
                        + (regular ? path : "FILE"));
        return new Corpus.Source(temporary, path.toString());
    }
}
