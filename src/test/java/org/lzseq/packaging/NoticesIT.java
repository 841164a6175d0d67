package org.lzseq.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds THIRD-PARTY-NOTICES.txt against what the runnable jar contains. */
class NoticesIT {
    /** Both by the file name of a library's jar, which includes its version. */
    private static final Map<String, String> LISTED = new TreeMap<>();

    private static final Map<String, Path> SHIPPED = new TreeMap<>();

    @BeforeAll
    static void traceEachFileToItsLibrary() throws Exception {
        Pattern.compile("(?m)^(\\S+\\.jar)\\R((?:  .*\\R)+)")
                .matcher(Files.readString(Path.of("THIRD-PARTY-NOTICES.txt")))
                .results()
                .forEach(notice -> LISTED.put(notice.group(1), notice.group(2)));
        try (ZipFile jar = new ZipFile("target/lzseq.jar")) {
            for (ZipEntry entry : jar.stream().toList()) {
                if (!entry.isDirectory() && !entry.getName().matches("(META-INF|org/lzseq)/.*")) {
                    URL source = NoticesIT.class.getClassLoader().getResource(entry.getName());
                    assertNotNull(source, entry.getName());
                    if (source.openConnection() instanceof JarURLConnection connection) {
                        Path library = Path.of(connection.getJarFileURL().toURI());
                        SHIPPED.put(library.getFileName().toString(), library);
                    }
                }
            }
        }
    }

    @Test
    void theLibrariesListedAreThoseThatShip() {
        assertTrue(SHIPPED.keySet().stream().anyMatch(name -> name.startsWith("htsjdk")));
        assertEquals(SHIPPED.keySet(), LISTED.keySet());
        LISTED.forEach((name, notice) -> assertTrue(notice.matches("(?s).*Licence: .*Copyright .*"), name));
    }

    @Test
    void aLibrarysOwnNoticeAndNativeCodeAreNamed() throws IOException {
        for (Map.Entry<String, Path> library : SHIPPED.entrySet()) {
            String notice = LISTED.getOrDefault(library.getKey(), "");
            try (ZipFile jar = new ZipFile(library.getValue().toFile())) {
                for (ZipEntry entry : jar.stream().toList()) {
                    if (entry.getName().startsWith("META-INF/NOTICE")) {
                        new String(jar.getInputStream(entry).readAllBytes(), UTF_8)
                                .lines()
                                .forEach(line -> assertTrue(notice.contains(line.strip()), line));
                    } else if (entry.getName().matches(".*\\.(so|dll|dylib|jnilib|a)")) {
                        assertTrue(notice.contains("Native code: "), entry.getName());
                    }
                }
            }
        }
    }
}
