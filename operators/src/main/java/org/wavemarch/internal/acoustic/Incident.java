package org.wavemarch.internal.acoustic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Entries;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Wave;

/** One drive of one incident wave, or of its reflection in the ground: amplitude(x) exp(-s travel(x)) times a signal. */
final class Incident {
    private final boolean plane;
    private final boolean integrated;
    private final Vec3 origin;
    private final Vec3 direction;
    private final Drive drive;
    private final double scale;

    /** The signal as it is, for the probes; and delayed until it nearly reaches the surface, for the equations. */
    private final int signal;

    private final int delayedSignal;
    private final int delay;

    /** The travel to the furthest point of the surface, less the delay. */
    final double reach;

    private Incident(Wave wave, Drive drive, int copy, Walls walls) {
        Surface surface = walls.surface;
        integrated = walls.sealed;
        plane = wave instanceof Wave.Plane;
        origin = Surface.inCopy(copy, surface.scaled(plane ? ((Wave.Plane) wave).through() : ((Wave.Point) wave).at()));
        direction = plane ? Surface.inCopy(copy, ((Wave.Plane) wave).direction()) : origin;
        var travels = IntStream.range(0, surface.mesh.vertexCount())
                .mapToDouble(v -> travel(surface.vertex(v)))
                .summaryStatistics();
        delay = Assembler.wholeDelay(
                "The source " + (plane ? "through " + ((Wave.Plane) wave).through() : "at " + ((Wave.Point) wave).at()),
                travels.getMin() - (plane ? 0 : surface.mesh.longestEdge() / surface.unit));
        reach = travels.getMax() - delay;
        this.drive = drive;
        scale = plane ? 1 : 1 / surface.unit;
        signal = walls.columns.addSignal(drive, scale, 0, 0);
        delayedSignal = walls.columns.addSignal(drive, scale, integrated ? -1 : 0, delay);
    }

    /** The parts of all the waves, whose signals become columns. */
    static List<Incident> of(List<Wave> waves, Walls walls) {
        List<Incident> all = new ArrayList<>();
        for (Wave wave : waves) {
            for (Drive drive : wave.signal()) {
                for (int copy = 0; copy < walls.surface.copies(); copy++) {
                    all.add(new Incident(wave, drive, copy, walls));
                }
            }
        }
        return all;
    }

    private double travel(Vec3 point) {
        return plane ? Math.max(0, point.minus(origin).dot(direction)) : point.distance(origin);
    }

    /** Adds the wave's trace on a facet to the rows of its three linear functions. Absent rows are skipped. */
    void addTo(Entries buffer, int[] rows, Facet test, Trace trace, Quadrature quadrature) {
        Points points = plane ? quadrature.fine(test) : quadrature.around(origin, test);
        double[] data = points.data();
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]);
            double travel = travel(point);
            double amplitude = plane ? 1 : 1 / travel;
            double slope = trace.slope()
                    * test.normal.dot(plane ? direction : point.minus(origin).times(1 / travel));
            double value = -amplitude * (trace.plain() - (plane ? 0 : slope / travel));
            double derivative = -amplitude * (slope - trace.rate());
            for (int corner = 0; corner < 3; corner++) {
                if (buffer.holds(rows[corner])) {
                    double weight = data[at + 3 + corner];
                    double distance = Math.max(0, travel - delay);
                    if (integrated) {
                        buffer.add(rows[corner], delayedSignal, distance, 0, -weight * value, -weight * derivative);
                    } else {
                        buffer.add(rows[corner], delayedSignal, distance, weight * value, weight * derivative, 0);
                    }
                }
            }
        }
    }

    /**
     * Adds the wave at a probe to a row, for uneven steps. Its exact delay is no longer than at the surface, so that the
     * scheme spreads it as much as the scattered wave, which has to cancel it in a shadow.
     */
    ObjIntConsumer<Entries> arrival(Vec3 probe, Columns columns) {
        double travel = travel(probe);
        int whole = travel < delay ? Assembler.wholeDelay("A probe's source", travel) : delay;
        int column = whole == delay ? delayedSignal : columns.addSignal(drive, scale, 0, whole);
        return (rows, row) -> rows.add(row, column, travel - whole, plane ? 1 : 1 / travel, 0, 0);
    }

    /** The wave as it arrives at a probe. */
    Tap tap(int output, Vec3 probe, Shells shells, int columns) {
        double travel = travel(probe);
        int whole = Assembler.wholeDelay("A probe's source", travel);
        int first = shells.first(travel - whole);
        float[] values = new float[Shells.SPAN];
        shells.add(travel - whole, plane ? 1 : 1 / travel, 0, 0, values, -first);
        return new Tap(
                output, whole, columns, (row, from, to, visitor) -> visitor.run(signal, first, values, 0, Shells.SPAN));
    }
}
