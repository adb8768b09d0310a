package org.wavemarch.internal.solid2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.internal.solid2d.Rock.CRACK;
import static org.wavemarch.internal.solid2d.Rock.DENSITY;
import static org.wavemarch.internal.solid2d.Rock.PRESSURE_SPEED;
import static org.wavemarch.internal.solid2d.Rock.SHEAR;
import static org.wavemarch.internal.solid2d.Rock.SHEAR_SPEED;
import static org.wavemarch.internal.solid2d.Rock.TRIANGLE;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Reading;

/** The displacement at probes, against exact solutions. */
class ExactWavesTest {
    private static final double PULSE = 2e-4;

    /** The speed at which a load runs along the crack: so fast that the middle is done before a tip is felt. */
    private static final double TRACE = 15_000;

    private static double pulse(double t) {
        return Math.pow(Math.sin(Math.PI * Math.max(0, t) / PULSE), 4);
    }

    @Test
    void aRunningTractionSendsOutObliquePlaneWaves() {
        assertThat(obliqueError(true)).isLessThan(2e-3);
    }

    @Test
    void aRunningDisplacementSendsOutObliquePlaneWaves() {
        assertThat(obliqueError(false)).isLessThan(2e-3);
    }

    /** A pressure and a shear wave leave the face of the normal. The probe is done before the first tip's wave comes. */
    private static double obliqueError(boolean traction) {
        double sinP = PRESSURE_SPEED / TRACE;
        double sinS = SHEAR_SPEED / TRACE;
        double cosP = Math.sqrt(1 - sinP * sinP);
        double cosS = Math.sqrt(1 - sinS * sinS);
        double along = SHEAR * (2 * sinP * cosP / PRESSURE_SPEED + (cosS * cosS - sinS * sinS) / SHEAR_SPEED);
        double across =
                DENSITY * PRESSURE_SPEED - 2 * SHEAR * (sinP * sinP / PRESSURE_SPEED + sinS * cosS / SHEAR_SPEED);
        ScenarioBuilder scene = Rock.scene(CRACK.withElements(6), 5e-6, 2.4e-4)
                .spaceDegree(3)
                .let("phase", "pi*max(0, t - (along + 1)/" + TRACE + ")/" + PULSE)
                .let("f", traction ? "4*pi/" + PULSE + "*sin(phase)^3*cos(phase)" : "sin(phase)^4")
                .probe("near", Rock.point(0.25, 0.1))
                .probe("face", Rock.point(0.25, 0));
        List<Reading> readings = Rock.run(Rock.loaded(
                scene, traction, (traction ? along : sinP + cosS) + "*f", (traction ? across : cosP - sinS) + "*f"));
        double worst = 0;
        for (double height : new double[] {0, 0.1}) {
            DoubleUnaryOperator p = t -> pulse(t - 1.25 / TRACE - height * cosP / PRESSURE_SPEED);
            DoubleUnaryOperator s = t -> pulse(t - 1.25 / TRACE - height * cosS / SHEAR_SPEED);
            worst = Math.max(
                    worst,
                    Rock.turnedError(
                            readings,
                            height == 0 ? "face" : "near",
                            t -> sinP * p.applyAsDouble(t) + cosS * s.applyAsDouble(t),
                            t -> cosP * p.applyAsDouble(t) - sinS * s.applyAsDouble(t)));
        }
        return worst;
    }

    /** Westergaard's solution, for a pressure of 2 MPa and a shear of 1 MPa. Most of the run lies in the kernels' tail. */
    @Test
    void aLoadedCrackSettlesToTheStaticField() {
        double[][] points = {{0.3, 1e-9}, {0.3, -1e-4}, {-0.6, 0.5}, {1.4, -0.3}};
        ScenarioBuilder scene = Rock.scene(CRACK.withElements(8).withRatio(0.2), 4e-4, 0.12)
                .spaceDegree(3)
                .let("f", "sin(pi/2*min(1, t/0.01))^2");
        for (int i = 0; i < points.length; i++) {
            scene.probe("p" + i, Rock.point(points[i][0], points[i][1]));
        }
        List<Reading> readings = Rock.run(Rock.loaded(scene, true, "1e6*f", "2e6*f"));
        double squares = Math.pow(PRESSURE_SPEED / SHEAR_SPEED, 2);
        double poisson = (squares - 2) / (2 * squares - 2);
        for (int i = 0; i < points.length; i++) {
            double y = points[i][1];
            Complex z = new Complex(points[i][0], y);
            Complex root = z.subtract(1).sqrt().multiply(z.add(1).sqrt());
            Complex slope = z.divide(root).subtract(1);
            Complex integral = root.subtract(z);
            double wide = 2 * (1 - poisson) * integral.getImaginary();
            double narrow = (1 - 2 * poisson) * integral.getReal();
            double along = 2e6 * (narrow - y * slope.getImaginary()) + 1e6 * (wide + y * slope.getReal());
            double across = 2e6 * (wide - y * slope.getReal()) - 1e6 * (narrow + y * slope.getImaginary());
            double error = Rock.turnedError(
                    readings.subList(299, 300), "p" + i, t -> along / (2 * SHEAR), t -> across / (2 * SHEAR));
            assertThat(error).isLessThan(1e-3);
        }
    }

    /** Two cracks far apart, drawn in opposite directions, each open by 2 (1 - nu) p a / mu in the middle. */
    @Test
    void aPressureOpensACrackWhicheverWayItIsDrawn() {
        ScenarioBuilder scene = Rock.scene(
                        Curves.together(List.of(
                                CRACK.withElements(8).withRatio(0.2),
                                Curves.segment(Rock.point(39, 0), Rock.point(41, 0))
                                        .withElements(8)
                                        .withRatio(0.2))),
                        2e-3,
                        0.3)
                .spaceDegree(3)
                .let("p", "1e6*sin(pi/2*min(1, t/0.1))^2")
                .boundary(Region.all(), Condition.traction(Value.formula("p*nx"), Value.formula("p*ny")))
                .probe("first", Rock.point(0, 0))
                .probe("second", Rock.point(40, 0));
        Reading last = Rock.run(scene).get(149);
        double squares = Math.pow(PRESSURE_SPEED / SHEAR_SPEED, 2);
        double half = 1e6 * squares / (2 * squares - 2) / SHEAR;
        assertThat(Rock.COS * last.value("first.y") - Rock.SIN * last.value("first.x"))
                .isCloseTo(half, withinPercentage(0.3));
        assertThat(Rock.COS * last.value("second.y") - Rock.SIN * last.value("second.x"))
                .isCloseTo(-half, withinPercentage(0.3));
    }

    /** The radial or tangential motion of a line source, in milliseconds, whose front rises as the power 3/2. */
    private static double cylindrical(double seconds, double distance, double speed) {
        double r = 1e3 * distance / speed;
        double t = Math.max(r, 1e3 * seconds);
        double s = Math.sqrt(t * t - r * r);
        return (t * s - r * r * Math.log((t + s) / r)) / distance;
    }

    private static String cylindrical(double speed) {
        String r = "(1e3*r/" + speed + ")";
        String t = "max(" + r + ", 1e3*t)";
        String s = "sqrt(" + t + "^2 - " + r + "^2)";
        return "(" + t + "*" + s + " - " + r + "^2*log((" + t + " + " + s + ")/" + r + "))/r";
    }

    private static double lineSourceError(int elements, double step) {
        List<Reading> readings =
                Rock.run(Rock.scene(TRIANGLE.withElements(elements).withRatio(0.2), step, 3e-3)
                        .spaceDegree(elements / 2)
                        .let("r", "sqrt(x^2 + y^2)")
                        .let("p", cylindrical(PRESSURE_SPEED))
                        .let("s", cylindrical(SHEAR_SPEED))
                        .boundary(
                                Region.all(),
                                Condition.displacement(Value.formula("(p*x - s*y)/r"), Value.formula("(p*y + s*x)/r")))
                        .probe("out", Point.of(1.2, 0.9)));
        DoubleUnaryOperator p = t -> cylindrical(t, 1.5, PRESSURE_SPEED);
        DoubleUnaryOperator s = t -> cylindrical(t, 1.5, SHEAR_SPEED);
        return Rock.error(
                readings,
                "out",
                t -> 0.8 * p.applyAsDouble(t) - 0.6 * s.applyAsDouble(t),
                t -> 0.6 * p.applyAsDouble(t) + 0.8 * s.applyAsDouble(t));
    }

    @Test
    void aPolygonPassesOnTheWavesOfALineSourceWithinIt() {
        assertThat(lineSourceError(4, 1e-4)).isLessThan(1e-2);
    }

    @Test
    @Tag("slow")
    void theErrorFallsWithMoreLayersAndDegrees() {
        assertThat(lineSourceError(8, 2.5e-5)).isLessThan(3e-4);
    }

    @Test
    @Tag("slow")
    void aPlaneWaveCrossesASolidPolygonToSecondOrder() {
        for (double step : new double[] {4e-5, 2e-5}) {
            List<Reading> readings = Rock.run(Rock.scene(TRIANGLE.withElements(4), step, 2e-3)
                    .domain(Domain.INTERIOR)
                    .spaceDegree(3)
                    .boundary(
                            Region.all(),
                            Condition.displacement(
                                    Value.of(0), Value.formula("sin(pi*max(0, t - (x + 1)/2900)/1e-3)^4")))
                    .probe("in", Point.of(0.1, 0)));
            assertThat(Rock.error(readings, "in", t -> 0, t -> pulse((t - 1.1 / SHEAR_SPEED) / 5)))
                    .isLessThan(1e-2 * Math.pow(step / 4e-5, 2));
        }
    }
}
