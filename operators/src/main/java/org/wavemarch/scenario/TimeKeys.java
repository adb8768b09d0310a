package org.wavemarch.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.stream.Scheme;

/** The keys of "time" beyond the step, the end and the scheme: how they are read, and which go together. */
final class TimeKeys {
    private static final int MOST_UNEVEN_STEPS = 100_000;
    private static final int HIGHEST_DEGREE = 8;

    @Nullable
    TimeBasis basis;

    @Nullable
    TimeSolver solver;

    @Nullable
    Integer degree;

    @Nullable
    Double grading;

    List<Double> times = List.of();
    List<Point> waves = List.of();
    boolean indicator;

    static void read(Json json, ScenarioBuilder builder) {
        json.only("step", "end", "scheme", "basis", "solver", "degree", "grading", "times", "waves", "indicator");
        json.find("step").map(Json::number).ifPresent(builder::step);
        json.find("end").map(Json::number).ifPresent(builder::end);
        json.find("scheme").ifPresent(word -> builder.scheme(word.choice(List.of(Scheme.values()), Enum::name)));
        json.find("basis").ifPresent(word -> builder.timeBasis(word.choice(List.of(TimeBasis.values()), Enum::name)));
        json.find("solver")
                .ifPresent(word -> builder.timeSolver(word.choice(List.of(TimeSolver.values()), Enum::name)));
        json.find("degree").map(Json::integer).ifPresent(builder::timeDegree);
        json.find("grading").map(Json::number).ifPresent(builder::stepGrading);
        json.find("times")
                .ifPresent(list -> builder.stepTimes(
                        list.items().stream().mapToDouble(Json::number).toArray()));
        json.find("indicator").map(Json::flag).ifPresent(builder::errorIndicator);
        json.find("waves")
                .ifPresent(list ->
                        builder.timeWaves(list.items().stream().map(Json::point).toList()));
    }

    /** Whether none of these keys is given. */
    boolean isPlain() {
        return basis == null
                && solver == null
                && degree == null
                && grading == null
                && times.isEmpty()
                && waves.isEmpty()
                && !indicator;
    }

    void setTimes(double[] seconds) {
        int first = seconds.length > 0 && seconds[0] == 0 ? 1 : 0;
        if (seconds.length <= first || seconds.length > MOST_UNEVEN_STEPS) {
            throw Checks.fault("time.times", "list the ends of 1 to " + MOST_UNEVEN_STEPS + " steps, in seconds.");
        }
        for (int i = first; i < seconds.length; i++) {
            if (!(Checks.finite("time.times[" + i + "]", seconds[i]) > (i == 0 ? 0 : seconds[i - 1]))) {
                throw Checks.fault("time.times[" + i + "]", "the times must rise from 0. Put them in order.");
            }
        }
        times = IntStream.range(first, seconds.length).mapToObj(i -> seconds[i]).toList();
    }

    /** A list of times ends where it ends. */
    @Nullable
    Double end(@Nullable Double given) {
        if (times.isEmpty()) {
            return given;
        }
        double last = times.get(times.size() - 1);
        if (given != null && given > last * (1 + 1e-12)) {
            throw Checks.fault(
                    "time.end",
                    "it lies beyond the last of time.times, " + Checks.brief(last) + " s. List more times.");
        }
        return given == null ? Double.valueOf(last) : given;
    }

    /** Refuses the keys of other bases and of uneven steps, for a kind of scene that takes none of them with any scheme. */
    void requirePlainSteps(String kind) {
        List<String> keys = List.of("basis", "degree", "indicator", "waves", "grading", "times");
        boolean[] given = {
            basis != null && basis != TimeBasis.STEP,
            degree != null,
            indicator,
            !waves.isEmpty(),
            grading != null,
            !times.isEmpty()
        };
        for (int key = 0; key < given.length; key++) {
            if (given[key]) {
                throw Checks.fault(
                        "time." + keys.get(key),
                        kind + " takes only equal steps and the default basis. Leave the key out.");
            }
        }
    }

    Timing resolve(Scheme scheme, double step, @Nullable Double end) {
        boolean galerkin = scheme == Scheme.GALERKIN;
        only("basis", basis != null, galerkin, "the scheme galerkin");
        only("solver", solver != null, galerkin, "the scheme galerkin");
        only("degree", degree != null, basis == TimeBasis.SMOOTH, "the basis smooth");
        only("indicator", indicator, basis == TimeBasis.HAT, "the basis hat");
        only("waves", !waves.isEmpty(), basis == TimeBasis.HAT, "the basis hat");
        only(
                times.isEmpty() ? "grading" : "times",
                grading != null || !times.isEmpty(),
                scheme == Scheme.BDF1 || scheme == Scheme.RADAU2 || basis == TimeBasis.SMOOTH,
                "the schemes bdf1 and radau2, and the basis smooth of the scheme galerkin");
        if (degree != null && (degree < 0 || degree > HIGHEST_DEGREE)) {
            throw Checks.fault("time.degree", "it must be from 0 to " + HIGHEST_DEGREE + ", not " + degree + ".");
        }
        TimeSolver usual = basis == TimeBasis.SMOOTH ? TimeSolver.WHOLE : TimeSolver.MARCH;
        return new Timing(
                basis == null ? Timing.Basis.STEP : Timing.Basis.valueOf(basis.name()),
                Timing.Solver.valueOf((solver == null ? usual : solver).name()),
                degree == null ? Timing.DEFAULT.degree() : degree,
                grading == null ? times : graded(grading, step, end),
                waves.stream().map(wave -> wave.at("time.waves")).toList(),
                indicator);
    }

    private List<Double> graded(double power, double step, @Nullable Double end) {
        if (!times.isEmpty()) {
            throw Checks.fault("time.grading", "it cannot stand beside time.times. Keep one.");
        }
        if (!(power >= 1 && power <= 4)) {
            throw Checks.fault("time.grading", "it must be from 1, for equal steps, to 4, not " + power + ".");
        }
        if (end == null || end / step > MOST_UNEVEN_STEPS) {
            throw Checks.fault(
                    "time.grading",
                    "its steps are planned beforehand. Give a time.end of at most " + MOST_UNEVEN_STEPS + " steps.");
        }
        int count = (int) Math.round(end / step);
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> end * Math.pow((double) n / count, power))
                .toList();
    }

    private static void only(String key, boolean given, boolean allowed, String owner) {
        if (given && !allowed) {
            throw Checks.fault("time." + key, "it belongs to " + owner + ". Choose that, or leave the key out.");
        }
    }
}
