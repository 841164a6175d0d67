package org.lzseq.failure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Settings print as their reader knows them. */
class SettingTest {
    @Test
    void aCommandAndItsThreadsSeeFlagsAndOthersSeeMethods() throws InterruptedException {
        List<String> seen = new ArrayList<>();
        Runnable look = () -> seen.add(Setting.SAMPLE + " " + Setting.SAMPLE.with(4));
        Thread bystander = new Thread(look);
        Setting.beginCommand();
        try {
            look.run();
            for (Thread thread : List.of(new Thread(look), bystander)) {
                thread.start();
                thread.join();
            }
        } finally {
            Setting.endCommand();
        }
        look.run();
        String method = "IndexBuilder.sample IndexBuilder.sample(4)";
        assertEquals(List.of("--sample --sample 4", "--sample --sample 4", method, method), seen);
    }
}
