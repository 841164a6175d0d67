package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Packages import downwards only. */
class ArchitectureTest {
    private static final List<String> TOP_DOWN = List.of(
            ".cli",
            "",
            ".amplicon",
            ".kind",
            ".shard",
            ".output.report",
            ".output",
            ".region",
            ".search",
            ".search.plan",
            ".scan",
            ".pattern",
            ".source",
            ".build",
            ".build.fm",
            ".index",
            ".index.fm",
            ".index.layout",
            ".input.table",
            ".input.matrix",
            ".input",
            ".sequence",
            ".succinct",
            ".store",
            ".sort",
            ".disk",
            ".work",
            ".primitive",
            ".cost",
            ".failure");

    @Test
    void noPackageUsesOneAboveIt() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes"))
                .importPackages("org.lzseq");
        List<String> packages =
                TOP_DOWN.stream().map(name -> "org.lzseq" + name).toList();
        assertEquals(
                Set.copyOf(packages),
                classes.stream().map(type -> type.getPackageName()).collect(Collectors.toSet()));
        for (int i = 1; i < packages.size(); i++) {
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
                    .check(classes);
        }
    }
}
