package org.wavemarch.internal.galerkin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.Strip;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Wave;

/** One drive of an incident wave, or of its reflection in the ground. Its signal is linear between the steps' ends. */
final class Arrival {
    private static final TimeKernel CHANGE = TimeKernel.B.differenced();

    private final boolean plane;
    private final Vec3 origin;
    private final Vec3 direction;

    /** The signal as it is, for the probes; and delayed until it nearly reaches the surface, for the equations. */
    private final int signal;

    private final int delayedSignal;
    private final int delay;

    private Arrival(Wave wave, Drive drive, int copy, Surface surface, Loads loads) {
        plane = wave instanceof Wave.Plane;
        Vec3 place = plane ? ((Wave.Plane) wave).through() : ((Wave.Point) wave).at();
        origin = Surface.inCopy(copy, surface.scaled(place));
        direction = plane ? Surface.inCopy(copy, ((Wave.Plane) wave).direction()) : origin;
        double nearest = IntStream.range(0, surface.mesh.vertexCount())
                .mapToDouble(vertex -> travel(surface.vertex(vertex)))
                .min()
                .orElse(0);
        delay = Assembler.wholeDelay(
                "The source at " + place, nearest - (plane ? 0 : surface.mesh.longestEdge() / surface.unit));
        double scale = plane ? 1 : 1 / surface.unit;
        signal = loads.addSignal(drive, scale, 0);
        delayedSignal = loads.addSignal(drive, scale, delay);
    }

    /** The parts of all the waves, whose signals become columns. */
    static List<Arrival> of(List<Wave> waves, Surface surface, Loads loads) {
        List<Arrival> all = new ArrayList<>();
        for (Wave wave : waves) {
            for (Drive drive : wave.signal()) {
                for (int copy = 0; copy < surface.copies(); copy++) {
                    all.add(new Arrival(wave, drive, copy, surface, loads));
                }
            }
        }
        return all;
    }

    private double travel(Vec3 point) {
        return plane ? Math.max(0, point.minus(origin).dot(direction)) : point.distance(origin);
    }

    /** Adds the wave's term on one facet to the row of one of its shapes. */
    void addTo(Strip strip, Equation equation, Facet test, int shape) {
        Quadrature quadrature = new Quadrature(1);
        Points points = plane ? quadrature.fine(test) : quadrature.around(origin, test);
        double[] data = points.data();
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]);
            double travel = travel(point);
            double distance = Math.max(0, travel - delay);
            double weight = equation.isLinear() ? data[at + 3 + shape] : data[at + 3] + data[at + 4] + data[at + 5];
            weight *= plane ? 1 : 1 / travel;
            if (equation.takesPressure()) {
                add(strip, TimeKernel.B, distance, weight);
            } else {
                double slope =
                        test.normal.dot(plane ? direction : point.minus(origin).times(1 / travel));
                add(strip, CHANGE, distance, weight * slope);
                add(strip, TimeKernel.C, distance, plane ? 0 : weight * slope / travel);
            }
        }
    }

    private void add(Strip strip, TimeKernel kernel, double distance, double weight) {
        for (int lag = (int) distance; lag < (int) distance + kernel.width(); lag++) {
            strip.add(delayedSignal, lag, weight * kernel.at(lag, distance));
        }
    }

    /** The wave as it arrives at a point. */
    LagRow at(Vec3 point) {
        double travel = travel(point);
        double amplitude = plane ? 1 : 1 / travel;
        int first = Assembler.wholeDelay("A probe's source", travel);
        double[] values = new double[3];
        for (int lag = 0; lag < values.length; lag++) {
            values[lag] = amplitude * TimeKernel.B.at(lag, travel - first);
        }
        return new LagRow(new int[] {signal}, new int[] {first}, new int[] {0, values.length}, values);
    }
}
