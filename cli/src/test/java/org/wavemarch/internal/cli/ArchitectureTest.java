package org.wavemarch.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the layering: each module knows only what it has to. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.wavemarch");

    private static final Pattern MODULE = Pattern.compile(".*/(?:wavemarch-)?(stream-core|operators|sinks|cli)[/.-].*");

    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "stream-core", Set.of("stream-core"),
            "operators", Set.of("operators", "stream-core"),
            "sinks", Set.of("sinks", "stream-core"),
            "cli", Set.of("cli", "operators", "sinks", "stream-core"));

    private static String module(JavaClass type) {
        return MODULE.matcher(type.getSource().orElseThrow().getUri().toString())
                .replaceFirst("$1");
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith("org.wavemarch.internal");
    }

    private static Stream<JavaClass> usedBy(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(target -> PRODUCT.contain(target.getName()));
    }

    @Test
    void modulesDependDownwardsOnly() {
        assertThat(PRODUCT.stream().map(ArchitectureTest::module)).hasSameElementsAs(MAY_USE.keySet());
        assertThat(PRODUCT)
                .allSatisfy(type -> assertThat(MAY_USE.get(module(type)))
                        .containsAll(usedBy(type).map(ArchitectureTest::module).toList()));
    }

    @Test
    void theCommandLineKnowsOnlyThePublicApiAndWhatServesItsCommands() {
        assertThat(PRODUCT.stream()
                        .filter(type -> module(type).equals("cli"))
                        .flatMap(ArchitectureTest::usedBy)
                        .filter(used -> isInternal(used) && !module(used).equals("cli"))
                        .map(JavaClass::getSimpleName))
                .hasSameElementsAs(Set.of(
                        "ScenarioDetails", "Refiner", "RefinedMesh", "Amplification", "Dashboard", "DashboardOptions"));
    }

    @Test
    void theEdgesKnowNoNumerics() {
        noClasses()
                .that(describe(
                        "are in sinks or cli", type -> Set.of("sinks", "cli").contains(module(type))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ejml..", "org.jtransforms..", "org.hipparchus..")
                .check(PRODUCT);
    }

    @Test
    void theNumericsKnowNoNetwork() {
        noClasses()
                .that(describe(
                        "are in stream-core or operators",
                        type -> Set.of("stream-core", "operators").contains(module(type))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "reactor.netty..", "org.apache.kafka..", "com.hivemq..")
                .check(PRODUCT);
    }

    @Test
    void internalPackagesFormNoCycle() {
        slices().matching("org.wavemarch.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void publicSignaturesShowNoInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal));
    }

    @Test
    void eachPackageIsNullMarkedAndInOneModule() {
        assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
        assertThat(PRODUCT.stream()
                        .collect(Collectors.groupingBy(
                                JavaClass::getPackageName,
                                Collectors.mapping(ArchitectureTest::module, Collectors.toSet()))))
                .allSatisfy((name, modules) -> assertThat(modules).as(name).hasSize(1));
    }
}
