package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Which exception reaches the caller, for each cause. */
class BoundaryTest {
    @TempDir
    Path folder;

    private final RuntimeException planted = new ArithmeticException("planted");

    private byte[] sound() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new IndexBuilder().build(List.of(Files.writeString(folder.resolve("x.fa"), ">x\nACGTTGCA\n")), out);
        return out.toByteArray();
    }

    private LzIndex open(byte[] bytes) throws IOException {
        return LzIndex.open(Files.write(Files.createTempFile(folder, "i", ".lzi"), bytes));
    }

    /** The damage is in the padding of the header, which only a checksum notices. */
    private LzIndex harmlesslyDamaged() throws IOException {
        byte[] bytes = sound();
        bytes[40] = 1;
        return open(bytes);
    }

    private <T> T fail() {
        throw planted;
    }

    @Test
    void aBadPatternHasItsOwnTypeAndNamesTheMethodThatHelps() throws IOException {
        LzIndex index = open(sound());
        String message = assertThrows(BadPatternException.class, () -> index.matches(Query.of("A-x(2)-C")))
                .getMessage();
        assertTrue(message.contains("Query.prosite") && !message.contains("--"), message);
        assertThrows(BadPatternException.class, () -> index.count(Query.of("AC\nGT")));
        assertThrows(
                BadPatternException.class, () -> index.count(Query.of("A-C\n").prosite(true)));
    }

    @Test
    void openingAndVerifyingTellDamageFromANewerFormat() throws IOException {
        byte[] bytes = sound();
        assertThrows(DamagedIndexException.class, () -> open(Arrays.copyOf(bytes, 200)));
        LzIndex damaged = harmlesslyDamaged();
        assertThrows(DamagedIndexException.class, () -> damaged.verify(Listener.SILENT));
        bytes[8] = 100;
        assertThrows(IndexTooNewException.class, () -> open(bytes));
    }

    @Test
    void theChecksumsTellDamageFromABug() throws IOException {
        Boundary sound = new Boundary(open(sound()).corpus());
        assertSame(planted, assertThrows(RuntimeException.class, () -> sound.call(this::fail)));
        Boundary damaged = new Boundary(harmlesslyDamaged().corpus());
        Exception e = assertThrows(UncheckedDamagedIndexException.class, () -> damaged.call(this::fail));
        assertSame(planted, e.getCause());
        assertTrue(e.getMessage().contains("damaged in section header"), e.getMessage());
    }

    @Test
    void whatTheCallersCodeThrowsPassesEvenOnADamagedIndex() throws IOException {
        LzIndex index = harmlesslyDamaged();
        Query query = Query.of("A");
        OutputStream out = new OutputStream() {
            @Override
            public void write(int value) {
                fail();
            }
        };
        for (Executable call : List.<Executable>of(
                () -> index.locate(query, hit -> fail()),
                () -> index.matches(query).forEach(match -> fail()),
                () -> index.list(query, (motif, record, count) -> fail()),
                () -> index.listAsFound(query, (motif, record) -> this.<Boolean>fail()),
                () -> index.count(query.threads(2).explain(line -> fail())),
                () -> index.writeBed(query, out),
                () -> index.extractor().writeAll(out))) {
            assertSame(planted, assertThrows(RuntimeException.class, call));
        }
    }
}
