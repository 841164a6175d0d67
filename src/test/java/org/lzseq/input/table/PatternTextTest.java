package org.lzseq.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.sequence.SequenceType;

/** Patterns as people and their tools write them. */
class PatternTextTest {
    private static String searched(SequenceType type, String written) throws Misreading {
        return new PatternText(new PatternOptions(type)).searched(PatternText.tidy(written));
    }

    @Test
    void anOptionSplitsAtCommasOutsideRanges() {
        assertEquals(List.of("GAATTC", "C-x(2,4)-C"), PatternText.splitOption("5'-GAA TTC-3', C-x(2,4)-C"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LVNEM(ox)TEFAK",
                "_(ac)LVNEM(Oxidation (M))TEFAK_",
                "LVNEM[+15.99]TEFAK",
                "K.LVNEMTEFAK.T",
                "-.LVNEM[15.9949]TEFAK.-",
                "[Acetyl]-LVNEM[U:Oxidation]TEFAK-[Amidated]/2",
                "(UniMod:1)LVNEM(UniMod:35)TEFAK",
                "n[43]LVNEM[147]TEFAKc[17]",
                "[K].LVNEMTEFAK.[T]",
                "LVNEM+15.995TEFAK",
                "<13C>LVNEMT[Phospho]EFAK",
                "LVNEM(+15.99)TEFAK",
                "_LVNEM[Oxidation (M)]TEFAK_.2"
            })
    void aPeptideLosesAllButItsResidues(String written) throws Misreading {
        assertEquals("LVNEMTEFAK", searched(SequenceType.PROTEIN, written));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "/5Phos/GAATTC/3AmMO/ GAATTC",
                "G*A*ATTCACGTT*C GAATTCACGTTC",
                "rGrArArUrUrC GAAUUC",
                "GAAUUCdTdT GAAUUCTT",
                "GAA(T/C)TC GAAYTC",
                "GAATTCICG GAATTCNCG",
                "G^AATT_C GAATTC",
                "G/AATTC GAATTC",
                "GGTCTC(1/5) GGTCTC",
                "(10/15)ACNNNNGTAYC(12/7) ACNNNNGTAYC",
                "GA/iMe-dC/T/ZEN/T/ideoxyI/C GACTTNC",
                "[6FAM]GA+ATTC[BHQ1] GAATTC",
                "GTGCCAGCmGCC GTGCCAGCmGCC",
                "gaatrcGG gaatrcGG",
                "GACG(NGG) GACG(NGG)",
                "MKVIDHS MKVIDHS"
            })
    void anOligoLosesAllButItsBases(String written, String bases) throws Misreading {
        assertEquals(bases, searched(SequenceType.DNA, written));
    }

    @ParameterizedTest
    @CsvSource({"PROTEIN,LVNEpSTK", "PROTEIN,LVN(em)TEFAK", "PROTEIN,AC(CAM)DE", "DNA,GAAT/CTTA", "DNA,GAA/iOdd/TTC"})
    void whatHasTwoReadingsIsRefused(SequenceType type, String written) {
        assertThrows(Misreading.class, () -> searched(type, written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LVN(EMT)EFAK", "lvn(emt)efak", "N-{P}-[ST]", "C-x(2,4)-C", "MKV*", "mKLVNEM"})
    void exactStretchesAndPrositeAreLeftAlone(String written) throws Misreading {
        assertEquals(written, searched(SequenceType.PROTEIN, written));
    }
}
