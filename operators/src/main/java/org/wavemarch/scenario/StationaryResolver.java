package org.wavemarch.scenario;

import static org.wavemarch.scenario.StationaryKeys.refuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Law;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Stationary;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Tone;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.internal.scene.Wave;

/** Holds what a builder was given against the curve, and makes a stationary scene of it. */
final class StationaryResolver {
    /** Without a given step, rows resolve the times of samples that are a millisecond apart. */
    private static final double USUAL_STEP = 1e-3;

    private static final double USUAL_ACCURACY = 1e-6;

    /** An arc's estimate is that of the value before extrapolation, which gains two digits or more. */
    private static final double ARC_ACCURACY = 1e-4;

    private final ScenarioBuilder given;
    private final Section section;
    private final Curve curve;
    private final int[] wallOf;
    private final Function<int[], Sites> centres;
    private final double step;
    private final Drives drives;
    private final List<Wave> lineSources = new ArrayList<>();

    /** Takes each element's entry of the boundary, and the means to find the centres of some elements. */
    StationaryResolver(ScenarioBuilder given, Border border, int[] wallOf, Function<int[], Sites> centres) {
        if (!(border instanceof Section planar)) {
            throw Checks.fault(
                    given.medium.isConductor() ? "medium.type" : "stationary",
                    "stationary problems are solved in 2D only, and the mesh is a surface. Give a curve.");
        }
        this.given = given;
        this.wallOf = wallOf;
        this.centres = centres;
        section = planar.onTrueCurve();
        curve = section.mesh();
        step = Objects.requireNonNullElse(given.step, USUAL_STEP);
        drives = new Drives(given, step);
    }

    Scene resolve() {
        requireOneFittingCurve();
        List<Probe> probes = new ArrayList<>();
        given.probes.forEach((name, point) -> probes.add(probe(name, point)));
        double accuracy =
                Objects.requireNonNullElse(given.stationary.accuracy, curve.isClosed() ? USUAL_ACCURACY : ARC_ACCURACY);
        Double frequency = given.stationary.frequency;
        Stationary problem = frequency == null ? conduction(accuracy) : tone(frequency, probes, accuracy);
        List<Wall> walls = IntStream.range(0, given.boundary.size())
                .mapToObj(i -> new Wall(place(i), condition(i).kind, problem.drives(i), Double.POSITIVE_INFINITY))
                .toList();
        return new Scene(
                section,
                given.medium.material,
                given.chosenScheme(2),
                step,
                given.end,
                drives.channels(),
                walls,
                wallOf,
                List.copyOf(lineSources),
                List.copyOf(probes),
                given.storage,
                Timing.DEFAULT,
                problem);
    }

    private void requireOneFittingCurve() {
        boolean conductor = given.medium.isConductor();
        refuse(
                curve.bodies().size() > 1,
                "mesh",
                "a stationary problem takes one curve, without holes, but there are "
                        + curve.bodies().size() + ". Keep one"
                        + (conductor ? "." : ", or leave \"stationary\" out and march in time."));
        refuse(
                conductor && !curve.isClosed(),
                "mesh",
                "a conductor fills a closed curve, but this one is open. Close it.");
        refuse(
                curve.isClosed() && !section.interior(),
                "domain",
                conductor
                        ? "a conductor lies inside its curve. Write \"domain\": \"interior\"."
                        : "one frequency is solved inside a closed curve, or around an open one. Write \"domain\":"
                                + " \"interior\", or for the outside leave \"stationary\" out and march in time.");
    }

    private static String place(int entry) {
        return "boundary[" + entry + "]";
    }

    private Condition condition(int entry) {
        return given.boundary.get(entry).condition();
    }

    private Sites sites(int entry) {
        return centres.apply(IntStream.range(0, wallOf.length)
                .filter(i -> wallOf[i] == entry)
                .toArray());
    }

    private Probe probe(String name, Point point) {
        String place = "probes." + name;
        Quantity asked = given.quantities.get(name);
        if (asked == Quantity.FAR_FIELD) {
            refuse(curve.isClosed(), place, "there is no far field inside a closed curve. Give a point.");
            return new Probe(name, point.direction(place + ".far", 2).unit(), Probe.Quantity.FAR_FIELD, 2);
        }
        refuse(asked != null, place + ".quantity", "a stationary probe reports the field itself. Leave it out.");
        return new Probe(
                name,
                section.placeProbe(place, point.at(place, 2)),
                given.medium.isConductor() ? Probe.Quantity.TEMPERATURE : Probe.Quantity.AMPLITUDE,
                2);
    }

    private Tone tone(double frequency, List<Probe> probes, double accuracy) {
        String cure = " Give a \"pressure\", which is 0 on a soft wall, or leave \"stationary\" out and march in time.";
        List<Tone.Phasor> pressures = new ArrayList<>();
        for (int i = 0; i < given.boundary.size(); i++) {
            refuse(
                    condition(i).kind != Wall.Kind.PRESSURE
                            || condition(i).impedance.isPresent(),
                    place(i),
                    "one frequency is solved only for a given pressure." + cure);
            Sites sites = sites(i);
            String key = place(i) + ".pressure";
            pressures.add(new Tone.Phasor(
                    drives.onWall(key, condition(i).value.part(false), sites),
                    drives.onWall(key + ".im", condition(i).value.part(true), sites)));
        }
        for (int element = 0; element < wallOf.length; element++) {
            if (wallOf[element] == Scene.RIGID) {
                throw Checks.fault(
                        "boundary",
                        "no condition covers the curve at "
                                + curve.centre(element).inPlane()
                                + ", and one frequency is not solved with a rigid wall." + cure);
            }
        }
        List<Probe> points = probes.stream()
                .filter(probe -> probe.quantity() != Probe.Quantity.FAR_FIELD)
                .toList();
        Incidence incidence = new Incidence(section, points, drives);
        List<Tone.Incident> sources = IntStream.range(0, given.sources.size())
                .mapToObj(i -> incident("sources[" + i + "]", given.sources.get(i), incidence))
                .toList();
        return new Tone(frequency, given.medium.material.speed(), List.copyOf(pressures), sources, accuracy);
    }

    private Tone.Incident incident(String place, Source source, Incidence incidence) {
        Tone.Phasor signal = new Tone.Phasor(
                drives.signal(place + ".signal", source.signal.part(false)),
                drives.signal(place + ".signal.im", source.signal.part(true)));
        Value degrees = source.degrees;
        if (source.direction != null) {
            Vec3 direction = source.direction.direction(place + ".plane", 2);
            degrees = Value.of(Math.toDegrees(Math.atan2(direction.y(), direction.x())));
        }
        if (degrees == null) {
            Vec3 at = incidence.point(place + ".point", source.point);
            lineSources.add(new Wave.Point(at, signal.terms()));
            return new Tone.Incident(false, at, List.of(), signal);
        }
        refuse(
                section.interior(),
                place,
                "a plane wave comes from afar, and cannot enter an interior domain. Use a point source, or a pressure.");
        return new Tone.Incident(
                true, source.point.at(place + ".through", 2), drives.signal(place + ".angle", degrees), signal);
    }

    private Conduction conduction(double accuracy) {
        List<Conduction.Exchange> exchanges = new ArrayList<>();
        boolean anchored = false;
        for (int i = 0; i < given.boundary.size(); i++) {
            Sites sites = sites(i);
            Conduction.Exchange exchange = exchange(place(i), condition(i), sites);
            double[] transfer = exchange.transfer().over(sites);
            for (int j = 0; j < transfer.length; j++) {
                if (transfer[j] < 0) {
                    throw Checks.fault(
                            place(i) + ".transfer",
                            "it is negative at " + new Vec3(sites.x()[j], sites.y()[j], 0).inPlane()
                                    + ", so heat would flow from cold to hot. Give 0 or more.");
                }
            }
            anchored |= Arrays.stream(transfer).anyMatch(value -> value > 0 || exchange.loss() != null);
            exchanges.add(exchange);
        }
        refuse(
                !anchored,
                "boundary",
                "nothing fixes the level of the temperature. Give a part of the curve a transfer above 0, or a loss.");
        return new Conduction(given.medium.conductivity, List.copyOf(exchanges), accuracy);
    }

    private Conduction.Exchange exchange(String place, Condition condition, Sites sites) {
        Condition.Heat heat = Objects.requireNonNull(condition.heat);
        refuse(
                condition.impedance.isPresent() || !condition.components.isEmpty(),
                place,
                "a conductor has no impedance and no traction. Leave it out.");
        Formula transfer = Formula.parse(place + ".transfer", heat.transfer(), given.let);
        refuse(
                transfer.dependsOnTime(),
                place + ".transfer",
                "it is factored once, so it depends on position alone. Leave t out, or write it as a loss.");
        Law loss =
                heat.loss() == null ? null : Law.parse(place + ".loss", heat.loss(), given.let, Conduction.ARGUMENTS);
        refuse(loss != null && !loss.uses(0), place + ".loss", "it does not depend on u. Give it as an inflow.");
        boolean named = loss != null && loss.uses(1);
        boolean absent = heat.ambient().terms.isEmpty();
        refuse(named && absent, place + ".loss", "it uses \"ambient\", but the condition has none. Add that key.");
        refuse(
                !named && !absent && transfer.isZero(),
                place + ".ambient",
                "nothing uses it. Add a transfer, or a loss that names it.");
        List<Drive> inflow = drives.onWall(place + ".inflow", condition.value, sites);
        return new Conduction.Exchange(
                inflow, transfer, drives.onWall(place + ".ambient", heat.ambient(), sites), loss);
    }
}
