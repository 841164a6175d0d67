package org.lzseq.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
        StoredIndex index = regular && Files.exists(beside) ? openIfFresh(beside, path, options.warnings) : null;
        if (index != null) {
            return new Corpus.Member(index, path.toString());
        }
        Corpus.Member temporary = IndexFiles.pack(path, options);
        options.notes.accept("built a temporary index of " + Inputs.name(path) + "; to keep one, run: "
                + Setting.BUILD.with(regular ? path : "FILE"));
        return temporary;
    }

    /** Nobody asked for the index beside a file, so whatever is wrong with it costs only time. */
    private static @Nullable StoredIndex openIfFresh(Path beside, Path file, Consumer<String> warnings)
            throws IOException {
        StoredIndex index;
        try {
            if (!Files.isRegularFile(beside)) {
                throw new IOException(beside + ": not a regular file");
            }
            index = openIndex(beside);
        } catch (IOException e) {
            warnings.accept("passing over " + e.getMessage());
            return null;
        }
        if (SourceStamp.isFresh(index, beside, file)) {
            return index;
        }
        warnings.accept(beside + " was not built from " + file + " alone, as it is now, and is not used");
        return null;
    }
}
