package dev.rbc.cli.values;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import dev.rbc.c3.equity.AcademyGenerator;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AgeSchedule;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.IncomeBenefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.cli.Rbc;
import dev.rbc.diltc.calibration.CompanyExperience;
import dev.rbc.horbc.cell.CellAssumptions;
import dev.rbc.horbc.deviations.PublishedDistribution;
import dev.rbc.horbc.mapping.SizedCell;
import dev.rbc.multiline.Forecast;
import dev.rbc.multiline.Line;
import dev.rbc.multiline.MultilineAssumptions;
import dev.rbc.values.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Finds every value class, and holds a specimen of each, and a variant for each setter, to the idiom's promises. */
class ValueClassesTest {
    private static final List<Class<?>> ALL = all();
    static final List<Class<?>> VALUES = ALL.stream()
            .filter(type -> Value.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
            .toList();

    private static final Product PRODUCT = Product.builder()
            .name("a")
            .maturityAge(95)
            .deathBenefit(DeathBenefit.builder().build())
            .build();

    private final Specimens specimens = new Specimens(
            VALUES,
            List.of(
                    AcademyGenerator.builder()
                            .curve(0.01, 0.01, 0.01, 0.02, 0.02, 0.02, 0.03, 0.03, 0.04, 0.04)
                            .meanReversionPoint(0.04)
                            .build(),
                    Mortality.makeham(0.00022, 2.7e-6, 1.124),
                    SizedCell.of(
                            List.of(1000L, 2000L, 4000L),
                            lives -> CellAssumptions.builder()
                                    .targetLossRatio(0.85)
                                    .profitTarget(0.02)
                                    .phaseIn(1)
                                    .historicalFrom(PublishedDistribution.historical("BCA-2"))
                                    .portfolioFrom(PublishedDistribution.portfolio("M&R1-5K"))
                                    .expectedClaims(lives * 1000.0)
                                    .build()),
                    PRODUCT,
                    Policy.builder()
                            .id("a")
                            .product(PRODUCT)
                            .sex(Sex.MALE)
                            .age(60)
                            .premium(100)
                            .accountValue("a", 90)
                            .base(Benefit.DEATH, 100)
                            .build(),
                    IncomeBenefit.builder()
                            .annuityRate(AgeSchedule.of(0.06))
                            .annuityValue(AgeSchedule.of(15))
                            .electionRate(0.25)
                            .build(),
                    CompanyExperience.of("A", 90e6, List.of(0.31, 0.38, 0.35)),
                    MultilineAssumptions.builder()
                            .addLine(Line.builder("a")
                                    .premium(Forecast.of(90))
                                    .expenseRatio(Forecast.of(0.1))
                                    .lossRatio(Forecast.of(0.8).withStandardDeviation(0.04))
                                    .build())
                            .build()));

    @Test
    void everyClassThatCanBeRebuiltIsAValue() {
        assertThat(ALL.stream().filter(ValueClassesTest::hasBuilder))
                .isNotEmpty()
                .allMatch(type -> type.isInterface() || Value.class.isAssignableFrom(type));
    }

    @ParameterizedTest
    @FieldSource("VALUES")
    void copiesAreEqualAndChangesAreNot(Class<?> type) throws Exception {
        Object specimen = specimens.of(type).orElseThrow(() -> new AssertionError("no specimen of " + type));
        assertThat(specimen).isNotEqualTo(null).isNotEqualTo(type);
        assertCopiesAreEqual(specimen);
        if (!hasBuilder(type)) {
            return;
        }
        String before = specimen.toString();
        List<Object> variants = variants(specimen);
        assertThat(specimen).as("after its builders were changed").hasToString(before);
        assertThat(variants).anyMatch(variant -> !variant.equals(specimen));
        for (Object variant : variants) {
            assertCopiesAreEqual(variant);
            assertThat(variant.equals(specimen))
                    .as("%s equals %s", variant, specimen)
                    .isEqualTo(variant.toString().equals(before));
        }
    }

    /** The tests run on the class path, where a missing {@code opens} does no harm. */
    @ParameterizedTest
    @FieldSource("VALUES")
    void itsPackageIsOpenToCore(Class<?> type) throws IOException {
        Path source = Path.of(type.getName().replace('.', '/') + ".java");
        try (Stream<Path> modules = Files.list(Rbc.ROOT)) {
            Path sources = modules.map(module -> module.resolve("src/main/java"))
                    .filter(folder -> Files.exists(folder.resolve(source)))
                    .findFirst()
                    .orElseThrow();
            assertThat(Files.readString(sources.resolve("module-info.java")))
                    .containsPattern("module dev.rbc.core |opens " + type.getPackageName() + " to\\s+dev.rbc.core");
        }
    }

    private List<Object> variants(Object specimen) {
        List<Object> variants = new ArrayList<>();
        for (Method setter : Specimens.setters(Specimens.call(specimen, "toBuilder"))) {
            for (int i = 0; i < 6; i++) {
                Object builder = Specimens.call(specimen, "toBuilder");
                Object earlier = Specimens.call(builder, "build");
                try {
                    specimens.tryOut(setter, builder).ifPresent(set -> variants.add(Specimens.call(set, "build")));
                } catch (IllegalArgumentException refused) {
                    assertThat(refused).message().isNotBlank();
                }
                assertThat(earlier).as("after %s", setter).isEqualTo(specimen);
            }
        }
        return variants;
    }

    private static void assertCopiesAreEqual(Object value) throws IOException, ClassNotFoundException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject()).isEqualTo(value).hasSameHashCodeAs(value);
        }
        if (hasBuilder(value.getClass())) {
            assertThat(Specimens.call(Specimens.call(value, "toBuilder"), "build"))
                    .isEqualTo(value)
                    .hasSameHashCodeAs(value);
        }
    }

    private static boolean hasBuilder(Class<?> type) {
        return Specimens.methods(type).anyMatch(method -> method.getName().equals("toBuilder"));
    }

    private static List<Class<?>> all() {
        try {
            return ClassPath.from(Value.class.getClassLoader()).getTopLevelClassesRecursive("dev.rbc").stream()
                    .filter(info -> !info.getName().endsWith("-info"))
                    .<Class<?>>map(ClassPath.ClassInfo::load)
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
