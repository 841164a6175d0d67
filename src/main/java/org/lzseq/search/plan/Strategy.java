package org.lzseq.search.plan;

/** The ways to search for a pattern. All give the same hits. */
public enum Strategy {
    WALK("walking the tries"),
    PIECES("searching exact pieces and verifying around them"),
    FM("searching the FM-index"),
    SCAN("scanning the text");

    private final String description;

    Strategy(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
