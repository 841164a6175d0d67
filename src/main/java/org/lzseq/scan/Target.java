package org.lzseq.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.pattern.Shape;
import org.lzseq.pattern.ShapeBatch;

/** One strand of one pattern, where strand 1 is minus. The shape reads along the forward strand either way. */
public record Target(int pattern, int strand, Shape shape) {
    /** Returns a target for each searched strand of some patterns. */
    public static List<Target> of(ShapeBatch batch, int... patterns) throws IOException {
        List<Target> targets = new ArrayList<>();
        for (int pattern : patterns) {
            Shape[] shapes = batch.shapes(pattern);
            for (int strand = 0; strand < shapes.length; strand++) {
                targets.add(new Target(pattern, strand, shapes[strand]));
            }
        }
        return targets;
    }

    /** Returns a new verifier. */
    public Verifier verifier() {
        return shape.isWalkable() && shape.minLength > OverlapVerifier.SHORTEST
                ? new OverlapVerifier(this)
                : new ShapeVerifier(this);
    }
}
