package org.fxconsole.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isProduct)
            .importPackages("org.fxconsole");

    /** The test support of kernel-client is on the class path too, so a class is judged by where its source lies. */
    private static boolean isProduct(Location location) {
        String uri = location.asURI().toString();
        String source = uri.substring(uri.lastIndexOf("org/fxconsole/")).replaceFirst("(\\$.*)?\\.class$", ".java");
        return Stream.of("kernel-client", "themes", "rendering", "app")
                .anyMatch(module -> Files.exists(Path.of("..", module, "src/main/java", source)));
    }

    @Test
    void theLibrariesKnowNeitherTheAppNorEachOther() {
        noClasses()
                .that()
                .resideInAPackage("org.fxconsole.kernel..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.fxconsole.app..", "org.fxconsole.rendering..", "org.fxconsole.themes..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.fxconsole.themes..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.fxconsole.app..", "org.fxconsole.rendering..", "org.fxconsole.kernel..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.fxconsole.rendering..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.fxconsole.app..", "org.fxconsole.kernel..")
                .check(PRODUCT);
    }

    @Test
    void theModelsAreHeadless() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.fxconsole.kernel..",
                        "org.fxconsole.themes..",
                        "org.fxconsole.rendering..",
                        "org.fxconsole.app.console..")
                .and()
                .resideOutsideOfPackage("org.fxconsole.rendering.view..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.fxconsole.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
