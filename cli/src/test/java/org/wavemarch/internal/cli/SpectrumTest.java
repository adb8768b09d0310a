package org.wavemarch.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
    private static final String BALL = """
            {"mesh": {"shape": "sphere", "radius": 1, "refine": 1}, "medium": {"speed": 1, "density": 1},
             "time": {"step": 0.5, "end": 30}, "sources": [{"point": [2, 0, 0], "signal": "exp(-(t - 4)^2)"}],
             "probes": {"a,b": [-2, 0, 0]}}""";

    @TempDir
    Path folder;

    private Outcome spectrum(String json, String... options) throws IOException {
        Files.writeString(folder.resolve("scene.json"), json);
        return new Outcome(folder, ("spectrum @scene.json " + String.join(" ", options)).strip(), "");
    }

    @Test
    void writesATableAndWarnsOfARecordThatIsCutShort() throws IOException {
        Path table = folder.resolve("out.csv");
        Outcome whole = spectrum(BALL, "--output @out.csv");
        assertThat(whole.status).as(whole.err).isZero();
        assertThat(whole.err).doesNotContain("died away");
        List<String> rows = Files.readAllLines(table);
        assertThat(rows.get(0)).isEqualTo("hertz,\"a,b\"");
        assertThat(rows.get(1)).startsWith("0.02,");
        Outcome cut = spectrum(BALL.replace("30", "10"));
        assertThat(cut.out).startsWith("hertz");
        assertThat(cut.err).contains("has not died away");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ", \"end\": 30|''|time.end",
                "\"exp(-(t - 4)^2)\"|{\"channel\": \"voice\"}|give a short pulse",
                "\"exp(-(t - 4)^2)\"|0|Add a source",
                "exp(-(t - 4)^2)|exp(-(t - 400)^2)|no frequency",
                "exp(-(t - 4)^2)|sin(5*t)*exp(-(t - 12)^2/9)|no frequency",
                "\"a,b\": [-2, 0, 0]|''|needs a probe",
                "\"probes\"|\"boundary\": [{\"on\": \"*\", \"flux\": 1}], \"probes\"|boundary[0]: a driven wall"
            })
    void refusesWhatHasNoSpectrum(String from, String to, String message) throws IOException {
        Outcome refused = spectrum(BALL.replace(from, to));
        assertThat(refused.status).isEqualTo(2);
        assertThat(refused.err).contains(message);
        assertThat(refused.out).isEmpty();
    }

    @Test
    void refusesACurve() throws IOException {
        Outcome refused = spectrum("""
                {"mesh": {"shape": "circle"}, "time": {"end": 0.1}, "probes": {"behind": [-2, 0]},
                 "sources": [{"point": [2, 0], "signal": "exp(-((t - 0.01)/0.002)^2)"}]}""");
        assertThat(refused.status).isEqualTo(2);
        assertThat(refused.err).contains("mesh: a spectrum is found only in 3D");
    }

    @Test
    void writesOnlyCsv() throws IOException {
        assertThat(spectrum(BALL, "-o", folder.resolve("a.wav").toString()).err).contains("Name a .csv file");
    }
}
