package org.wavemarch.internal.adaptive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.meshfile.GmshWriter;
import org.wavemarch.stream.Time;

/** A conforming mesh that a {@link Refiner} has solved on, with its error indicator. Immutable. */
public final class RefinedMesh {
    private final Pass pass;

    RefinedMesh(Pass pass) {
        this.pass = pass;
    }

    /** How many triangles it has. */
    public int triangles() {
        return pass.mesh().triangleCount();
    }

    /** The time step that it was solved with, in seconds. */
    public double step() {
        return pass.scene().step();
    }

    /** The size of the residual over that of the data. It falls as the error does, but is not the error itself. */
    public double indicator() {
        return pass.indicator().total();
    }

    /** The share of the indicator's square that comes from the residual's change in time, from 0 to 1. */
    public double timeShare() {
        return pass.indicator().timeShare();
    }

    /** Writes it as a Gmsh file in metres, with its groups. */
    public void write(Path file) {
        try {
            GmshWriter.write(pass.mesh(), 1, file);
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "Cannot write the mesh " + file + ": " + failure.getMessage() + ".", failure);
        }
    }

    /** The surface for a picture of the indicator. Each triangle has three points of its own, and so a value of its own. */
    public Field field() {
        Mesh mesh = pass.mesh();
        double[] points = new double[3 * mesh.corners().length];
        Arrays.setAll(points, at -> mesh.coordinates()[3 * mesh.corners()[at / 3] + at % 3]);
        return new Field(
                "surface",
                "indicator",
                "1",
                1,
                points,
                3,
                IntStream.range(0, mesh.corners().length).toArray());
    }

    /** Each triangle's indicator, on the {@link #field()}. Their squares add up to that of the whole. */
    public Snapshot picture() {
        return new Snapshot() {
            @Override
            public long index() {
                return 1;
            }

            @Override
            public Time time() {
                return Time.ZERO;
            }

            @Override
            public float[] values(int part) {
                Objects.checkIndex(part, 1);
                float[] values = new float[3 * triangles()];
                for (int point = 0; point < values.length; point++) {
                    values[point] = (float) Math.sqrt(pass.indicator().squares()[point / 3]);
                }
                return values;
            }
        };
    }
}
