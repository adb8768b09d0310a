package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.solid2d.Cracks;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Level;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/**
 * Builds a {@link Scenario} in code. Each method matches a key of the scenario file, and a fault is an
 * {@link InvalidInputException} that starts with that key. Only the mesh is required. Not thread-safe.
 */
public final class ScenarioBuilder {
    private static final int MOST_NAMED_FORMULAS = 2000;

    record Entry(Region region, Condition condition) {}

    @Nullable
    Geometry geometry;

    Medium medium = Medium.AIR;
    Domain domain = Domain.EXTERIOR;

    @Nullable
    Double ground;

    /** Those of the scene that the ground was given for. */
    int groundDimensions = 3;

    @Nullable
    Scheme scheme;

    @Nullable
    Double step;

    @Nullable
    Double end;

    @Nullable
    Integer spaceDegree;

    final Map<String, Formula> let = new LinkedHashMap<>();
    final Map<String, Channel> channels = new LinkedHashMap<>();
    final List<Entry> boundary = new ArrayList<>();
    final List<Source> sources = new ArrayList<>();
    final Map<String, Point> probes = new LinkedHashMap<>();
    final Map<String, Quantity> quantities = new LinkedHashMap<>();
    final Observation observation = new Observation();

    final TimeKeys time = new TimeKeys();
    final StationaryKeys stationary = new StationaryKeys();

    Storage storage = Storage.DEFAULT;

    ScenarioBuilder() {}

    /** The surface, or the curve of a 2D scene. */
    public ScenarioBuilder mesh(Geometry geometry) {
        this.geometry = Objects.requireNonNull(geometry, "geometry");
        return this;
    }

    /** The medium; air by default. */
    public ScenarioBuilder medium(Medium medium) {
        this.medium = Objects.requireNonNull(medium, "medium");
        return this;
    }

    /** The side that holds the medium; the exterior by default. */
    public ScenarioBuilder domain(Domain domain) {
        this.domain = Objects.requireNonNull(domain, "domain");
        return this;
    }

    /** A rigid plane at a height z in metres, with the medium above it. */
    public ScenarioBuilder ground(double z) {
        this.ground = Checks.finite("ground.z", z);
        groundDimensions = 3;
        return this;
    }

    /** The ground of a 2D scene: a rigid line at a height y in metres, with the medium above it. */
    public ScenarioBuilder groundY(double y) {
        this.ground = Checks.finite("ground.y", y);
        groundDimensions = 2;
        return this;
    }

    /** The time step in seconds. By default the slowest wave crosses about two elements in a step. */
    public ScenarioBuilder step(double seconds) {
        this.step = Checks.positive("time.step", seconds, "seconds");
        return this;
    }

    /** The length of a run in seconds. By default it ends with its input, or never. */
    public ScenarioBuilder end(double seconds) {
        this.end = Checks.positive("time.end", seconds, "seconds");
        return this;
    }

    /** The polynomial degree of a 2D solid's elements, up to 10. The default is 0 for a displacement, and 1 for a traction. */
    public ScenarioBuilder spaceDegree(int degree) {
        if (degree < 0 || degree > Cracks.HIGHEST_DEGREE) {
            throw Checks.fault(
                    "space.degree", "it must be from 0 to " + Cracks.HIGHEST_DEGREE + ", not " + degree + ".");
        }
        spaceDegree = degree;
        return this;
    }

    Scheme chosenScheme(int dimensions) {
        boolean oneSided =
                boundary.stream().anyMatch(entry -> entry.condition().kind.isOneSided());
        boolean planeStrain = dimensions == 2 && medium.material instanceof Solid;
        return Objects.requireNonNullElse(scheme, oneSided || planeStrain ? Scheme.GALERKIN : Scheme.RADAU3);
    }

    /** The time scheme. The default is Radau IIA with three stages, or with contact, a punch or a 2D solid the scheme galerkin. */
    public ScenarioBuilder scheme(Scheme scheme) {
        this.scheme = Objects.requireNonNull(scheme, "scheme");
        return this;
    }

    /** The test functions of the scheme galerkin; {@link TimeBasis#STEP} by default. */
    public ScenarioBuilder timeBasis(TimeBasis basis) {
        time.basis = Objects.requireNonNull(basis, "basis");
        return this;
    }

    /** How the scheme galerkin is solved; by default it marches, unless its basis is smooth. */
    public ScenarioBuilder timeSolver(TimeSolver solver) {
        time.solver = Objects.requireNonNull(solver, "solver");
        return this;
    }

    /** The degree of the smooth basis; 1 by default. */
    public ScenarioBuilder timeDegree(int degree) {
        time.degree = degree;
        return this;
    }

    /** Uneven steps, as many as the end and the step make: step n of N ends at the end times (n / N) to this power. */
    public ScenarioBuilder stepGrading(double power) {
        time.grading = power;
        return this;
    }

    /** Uneven steps that end at these times, in seconds. */
    public ScenarioBuilder stepTimes(double... seconds) {
        time.setTimes(seconds);
        return this;
    }

    /** Enriches the hats with plane waves, by their wave vectors in radians a metre. */
    public ScenarioBuilder timeWaves(List<Point> waveVectors) {
        time.waves = List.copyOf(waveVectors);
        return this;
    }

    /** Whether a march of hats reports its running error indicator, as the gauge {@code wavemarch.indicator}. */
    public ScenarioBuilder errorIndicator(boolean reported) {
        time.indicator = reported;
        return this;
    }

    /** How far pairs are stored; {@link Compression#AUTO} by default. */
    public ScenarioBuilder compression(Compression method) {
        storage = new Storage(Storage.Method.valueOf(method.name()), storage.accuracy());
        return this;
    }

    /** The share of a signal's peak by which compression, or a sweep, may change it: from 1e-5 to 0.01, and 0.001 by default. */
    public ScenarioBuilder compressionAccuracy(double share) {
        if (!(share >= 1e-5 && share <= 0.01)) {
            throw Checks.fault(
                    "compression.accuracy",
                    "it must be from 1e-5 to 0.01, not " + share
                            + ". It is a share of the signal's peak, so 0.001 is 0.1%.");
        }
        storage = new Storage(storage.method(), share);
        return this;
    }

    /**
     * Makes a 2D scene of sound stationary, at one frequency in hertz: each sample is then solved by itself. Values and
     * probes are complex amplitudes P, which stand for Re(P exp(-i omega t)).
     */
    public ScenarioBuilder frequency(double hertz) {
        stationary.frequency = Checks.positive("stationary.frequency", hertz, "hertz");
        return this;
    }

    /** The error of a stationary solve, as a share of the field's size: 1e-6 by default, or 1e-4 around an open curve. */
    public ScenarioBuilder stationaryAccuracy(double share) {
        StationaryKeys.refuse(
                !(share >= 1e-10 && share <= 0.01),
                "stationary.accuracy",
                "it must be from 1e-10 to 0.01, not " + share + ".");
        stationary.accuracy = share;
        return this;
    }

    /** Names a formula. It may use the ones named before it. */
    public ScenarioBuilder let(String name, String formula) {
        String place = "let." + name;
        Formula.requireFreeName(place, name);
        if (let.size() == MOST_NAMED_FORMULAS) {
            throw Checks.fault(place, "at most " + MOST_NAMED_FORMULAS + " formulas can be named. Merge some.");
        }
        return add(let, place, name, Formula.parse(place, formula, let));
    }

    /** Gives a channel that a {@link Value} uses its column, scale or filter, and its place in the order of channels. */
    public ScenarioBuilder channel(Channel channel) {
        return add(channels, "channels." + channel.name(), channel.name(), channel);
    }

    /** Adds a condition, which replaces earlier ones where they overlap. What none covers is rigid, or free on a solid. */
    public ScenarioBuilder boundary(Region on, Condition condition) {
        boundary.add(new Entry(Objects.requireNonNull(on, "on"), Objects.requireNonNull(condition, "condition")));
        return this;
    }

    /** Adds an incident wave. */
    public ScenarioBuilder source(Source source) {
        sources.add(Objects.requireNonNull(source, "source"));
        return this;
    }

    /** Adds a probe, in the medium or on the boundary, that reports the total field: the pressure, or a solid's displacement. */
    public ScenarioBuilder probe(String name, Point at) {
        if (name.isBlank() || name.equals("t")) {
            throw Checks.fault("probes." + name, "a probe needs a name, and \"t\" is the time column. Rename it.");
        }
        return add(probes, "probes." + name, name, Objects.requireNonNull(at, "at"));
    }

    /** Adds a probe of a solid, of contact or of a far field. One that reports a traction or a force must be on the boundary. */
    public ScenarioBuilder probe(String name, Point at, Quantity quantity) {
        Objects.requireNonNull(quantity, "quantity");
        probe(name, at);
        quantities.put(name, quantity);
        return this;
    }

    /** Adds a level of a probe. */
    public ScenarioBuilder level(Level level) {
        observation.levels.add(Objects.requireNonNull(level, "level"));
        return this;
    }

    /** The seconds between two rows of levels; 0.1 by default. */
    public ScenarioBuilder levelsEvery(double seconds) {
        observation.levelInterval = Checks.positive("levels.every", seconds, "seconds");
        return this;
    }

    /** Adds an alarm on a probe, a level or a channel. */
    public ScenarioBuilder alarm(Alarm alarm) {
        observation.alarms.add(Objects.requireNonNull(alarm, "alarm"));
        return this;
    }

    /** Adds a parallelogram on which the field is pictured, with points at most {@code spacing} metres apart. */
    public ScenarioBuilder slice(String name, Point corner, Point sideA, Point sideB, double spacing) {
        observation.addLattice(name, corner, List.of(sideA, sideB), spacing);
        return this;
    }

    /** Adds a box in which the field is pictured, with points at most {@code spacing} metres apart. */
    public ScenarioBuilder grid(String name, Point corner, Point sideA, Point sideB, Point sideC, double spacing) {
        observation.addLattice(name, corner, List.of(sideA, sideB, sideC), spacing);
        return this;
    }

    /** The steps between two pictures in a file; 1 by default. */
    public ScenarioBuilder fieldsEvery(int steps) {
        observation.fieldInterval = (int) Checks.positive("fields.every", steps, "steps");
        return this;
    }

    /** Reads the mesh and checks everything that can be known without assembling. */
    public Scenario build() {
        return resolve();
    }

    ResolvedScenario resolve() {
        if (geometry == null) {
            throw Checks.fault("mesh", "a scenario needs a mesh. Give a file or a built-in shape.");
        }
        return new Resolver(this, geometry).resolve();
    }

    private <T> ScenarioBuilder add(Map<String, T> named, String place, String name, T value) {
        if (named.putIfAbsent(name, value) != null) {
            throw Checks.fault(place, "the name is given twice. Rename one.");
        }
        return this;
    }
}
