package dev.rbc.io.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.mortality.ImprovementScale;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MortalityFileTest {
    private static final MortalityTable TABLE = MortalityTable.of(60, 0.011, 0.0125, 0.014);
    private static final String XTBML = """
            <?xml version="1.0" encoding="utf-8"?>
            <XTbML><ContentClassification>
            <ContentType tc="78">Annuitant Mortality</ContentType><TableName>Made up \u2013 Male</TableName>
            </ContentClassification><Table><MetaData><ScalingFactor>0</ScalingFactor>
            <AxisDef id="Age"><AxisName>Age</AxisName>
            <MinScaleValue>60</MinScaleValue><MaxScaleValue>62</MaxScaleValue></AxisDef></MetaData><Values><Axis>
            <Y t="60">0.011</Y>
            <Y t="61">1.25E-2</Y>
            <Y t="62"> 0.014 </Y>
            </Axis></Values></Table></XTbML>
            """;

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private TableSource file(String text) throws IOException {
        return TableSource.of(Files.writeString(folder.resolve("table"), text)).withNotes(notes::add);
    }

    private void assertRefused(String text, String message) throws IOException {
        TableSource source = file(text);
        assertThatThrownBy(() -> MortalityFile.readTable(source))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(source.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsXtbmlInAnyEncoding(String encoding) throws IOException {
        Path path = Files.writeString(folder.resolve("t.xml"), XTBML, Charset.forName(encoding));
        assertThat(MortalityFile.readTable(TableSource.of(path))).isEqualTo(TABLE);
    }

    @Test
    void tellsScalesFromTables() throws IOException {
        String scale = "\ufeff" + XTBML.replace("Annuitant Mortality", "Projection Scale");
        assertThat(MortalityFile.readScale(file(scale))).isEqualTo(ImprovementScale.of(60, 0.011, 0.0125, 0.014));
        assertRefused(scale, "holds 'Projection Scale', not death rates");
        assertThatThrownBy(() -> MortalityFile.readScale(file(XTBML))).hasMessageContaining("not an improvement scale");
    }

    @Test
    void notesATableNamedForTheOtherSex() throws IOException {
        MortalityFile.readTable(file(XTBML), Sex.MALE);
        assertThat(notes).isEmpty();
        MortalityFile.readTable(file(XTBML), Sex.FEMALE);
        assertThat(notes).singleElement().asString().contains("is used for female lives");
    }

    @Test
    void neverResolvesAnEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "0.011");
        String doctype = "<!DOCTYPE XTbML [<!ENTITY q SYSTEM \"" + other.toUri() + "\">]><XTbML>";
        assertRefused(XTBML.replace("<XTbML>", doctype).replace("0.011", "&q;"), "has a DOCTYPE");
        assertRefused(XTBML.replace("0.011", "&q;"), "line 7 is not well-formed XML");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </Table>              | </Table><Table/>     | holds 2 tables; set part
            >Age<                 | >Duration<           | has rates by Duration
            Factor>0              | Factor>3             | has the scaling factor 3
            1.25E-2               | ''                   | line 8 must have a number for age 61
            1.25E-2               | 12.5                 | line 8: rate must be from 0 to 1, but was 12.5
            t="61"                | t="60"               | age repeats 60
            t="61"                | t="sixty"            | must have a whole number
            <Y t="61">1.25E-2</Y> | ''                   | has no rate for age 61
            </XTbML>              | ''                   | is not well-formed XML
            XTbML                 | html                 | is XML but not XTbML
            """)
    void refusesXtbmlThatItCannotUse(String from, String to, String message) throws IOException {
        assertRefused(XTBML.replace(from, to), message);
    }

    @Test
    void limitsSizeAndNesting() throws IOException {
        assertRefused("<XTbML>" + "<a>".repeat(200), "nested past the limit of 100");
        assertRefused("<XTbML>" + " ".repeat(5 << 20), "larger than the limit of 4 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age,q(x),lx\n62,.014,8\n61,1.25%,9\n60,.011,10",
                "age,1994 basic\n60,.011\n61,.0125\n62,.014",
                "age,1000 qx\n60,11\n61,12.5\n62,14",
                "age;rate (%)\n60;1,1\n61;1,25\n62;1,4",
                "age,Female,Male\n60,.011,.5\n61,.0125,.5\n62,.014,.5",
                "age,qx_m,qx_f\n60,.5,.011\n61,.5,.0125\n62,.5,.014",
                "sex,age,qx\nM,60,.5\nF,60,.011\nF,61,.0125\nfemale,62,.014",
                "Table Name:,Made up\n\nRow\\Column,1\n60,.011\n61,.0125\n62,.014"
            })
    void readsTheUsualLayouts(String text) throws IOException {
        assertThat(MortalityFile.readTable(file(text), Sex.FEMALE)).isEqualTo(TABLE);
    }

    @Test
    void asksWhichColumn() throws IOException {
        String text = "age,basic,loaded\n60,.011,.5\n61,.0125,.5\n62,.014,.5";
        assertRefused(text, "set column to one of 'basic', 'loaded'");
        assertRefused("age,px\n60,.99", "does not show which column");
        assertThat(MortalityFile.readTable(file(text), "Basic")).isEqualTo(TABLE);
        assertThatThrownBy(() -> MortalityFile.readTable(file("age,male\n60,.5"), Sex.FEMALE))
                .hasMessageContaining("does not show which column");
    }

    @Test
    void placesFaults() throws IOException {
        assertRefused("age,qx\n60,11", "row 2, column 'qx' must be from 0 to 1, but was 11");
        assertRefused("age,qx\n60,.1\n61,", "row 3, column 'qx' must be a number, but was blank");
        assertRefused("age,qx\n160,.1", "row 2, column 'age' must be from 0 to 150");
        assertRefused("age,qx\n60,.1\n65,.2", "has no rate for age 61");
    }
}
