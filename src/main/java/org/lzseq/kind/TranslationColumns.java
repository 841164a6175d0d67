package org.lzseq.kind;

import java.util.List;
import java.util.stream.Stream;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.GeneticCode;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.sequence.Symbols;

/** The column {@code translated}, and then the columns that the same peptides would have among proteins. */
record TranslationColumns(GeneticCode code, HitColumns following) implements HitColumns {
    @Override
    public List<String> names() {
        return Stream.concat(Stream.of("translated"), following.names().stream())
                .toList();
    }

    @Override
    public void append(int pattern, int errors, int from, int length, ByteBuilder row) {
        row.add('\t');
        for (int at = from; at < from + length; at += 3) {
            byte[] bases = row.array();
            row.add(Symbols.character(
                    code.translate(Symbols.code(bases[at]), Symbols.code(bases[at + 1]), Symbols.code(bases[at + 2]))));
        }
        following.append(pattern, errors, from, length, row);
    }
}
