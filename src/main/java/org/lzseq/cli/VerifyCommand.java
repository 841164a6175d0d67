package org.lzseq.cli;

import java.io.IOException;
import org.lzseq.LzIndex;
import org.lzseq.primitive.ByteBuilder;
import picocli.CommandLine.Command;

@Command(
        sortOptions = false,
        header = "Check every byte of an index against its checksums.",
        customSynopsis = "lzseq verify INDEX",
        footer = "%nThe exit status is 0 for a sound index, and 1, with the damaged section's name, for any other.")
final class VerifyCommand extends InspectingCommand {
    @Override
    void run() throws IOException {
        LzIndex.open(index).verify(console);
        write(out -> new ByteBuilder().add(index + ": OK\n").drainTo(out));
    }
}
