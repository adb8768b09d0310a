package org.wavemarch.internal.hatbasis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wave;

/** The given pressure less the incident one, at fixed points and any time. It has scratch space for one thread. */
final class Pressures {
    private final List<Term> terms = new ArrayList<>();
    private final int size;
    private double longestTravel;

    private interface Term {
        void add(Signals signals, long index, double offset, double[] values);
    }

    /** At scaled points in the medium, where nothing is given. */
    Pressures(Scene scene, Surface surface, List<Vec3> points) {
        size = points.size();
        for (Wave wave : scene.waves()) {
            for (int copy = 0; copy < surface.copies(); copy++) {
                addWave(wave, surface, copy, points);
            }
        }
    }

    /** At scaled points that go by triangle, with the same number on each. */
    static Pressures onSurface(Scene scene, Surface surface, List<Vec3> points) {
        Pressures pressures = new Pressures(scene, surface, points);
        int perTriangle = points.size() / surface.mesh.triangleCount();
        Vec3 shift = surface.mesh.vertex(0).minus(surface.vertex(0).times(surface.unit));
        for (int index = 0; index < scene.walls().size(); index++) {
            int wall = index;
            int[] members = IntStream.range(0, points.size())
                    .filter(point -> scene.wallOf()[point / perTriangle] == wall)
                    .toArray();
            double[][] parts = new double[6][members.length];
            for (int i = 0; i < members.length; i++) {
                Vec3 metres = points.get(members[i]).times(surface.unit).plus(shift);
                Vec3 normal = surface.mesh.triangle(members[i] / perTriangle).normal();
                for (int axis = 0; axis < 3; axis++) {
                    parts[axis][i] = metres.along(axis);
                    parts[3 + axis][i] = normal.along(axis);
                }
            }
            Sites sites = new Sites(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
            scene.walls().get(wall).drives().forEach(drive -> pressures.addGiven(drive, members, sites));
        }
        return pressures;
    }

    private void addGiven(Drive drive, int[] members, Sites sites) {
        if (drive instanceof Drive.OfChannel source) {
            double[] shape = source.shape().over(sites);
            terms.add((signals, index, offset, values) -> {
                double value = signals.channel(source.channel(), index, offset);
                for (int i = 0; i < members.length; i++) {
                    values[members[i]] += value * shape[i];
                }
            });
            return;
        }
        Field.Evaluator formula =
                ((Drive.OfFormula) drive).formula().bind(sites).evaluator();
        double[] scratch = new double[members.length];
        terms.add((signals, index, offset, values) -> {
            if (signals.hasBegun(index, offset)) {
                formula.evaluate(signals.seconds(index, offset), scratch);
                for (int i = 0; i < members.length; i++) {
                    values[members[i]] += scratch[i];
                }
            }
        });
    }

    private void addWave(Wave wave, Surface surface, int copy, List<Vec3> points) {
        double[] travels = new double[size];
        double[] amplitudes = new double[size];
        if (wave instanceof Wave.Plane plane) {
            Vec3 through = Surface.inCopy(copy, surface.scaled(plane.through()));
            Vec3 direction = Surface.inCopy(copy, plane.direction());
            Arrays.setAll(travels, i -> Math.max(0, points.get(i).minus(through).dot(direction)));
            Arrays.fill(amplitudes, 1);
        } else {
            Vec3 at = Surface.inCopy(copy, surface.scaled(((Wave.Point) wave).at()));
            Arrays.setAll(travels, i -> points.get(i).distance(at));
            Arrays.setAll(amplitudes, i -> 1 / (travels[i] * surface.unit));
        }
        longestTravel = Math.max(longestTravel, Arrays.stream(travels).max().orElse(0));
        for (Drive drive : wave.signal()) {
            double scale =
                    drive instanceof Drive.OfChannel source ? source.shape().at(0) : 1;
            terms.add((signals, index, offset, values) -> {
                for (int i = 0; i < size; i++) {
                    values[i] -= scale * amplitudes[i] * signal(drive, signals, index, offset - travels[i]);
                }
            });
        }
    }

    private static double signal(Drive drive, Signals signals, long index, double offset) {
        if (drive instanceof Drive.OfChannel source) {
            return signals.channel(source.channel(), index, offset);
        }
        return signals.hasBegun(index, offset)
                ? ((Drive.OfFormula) drive).formula().at(signals.seconds(index, offset))
                : 0;
    }

    /** The steps of the channels that it looks back on. */
    int memory() {
        return (int) Math.ceil(longestTravel);
    }

    /** The values at so many steps after a whole one. */
    double[] at(Signals signals, long index, double offset) {
        double[] values = new double[size];
        terms.forEach(term -> term.add(signals, index, offset, values));
        return values;
    }
}
