package org.wavemarch.internal.acoustic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Entries;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.unevensteps.Equations;
import org.wavemarch.internal.unevensteps.KnotRows;
import org.wavemarch.internal.unevensteps.Knots;

/** The equations of {@link AcousticFormulation}, and its probes, for uneven steps. */
final class KnotEquations implements Equations {
    private final AcousticFormulation formulation;
    private final Walls walls;
    private final List<Vec3> probes;

    /** By probe: what comes straight from each source. */
    private final List<List<ObjIntConsumer<Entries>>> direct;

    KnotEquations(Scene scene) {
        formulation = new AcousticFormulation(scene);
        walls = formulation.walls;
        probes = scene.probes().stream()
                .map(probe -> walls.surface.scaled(probe.point()))
                .toList();
        direct = probes.stream()
                .map(probe -> formulation.incidents.stream()
                        .map(incident -> incident.arrival(probe, walls.columns))
                        .toList())
                .toList();
    }

    @Override
    public Surface surface() {
        return walls.surface;
    }

    @Override
    public Columns columns() {
        return walls.columns;
    }

    @Override
    public double reach() {
        // No source is further from a probe than from the surface and on from there.
        return formulation.reach()
                + probes.stream().mapToDouble(Vec3::length).max().orElse(0)
                + surface().diameter() / 2;
    }

    @Override
    public int outputs() {
        return probes.size();
    }

    @Override
    public Integrator integrator(Knots knots) {
        return new Pairs(knots);
    }

    private final class Pairs implements Integrator {
        private final Knots.Rules rules;
        private final KnotIntegrals integrals;
        private final Unknowns unknowns = walls.unknowns;
        private final int[] testRows = new int[3];

        Pairs(Knots knots) {
            rules = knots.new Rules();
            integrals = new KnotIntegrals(knots);
        }

        @Override
        public void addPair(Facet test, Facet source, KnotRows rows) {
            for (int corner = 0; corner < 3; corner++) {
                testRows[corner] = unknowns.ofCorner(test.index, corner, 0);
            }
            addPair(test, source, formulation.traceOf(test.index), rows);
            // A constant is the sum of the three linear functions.
            Arrays.fill(testRows, unknowns.ofTriangle(test.index, 0));
            addPair(test, source, Trace.VALUE, rows);
        }

        private void addPair(Facet test, Facet source, Trace trace, KnotRows rows) {
            if (rows.holds(testRows[0]) || rows.holds(testRows[1]) || rows.holds(testRows[2])) {
                integrals.start(trace, test.normal, source.normal);
                rules.between(test, source).overPair(test, source, integrals);
                for (int corner = 0; corner < 3; corner++) {
                    scatter(test, corner, source, trace.slope(), testRows[corner], rows);
                }
            }
        }

        private void scatter(Facet test, int corner, Facet source, double slope, int row, KnotRows rows) {
            if (!rows.holds(row)) {
                return;
            }
            for (int other = 0; other < 3; other++) {
                int column = unknowns.ofCorner(source.index, other, 0);
                if (column != Unknowns.NONE) {
                    double curls = slope * test.curlProduct(corner, source, other);
                    integrals.addPressureTo(rows, row, column, corner, other, curls);
                }
            }
            for (Term term : walls.flux(source.index)) {
                integrals.addFluxTo(rows, row, corner, term);
            }
        }

        @Override
        public void addLocal(Facet test, KnotRows rows) {
            formulation.addLocal(test, rows, rules.beyond(test.radius));
        }

        @Override
        public void addOutput(int output, KnotRows rows) {
            Vec3 point = probes.get(output);
            direct.get(output).forEach(arrival -> arrival.accept(rows, output));
            IntStream.range(0, surface().copies())
                    .mapToObj(surface()::facets)
                    .flatMap(List::stream)
                    .forEach(source -> {
                        double distance = Math.max(source.radius, point.distance(source.centre) - source.radius);
                        integrals.start(Trace.FIELD, source.normal, source.normal);
                        integrals.add(
                                Points.at(point).data(),
                                0,
                                rules.beyond(distance).around(point, source));
                        scatter(source, 0, source, 0, output, rows);
                    });
        }
    }
}
