package org.wavemarch.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.mesh.TestMeshes.ORIGIN;
import static org.wavemarch.internal.mesh.TestMeshes.cube;
import static org.wavemarch.internal.mesh.TestMeshes.union;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.wavemarch.stream.InvalidInputException;

class BoundaryTest {
    private static final Vec3 X = new Vec3(1, 0, 0);
    private static final Vec3 Y = new Vec3(0, 1, 0);
    private static final Vec3 Z = new Vec3(0, 0, 1);
    private static final Mesh NESTED = union(cube(8, ORIGIN), cube(2, ORIGIN), cube(1, ORIGIN));
    private static final Mesh STANDING = cube(1, Z.times(0.5));

    @Test
    void aRoomHoldsObstaclesButNotWhatTheySeal() {
        Boundary room = Boundary.of(NESTED, true, null);
        assertThat(room.bodyCount()).isEqualTo(2);
        assertThat(sides(room)).containsExactly(-1, 1);
        assertThat(room.notes()).anyMatch(note -> note.contains("sealed"));
        assertThat(IntStream.of(0, 3, 5).mapToObj(x -> room.inMedium(X.times(x))))
                .containsExactly(false, true, false);
        assertRefused(
                () -> room.placeProbe("probes.far", X.times(6)), "probes.far: (6, 0, 0) lies outside the room, 2 m");
        assertRefused(() -> room.placeProbe("probes.in", ORIGIN), "probes.in: (0, 0, 0) lies inside a body, 1 m");
    }

    @Test
    void onlyAWallBetweenOthersMayEncloseACavity() {
        Mesh ball = Shapes.sphere(1, 2, ORIGIN);
        for (boolean interior : List.of(false, true)) {
            assertThat(Boundary.of(ball, interior, null).mayEncloseCavity()).isFalse();
            assertThat(Boundary.of(STANDING, interior, null).mayEncloseCavity()).isFalse();
        }
        assertThat(Boundary.of(NESTED, true, null).mayEncloseCavity()).isTrue();
    }

    @Test
    void fromOutsideOnlyTheOutermostBodyIsLeft() {
        Boundary outside = Boundary.of(NESTED, false, null);
        assertThat(outside.mesh().area()).isCloseTo(6 * 64, within(1e-10));
        assertThat(sides(outside)).containsExactly(1);
    }

    @Test
    void aMachineOnTheGroundLosesItsBaseAndStaysAWall() {
        Boundary machine = Boundary.of(STANDING, false, 1e-7);
        assertThat(machine.mesh().area()).isCloseTo(5, within(1e-6));
        assertThat(machine.mesh().lower().z()).isEqualTo(1e-7);
        assertThat(sides(machine)).containsExactly(1);
        assertThat(IntStream.range(0, machine.mesh().vertexCount())).noneMatch(machine::onRim);
        assertThat(machine.notes()).anyMatch(note -> note.contains("\"zmin\""));
        assertThat(machine.inMedium(ORIGIN)).isFalse();
        assertThat(machine.placeProbe("p", X)).isEqualTo(X);
        assertThat(machine.placeProbe("p", X.times(0.5)).x()).isGreaterThan(0.5);
        assertRefused(() -> machine.placeProbe("p", X.minus(Z)), "1 m below the ground");
    }

    @Test
    void aShellThatTheGroundClosesFacesOutwards() {
        Mesh hood = Boundary.of(cube(1, Z.times(10.5)), false, 10.0).mesh().reversed(triangle -> true);
        Boundary room = Boundary.of(hood, true, 10.0);
        assertThat(sides(room)).containsExactly(-1);
        assertThat(TestMeshes.triangles(room.mesh()))
                .allMatch(t -> t.normal().dot(t.centre().minus(Z.times(10.5))) > 0);
        assertThat(room.inMedium(Z.times(10))).isTrue();
    }

    @Test
    void aBarrierIsFreeExceptAlongTheGround() {
        Boundary barrier = Boundary.of(Shapes.rectangle(ORIGIN, Y, Z, 0.4), false, 0.0);
        assertThat(sides(barrier)).containsExactly(0);
        for (int vertex = 0; vertex < barrier.mesh().vertexCount(); vertex++) {
            Vec3 at = barrier.mesh().vertex(vertex);
            assertThat(barrier.onRim(vertex)).isEqualTo(at.y() == 0 || at.y() == 1 || at.z() == 1);
        }
        assertThat(barrier.notes()).singleElement().asString().contains("thin screen");
        assertThat(barrier.placeProbe("p", new Vec3(0, 0.5, 0.5)).x()).isBetween(1e-7, 1e-6);
        assertThat(barrier.placeProbe("p", new Vec3(-1e-3, 0.5, 0.5)).x()).isEqualTo(-1e-3);
    }

    @Test
    void aScreenWithoutInnerVerticesIsWarnedAbout() {
        Mesh lone = TestMeshes.soup(List.of(new Triangle(X, Y, Z)));
        assertThat(Boundary.of(lone, false, null).notes()).anyMatch(note -> note.contains("maxEdge"));
    }

    @Test
    void singlePrecisionDoesNotPushABodyIntoHighGround() {
        Mesh machine = cube(1, Z.times((float) 812.3 + 0.5));
        assertThat(Boundary.of(machine, false, 812.3).mesh().area()).isCloseTo(5, within(1e-3));
    }

    @Test
    void aHoleIsWarnedAboutOutsideAndRefusedInside() {
        Mesh holed = STANDING.select(triangle -> triangle > 0);
        assertThat(Boundary.of(holed, false, null).notes())
                .singleElement()
                .asString()
                .contains("hole", "(-0.5, ");
        assertRefused(() -> Boundary.of(holed, true, null), "hole, with an open edge from (-0.5, ");
    }

    @Test
    void screensMustBeInTheMedium() {
        Mesh inside = union(cube(8, ORIGIN), Shapes.disc(1, ORIGIN, 1));
        assertThat(sides(Boundary.of(inside, true, null))).containsExactly(-1, 0);
        assertRefused(() -> Boundary.of(inside, false, null), "inside a closed body");
        assertRefused(
                () -> Boundary.of(union(cube(1, X.times(5)), Shapes.disc(1, ORIGIN, 1)), true, null),
                "outside the room");
    }

    @Test
    void bodiesMayComeCloseButNotMeet() {
        assertThat(Boundary.of(union(cube(1, ORIGIN), cube(1, X.times(1.000001))), false, null)
                        .bodyCount())
                .isEqualTo(2);
        assertRefused(
                () -> Boundary.of(
                        union(Shapes.sphere(1, 2, ORIGIN), Shapes.sphere(1, 2, new Vec3(1, 0.3, 0.2))), false, null),
                "Two bodies cut");
        assertRefused(
                () -> Boundary.of(union(cube(1, ORIGIN), cube(0.3, X.times(0.65))), false, null),
                "touch each other near (0.5, ");
        assertRefused(() -> Boundary.of(STANDING, false, 0.25), "0.25 m below the ground");
        assertRefused(() -> Boundary.of(Shapes.disc(1, ORIGIN, 1), false, 0.0), "lies in the ground");
        Mesh pierced = TestMeshes.moved(STANDING, point -> point.equals(Z) ? new Vec3(0.01, 0.02, -1) : point);
        assertRefused(() -> Boundary.of(pierced, false, null), "cuts or touches itself");
    }

    @Test
    void probesOnTheTrueSphereEndUpJustInTheMedium() {
        Mesh sphere = Shapes.sphere(1, 2, ORIGIN);
        Boundary room = Boundary.of(sphere, true, null);
        Random random = new Random(5);
        for (int i = 0; i < 200; i++) {
            Vec3 point = i < 50
                    ? sphere.vertex(i)
                    : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vec3 placed = room.placeProbe("p", point);
            assertThat(room.inMedium(placed)).isTrue();
            assertThat(room.distanceToWall(placed)).isBetween(1e-7, 4e-7);
            assertThat(placed.distance(point)).isLessThan(0.02);
        }
    }

    @Test
    void aProbeInACornerMovesAlongTheDiagonalButASourceIsRefused() {
        Boundary room = Boundary.of(cube(2, ORIGIN), true, null);
        Vec3 corner = new Vec3(1, 1, -1);
        assertThat(room.placeProbe("p", corner).minus(corner).angle(corner)).isCloseTo(Math.PI, within(1e-6));
        assertRefused(() -> room.requireInMedium("sources[0]", corner), "sources[0]: (1, 1, -1) lies on a wall");
        assertRefused(() -> room.requireInMedium("sources[0]", X.times(1.001)), "outside the room");
    }

    @Test
    void pointQueriesAgreeWithTheFormulasForACube() {
        Boundary boundary = Boundary.of(Shapes.box(new Vec3(2, 2, 2), ORIGIN, 0.2), false, null);
        Random random = new Random(6);
        for (int i = 0; i < 10_000; i++) {
            double[] at = random.doubles(3, -1.5, 1.5).toArray();
            Vec3 beyond = new Vec3(Math.abs(at[0]) - 1, Math.abs(at[1]) - 1, Math.abs(at[2]) - 1);
            double most = Math.max(beyond.x(), Math.max(beyond.y(), beyond.z()));
            double distance = most < 0
                    ? -most
                    : new Vec3(Math.max(0, beyond.x()), Math.max(0, beyond.y()), Math.max(0, beyond.z())).length();
            Vec3 point = new Vec3(at[0], at[1], at[2]);
            assertThat(boundary.inMedium(point)).isEqualTo(most > 0);
            assertThat(boundary.distanceToWall(point)).isCloseTo(distance, within(1e-12));
        }
    }

    private static int[] sides(Boundary boundary) {
        return IntStream.range(0, boundary.mesh().triangleCount())
                .map(boundary::side)
                .distinct()
                .toArray();
    }

    private static void assertRefused(ThrowingCallable action, String words) {
        assertThatThrownBy(action).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }
}
