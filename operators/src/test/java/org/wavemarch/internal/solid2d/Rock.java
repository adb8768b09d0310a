package org.wavemarch.internal.solid2d;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Reading;
import reactor.core.publisher.Flux;

/** Scenes in granite, with a slanted crack of 2 m whose own axes are "along" and "across". */
final class Rock {
    static final double DENSITY = 2650;
    static final double PRESSURE_SPEED = 5000;
    static final double SHEAR_SPEED = 2900;
    static final double SHEAR = DENSITY * SHEAR_SPEED * SHEAR_SPEED;

    static final double COS = 0.8;
    static final double SIN = 0.6;

    /** Its normal points towards a positive "across". */
    static final Geometry CRACK = Curves.segment(point(1, 0), point(-1, 0));

    static final Geometry TRIANGLE = Curves.polygon(List.of(Point.of(-1, -0.7), Point.of(1.2, -0.6), Point.of(0, 1.1)));

    private Rock() {}

    static Point point(double along, double across) {
        return Point.of(3 + COS * along - SIN * across, -2 + SIN * along + COS * across);
    }

    static ScenarioBuilder scene(Geometry curve, double step, double end) {
        return Scenario.builder()
                .mesh(curve)
                .medium(Medium.elasticBySpeeds(DENSITY, PRESSURE_SPEED, SHEAR_SPEED))
                .step(step)
                .end(end)
                .let("along", "0.8*(x - 3) + 0.6*(y + 2)");
    }

    /** With a traction or a displacement whose components are given in the crack's axes. */
    static ScenarioBuilder loaded(ScenarioBuilder scene, boolean traction, String along, String across) {
        Value x = Value.formula("0.8*(" + along + ") - 0.6*(" + across + ")");
        Value y = Value.formula("0.6*(" + along + ") + 0.8*(" + across + ")");
        return scene.boundary(Region.all(), traction ? Condition.traction(x, y) : Condition.displacement(x, y));
    }

    static List<Reading> run(ScenarioBuilder scene) {
        return scene.build()
                .assemble()
                .readings()
                .apply(Flux.empty())
                .collectList()
                .block();
    }

    /** The largest distance between a probe and an exact vector, over that vector's largest size. */
    static double error(List<Reading> readings, String probe, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        double error = 0;
        double peak = 0;
        for (Reading reading : readings) {
            double exactX = x.applyAsDouble(reading.time().seconds());
            double exactY = y.applyAsDouble(reading.time().seconds());
            error = Math.max(
                    error, Math.hypot(reading.value(probe + ".x") - exactX, reading.value(probe + ".y") - exactY));
            peak = Math.max(peak, Math.hypot(exactX, exactY));
        }
        return error / peak;
    }

    /** The same for a vector in the crack's axes. */
    static double turnedError(
            List<Reading> readings, String probe, DoubleUnaryOperator along, DoubleUnaryOperator across) {
        return error(
                readings,
                probe,
                t -> COS * along.applyAsDouble(t) - SIN * across.applyAsDouble(t),
                t -> SIN * along.applyAsDouble(t) + COS * across.applyAsDouble(t));
    }
}
