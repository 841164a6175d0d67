package org.lzseq.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lzseq.build.BuildOptions;
import org.lzseq.failure.IndexFailure;
import org.lzseq.failure.Setting;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.input.Inputs;
import org.lzseq.store.IndexFile;

/** Finds or builds the index behind each file that a user names. */
public final class Sources {
    private Sources() {}

    public static StoredIndex openIndex(Path path) throws IOException {
        try {
            return new StoredIndex(IndexFile.open(path));
        } catch (IllegalStateException | IndexOutOfBoundsException | ArithmeticException e) {
            throw IndexFailure.unreadable(path, e);
        }
    }

    public static Corpus.Member resolve(Path path, BuildOptions options) throws IOException {
        Inputs.requireReadable(path);
        boolean regular = !Inputs.isStandard(path) && Files.isRegularFile(path);
        if (regular && (IndexFile.isIndex(path) || path.toString().endsWith(".lzi"))) {
            return new Corpus.Member(openIndex(path), null);
        }
        Path beside = Path.of(path + ".lzi");
        if (regular && Files.exists(beside)) {
            StoredIndex index = openIndex(beside);
            if (SourceStamp.isFresh(index, beside, path)) {
                return new Corpus.Member(index, path.toString());
            }
            options.warnings.accept(beside + " was not built from " + path + " as it is now, and is not used");
        }
        Corpus.Member temporary = IndexFiles.pack(path, options);
        options.notes.accept("built a temporary index of " + Inputs.name(path) + "; to keep one, run: "
                + Setting.BUILD.with(regular ? path : "FILE"));
        return temporary;
    }
}
