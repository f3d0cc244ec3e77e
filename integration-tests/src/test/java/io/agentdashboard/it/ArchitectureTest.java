package io.agentdashboard.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.agentdashboard");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("io.agentdashboard.api..")
                .layer("core")
                .definedBy("io.agentdashboard.core..")
                .layer("servlet")
                .definedBy("io.agentdashboard.servlet..")
                .layer("cli")
                .definedBy("io.agentdashboard.cli..")
                .layer("duckdb")
                .definedBy("io.agentdashboard.duckdb..")
                .layer("neo4j")
                .definedBy("io.agentdashboard.neo4j..")
                .whereLayer("neo4j")
                .mayOnlyAccessLayers("api")
                .layer("rest")
                .definedBy("io.agentdashboard.rest..")
                .whereLayer("rest")
                .mayOnlyAccessLayers("api")
                .layer("qdrant")
                .definedBy("io.agentdashboard.qdrant..")
                .whereLayer("qdrant")
                .mayOnlyAccessLayers("api", "rest")
                .layer("signet")
                .definedBy("io.agentdashboard.signet..")
                .whereLayer("signet")
                .mayOnlyAccessLayers("api", "rest")
                .layer("eventloom")
                .definedBy("io.agentdashboard.eventloom..")
                .whereLayer("eventloom")
                .mayOnlyAccessLayers("api")
                .whereLayer("api")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayOnlyAccessLayers("api")
                .whereLayer("servlet")
                .mayOnlyAccessLayers("core", "api")
                .whereLayer("cli")
                .mayOnlyAccessLayers("servlet", "core", "api")
                .whereLayer("duckdb")
                .mayOnlyAccessLayers("api")
                .check(CODE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.agentdashboard.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theApiNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("io.agentdashboard.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("io.agentdashboard.api..", "java..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void coreKnowsNoHttpHtmlOrSql() {
        noClasses()
                .that()
                .resideInAPackage("io.agentdashboard.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "java.net..", "java.sql..", "freemarker..", "com.fasterxml..")
                .check(CODE);
    }

    @Test
    void publicSignaturesMentionNothingInternal() {
        List<JavaClass> published = CODE.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getName().contains(".internal."))
                .toList();
        assertThat(published.stream()
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal."));
    }

    /** Read from the sources, since names in templates and strings escape ArchUnit. Javadoc may give examples. */
    @ParameterizedTest
    @ValueSource(strings = {"api", "core", "servlet"})
    void storesAreNotNamedIn(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../dashboard-" + module, "src/main"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readAllLines(file))
                            .filteredOn(line -> !line.strip().startsWith("*"))
                            .noneMatch(line -> line.matches(
                                    "(?i).*(perspt|duckdb|qdrant|neo4j|eventloom|signet|zaxy|ollama|supabase).*")));
        }
    }
}
