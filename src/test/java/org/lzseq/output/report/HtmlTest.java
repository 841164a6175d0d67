package org.lzseq.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Nothing that a user names becomes markup. */
class HtmlTest {
    @Test
    void stringsAreEscapedAndLongOnesLoseTheirMiddle() {
        assertEquals(
                "<b>&#60;i&#62;&#38; 1,000</b>",
                new Html().add("<b>%s %,d</b>", "<i>&", 1000).toString());
        assertEquals(
                "a".repeat(60) + "\u2026" + "z".repeat(60),
                new Html().add("%s", "a".repeat(99) + "z".repeat(99)).toString());
    }
}
