package dev.rbc.io.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Product;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.claims.ClaimsFile;
import dev.rbc.io.claims.CompanyYearsFile;
import dev.rbc.io.claims.DeviationsFile;
import dev.rbc.io.equity.CriteriaFile;
import dev.rbc.io.equity.ReturnHistoryFile;
import dev.rbc.io.equity.ReturnMeasure;
import dev.rbc.io.equity.ScenarioFile;
import dev.rbc.io.equity.ScenarioValues;
import dev.rbc.io.experience.ExperienceFile;
import dev.rbc.io.mortality.MortalityFile;
import dev.rbc.io.policy.PolicyFile;
import dev.rbc.io.table.TableReading;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** What holds for the table reader must still hold once each kind of file has added its own rules. */
class EveryReaderTest {
    private static final Pattern CELL = Pattern.compile("[^,\n<>\"]+");
    private static final List<String> ODD_CELLS = List.of(
            "", "0", "-1", "1", "1e308", "-1e308", "1e-320", "2147483647", "NaN", "NA", "50%", "x", "1,234", "\n");
    private static final PolicyFile POLICIES = PolicyFile.of(
            List.of(Product.builder()
                    .name("rollup")
                    .charges(0.02)
                    .maturityAge(95)
                    .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
                    .build()),
            List.of("equity"));
    private static final String YEARS = "company,year,premium,claims\nA,2001,10.5,5\nA,2002,11,6\nA,2003,12,9\n";

    /** A clean file of each kind of table. */
    enum Kind {
        WIDE(
                "company,premium,2001,2002,2003\nA,10.5,50%,0.6,0.7\n",
                source -> ExperienceFile.standard().read(source).companies()),
        LONG(YEARS, source -> ExperienceFile.standard().read(source).companies()),
        COMPANY_YEARS(YEARS, source -> CompanyYearsFile.standard().read(source)),
        CLAIMS(
                "amount,probability\n0,0.75\n1200.5,0.25\n",
                source -> ClaimsFile.standard().read(source).paid()),
        CLAIM_SAMPLE(
                "amount,age\n0,30\n1200.5,41\n",
                source -> ClaimsFile.standard().read(source).paid()),
        DEVIATIONS(
                "deviation,probability\n-0.05,0.75\n15%,0.25\n",
                source -> DeviationsFile.standard().read(source)),
        MORTALITY(
                "age,male,female\n60,0.01,0.008\n61,0.02,0.009\n",
                source -> MortalityFile.readTable(source, Sex.FEMALE)),
        SCALE("age,rate\n60,0.01\n61,0.02\n", MortalityFile::readScale),
        RETURNS(
                "month,index\n1999-11,100.5\n1999-12,101\n2000-01,99\n",
                source ->
                        ReturnHistoryFile.of(ReturnMeasure.INDEX_LEVEL, "index").read(source)),
        SCENARIOS("1,1.01,0.98\n1,0.97,1.02\n", source -> ScenarioFile.read(source, ScenarioValues.CUMULATIVE)),
        CRITERIA("percentile,1 year,5 years\n5%,0.84,0.81\n0.9,1.28,\n", CriteriaFile::read),
        POLICY(
                "id,sex,age,duration_months,premium,account_value,death_benefit_base,count\nA,M,60,12,100,90.5,105,1\nB,F,70,0,50,50,50,2\n",
                POLICIES::read);

        private final String clean;

        @SuppressWarnings("ImmutableEnumChecker") // The readers hold no state.
        private final Function<TableSource, Object> reader;

        Kind(String clean, Function<TableSource, Object> reader) {
            this.clean = clean;
            this.reader = reader;
        }
    }

    private Path path;

    @BeforeProperty
    void createFile() throws IOException {
        path = Files.createTempFile("table", "");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(path);
    }

    @Property(seed = "1", tries = 36)
    void anotherSpellingGivesTheSameResult(@ForAll Kind kind, @ForAll Random random) throws IOException {
        Object expected = kind.reader.apply(file(kind.clean.getBytes(UTF_8)));
        String text =
                random.nextBoolean() ? kind.clean.replace(',', ';').replace('.', ',') : kind.clean.replace(',', '\t');
        text = (random.nextBoolean() ? "Our year-end figures\n\n" : "")
                + text
                + (random.nextBoolean() ? "\nSource: our files\n" : "");
        byte[] bytes = text.replace("\n", random.nextBoolean() ? "\r\n" : "\r")
                .getBytes(random.nextBoolean() ? UTF_16 : UTF_8);

        assertThat(kind.reader.apply(file(bytes))).usingRecursiveComparison().isEqualTo(expected);
    }

    /** A table's columns change from one extract to the next, and none of that may move a figure unseen. */
    @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
    void addingMergingOrRenamingAColumnGivesTheSameFiguresOrNamesIt(@ForAll Kind kind, @ForAll long seed)
            throws IOException {
        // A scenario file has no header to change.
        Assume.that(kind != Kind.SCENARIOS);
        ColumnChange change = ColumnChange.of(kind.clean, new Random(seed));
        Object expected = kind.reader.apply(file(kind.clean.getBytes(UTF_8)));
        List<String> warnings = new ArrayList<>();
        List<TableReading> readings = new ArrayList<>();
        Object actual;
        try {
            actual = kind.reader.apply(
                    file(change.text().getBytes(UTF_8)).withNotes(warnings::add).withReadings(readings::add));
        } catch (InvalidInputException refusal) {
            assertThat(refusal).as(change.text()).hasMessageStartingWith(path.toString());
            return;
        }
        if (change.addsNumbers()) {
            assertThat(readings.toString()).as(change.text()).contains(change.name());
        }
        boolean named = warnings.toString().contains(change.name())
                || (change.takesAName()
                        && readings.stream()
                                .anyMatch(reading -> reading.unused().contains(change.name())));
        if (!named) {
            assertThat(actual).as(change.text()).usingRecursiveComparison().isEqualTo(expected);
        }
    }

    @Property(seed = "1", tries = 500)
    void aDamagedTableGivesAResultOrNamesTheFile(@ForAll Kind kind, @ForAll Random random) throws IOException {
        assertResultOrClearError(kind.clean, kind.reader, random);
    }

    @Property(seed = "1", tries = 200)
    void damagedXtbmlGivesAResultOrNamesTheFile(@ForAll Random random) throws IOException {
        assertResultOrClearError("""
                <XTbML><Table><MetaData><ScalingFactor>0</ScalingFactor><AxisDef id="Age"><AxisName>Age</AxisName>
                <MinScaleValue>60</MinScaleValue><MaxScaleValue>61</MaxScaleValue></AxisDef></MetaData>
                <Values><Axis><Y t="60">0.011</Y><Y t="61">0.012</Y></Axis></Values></Table></XTbML>
                """, MortalityFile::readTable, random);
    }

    private void assertResultOrClearError(String clean, Function<TableSource, Object> reader, Random random)
            throws IOException {
        String text = clean;
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<MatchResult> cells = CELL.matcher(text).results().toList();
            MatchResult cell = cells.get(random.nextInt(cells.size()));
            text = text.substring(0, cell.start())
                    + ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                    + text.substring(cell.end());
        }
        byte[] bytes = text.getBytes(UTF_8);
        TableSource source = file(random.nextInt(4) == 0 ? SpellingPropertiesTest.damage(bytes, random) : bytes);
        try {
            assertThat(reader.apply(source)).isNotNull();
        } catch (InvalidInputException refusal) {
            assertThat(refusal.faults())
                    .as(text)
                    .allMatch(fault -> fault.subject().startsWith(path.toString()));
        }
    }

    private TableSource file(byte[] bytes) throws IOException {
        return TableSource.of(Files.write(path, bytes)).withNotes(note -> {});
    }
}
