package org.wavemarch.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.mesh.TestMeshes.ORIGIN;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HalfSpaceTest {
    private static final Mesh DISC = Shapes.disc(2, ORIGIN, 0.5);

    @Test
    void thePatchFacesUpHoweverItIsWound() {
        Boundary ground = Boundary.halfSpace(DISC.reversed(triangle -> triangle % 3 != 1));
        Mesh mesh = ground.mesh();
        assertThat(ground.isHalfSpace()).isTrue();
        assertThat(ground.interior()).isFalse();
        assertThat(TestMeshes.triangles(mesh)).allMatch(t -> t.normal().z() > 0.99);
        assertThat(IntStream.range(0, mesh.triangleCount())).allMatch(t -> ground.side(t) == -1);
        assertThat(IntStream.range(0, mesh.vertexCount()))
                .allMatch(v -> ground.onRim(v) == (mesh.vertex(v).length() > 1.999));
    }

    @Test
    void probesLieOnThePatchOrBelowTheGround() {
        Boundary ground = Boundary.halfSpace(DISC);
        assertThat(ground.placeProbe("p", ORIGIN).z()).isBetween(-1e-6, -1e-8);
        assertThat(ground.inMedium(ground.placeProbe("p", ORIGIN))).isTrue();
        assertThat(ground.placeProbe("p", new Vec3(1, 0, -3))).isEqualTo(new Vec3(1, 0, -3));
        assertThat(ground.placeProbe("p", new Vec3(9, 0, -1))).isEqualTo(new Vec3(9, 0, -1));
        assertThatThrownBy(() -> ground.placeProbe("p", new Vec3(0, 0, 1))).hasMessageContaining("above the ground");
        assertThatThrownBy(() -> ground.placeProbe("p", new Vec3(5, 0, 0))).hasMessageContaining("3 m beyond");
    }

    @Test
    void aPitWithUprightWallsIsNotSolid() {
        Mesh pit = TestMeshes.cube(2, new Vec3(0, 0, -1));
        Boundary ground =
                Boundary.halfSpace(pit.select(t -> pit.triangle(t).centre().z() < -1e-9));
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            Vec3 at = new Vec3(random.nextGaussian(), random.nextGaussian(), 2 * random.nextGaussian());
            boolean dug = Math.max(Math.abs(at.x()), Math.abs(at.y())) < 1 && at.z() > -2;
            assertThat(ground.inMedium(at)).as("%s", at).isEqualTo(at.z() < 0 && !dug);
        }
    }

    @Test
    void whatIsNoPatchOfGroundIsRefused() {
        assertThatThrownBy(() -> Boundary.halfSpace(TestMeshes.cube(1, ORIGIN))).hasMessageContaining("is closed");
        assertThatThrownBy(() -> Boundary.halfSpace(TestMeshes.union(DISC, TestMeshes.cube(1, new Vec3(0, 0, -3)))))
                .hasMessageContaining("2 separate surfaces");
        assertThatThrownBy(() -> Boundary.halfSpace(Shapes.rectangle(ORIGIN, new Vec3(1, 0, 0), new Vec3(0, 0, 1), 1)))
                .hasMessageContaining("z points up");
    }
}
