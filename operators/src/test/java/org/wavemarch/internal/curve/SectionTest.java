package org.wavemarch.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.curve.CurveTest.at;
import static org.wavemarch.internal.curve.CurveTest.curve;
import static org.wavemarch.internal.curve.CurveTest.polygon;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.mesh.Vec3;

class SectionTest {
    private static Outline circle(double radius) {
        return Outline.ellipse("circle", at(0, 0), radius, radius);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void aRingKnowsItsSidesAndDistancesAtAnyScale(double unit) {
        Curve curve = curve(Division.USUAL.withCounts(24), circle(2 * unit), circle(unit), circle(unit / 2));
        Section ring = Section.of(curve, true, null).onTrueCurve();
        assertThat(ring.notes()).singleElement().asString().contains("Left out");
        assertThat(ring.mesh().bodies()).hasSize(2);
        assertThat(ring.side(0)).isEqualTo(-1);
        assertThat(ring.side(24)).isEqualTo(1);
        assertThat(ring.outermostBody(24)).isZero();
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            // A third of them lie between an element and its arc.
            double radius = i % 3 == 0 ? 3 * random.nextDouble() : i % 3 + 0.02 * (random.nextDouble() - 0.7);
            double angle = i % 5 == 0 ? Math.PI / 2 : 7 * random.nextDouble();
            Vec3 point = at(Math.cos(angle), Math.sin(angle)).times(radius * unit);
            assertThat(ring.inMedium(point)).isEqualTo(radius > 1 && radius < 2);
            assertThat(ring.distanceToWall(point) / unit)
                    .isCloseTo(Math.min(Math.abs(radius - 1), Math.abs(radius - 2)), within(1e-12));
        }
    }

    @Test
    void aProbeOnTheWallMovesAHairIntoTheMedium() {
        Curve square = curve(Division.USUAL.withCounts(4), polygon(true, 0, 0, 1, 0, 1, 1, 0, 1));
        for (boolean interior : new boolean[] {true, false}) {
            Section section = Section.of(square, interior, null);
            for (Vec3 point : CurveTest.points(1, 1, 0.5, 0, 0, 0.3)) {
                Vec3 placed = section.placeProbe("p", point);
                assertThat(placed.distance(point)).isBetween(1e-7, 1e-6);
                assertThat(section.inMedium(placed)).isTrue();
            }
            assertThatThrownBy(() -> section.placeProbe("p", at(0.5, interior ? 1.2 : 0.8)))
                    .hasMessageContainingAll("p: (0.5, ", "0.2 m from the nearest wall");
        }
    }

    @Test
    void aBodyOnTheGroundLosesItsBaseAndStillEncloses() {
        // The base is the second side, so the rest runs on through the polygon's start.
        Section hut = Section.of(
                curve(Division.USUAL.withCounts(3), polygon(true, 0, 3, 0, 2, 1, 2, 1, 3), polygon(false, 4, 2, 4, 5)),
                false,
                2.0);
        Curve curve = hut.mesh();
        assertThat(curve.elementCount()).isEqualTo(12);
        assertThat(hut.inMedium(at(0.5, 2))).isFalse();
        assertThat(hut.inMedium(at(1.5, 2))).isTrue();
        assertThat(hut.inMedium(at(1.5, 1.9))).isFalse();
        Body body = curve.bodies().get(0);
        assertThat(body.corners()).hasSize(2);
        for (int element = 0; element < 9; element++) {
            assertThat(hut.side(element)).isEqualTo(1);
            assertThat(curve.normal(element).dot(curve.centre(element).minus(at(0.5, 2.5))))
                    .isPositive();
            assertThat(body.at((element + 0.5) / 9).point().distance(curve.centre(element)))
                    .isLessThan(1e-14);
        }
        assertThat(hut.side(9)).isZero();
        assertThat(hut.isTip(9, 0)).isFalse();
        assertThat(hut.isTip(11, 1)).isTrue();
    }

    @Test
    void anArchFacesOutwardsHoweverItIsDrawn() {
        Section arch = Section.of(curve(Division.USUAL, polygon(false, -1, 0, 0, 1, 1, 0)), true, 0.0);
        assertThat(arch.mesh().normal(0).y()).isPositive();
        assertThat(arch.notes()).isEmpty();
        assertThat(Section.of(arch.mesh(), false, -1e-4).notes())
                .singleElement()
                .asString()
                .contains("0.0001 m above");
        assertThat(arch.side(0)).isEqualTo(-1);
        assertThat(arch.inMedium(at(0, 0.5))).isTrue();
    }

    @Test
    void whatTheMediumCannotBeIsRefused() {
        Outline crack = polygon(false, -0.5, 0, 0.5, 0);
        assertThatThrownBy(() -> Section.of(curve(Division.USUAL, crack), true, null))
                .hasMessageContainingAll("needs a closed curve", "(-0.5, 0) to (0.5, 0)");
        assertThatThrownBy(() -> Section.of(curve(Division.USUAL, crack, circle(1)), false, null))
                .hasMessageContaining("inside a closed one");
        assertThatThrownBy(() -> Section.of(curve(Division.USUAL, circle(1)), false, -0.75))
                .hasMessageContaining("0.25 m below the ground");
        assertThatThrownBy(() -> Section.of(curve(Division.USUAL, crack), false, 0.0))
                .hasMessageContaining("lies in the ground");
    }
}
