package org.wavemarch.internal.stationary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Runs scenarios that are written with single quotes. */
final class Solves {
    static final String KITE = "'mesh': {'shape': 'curve', 'x': 'cos(t) + 0.4*cos(2*t) - 0.4', 'y': '1.2*sin(t)'},";
    static final String CIRCLE = "'mesh': {'shape': 'circle'},";
    static final String CONDUCTOR = "'medium': {'type': 'conductor', 'conductivity': 2}, 'domain': 'interior',";

    private Solves() {}

    static Scenario load(String members) {
        return load(members, java.nio.file.Path.of(""));
    }

    static Scenario load(String members, java.nio.file.Path folder) {
        return Scenario.load(
                new ByteArrayInputStream(("{" + members.replace('\'', '"') + "}").getBytes(UTF_8)), folder);
    }

    /** The keys for a wavenumber, in a medium whose speed is 2 pi. */
    static String tone(double wavenumber) {
        return "'medium': {'speed': " + 2 * Math.PI + ", 'density': 1}, 'stationary': {'frequency': " + wavenumber
                + "},";
    }

    static List<Reading> run(Model model, List<String> warnings, Sample... samples) {
        Model watched = model.withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warnings::add));
        return Objects.requireNonNull(
                Flux.just(samples).transform(watched.readings()).collectList().block());
    }

    /** It must warn of nothing, and take no more memory than was predicted. */
    static List<Reading> run(Scenario scenario, Sample... samples) {
        List<String> warnings = new ArrayList<>(scenario.warnings());
        Model model = scenario.assemble();
        List<Reading> readings = run(model, warnings, samples);
        assertThat(warnings).isEmpty();
        assertThat(model.storedBytes()).isLessThanOrEqualTo(scenario.check().storedBytes());
        return readings;
    }

    static Reading once(String members) {
        List<Reading> readings = run(load(members));
        assertThat(readings).hasSize(1);
        return readings.get(0);
    }

    static Complex amplitude(Reading reading, String probe) {
        return new Complex(reading.value(probe + ".re"), reading.value(probe + ".im"));
    }
}
