package org.wavemarch.examples.papers;

import java.util.Map;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.unevensteps.Equations;
import org.wavemarch.internal.unevensteps.KnotRows;
import org.wavemarch.internal.unevensteps.Knots;

/**
 * Sauter and Schanz's equation (-1/2 + K' - admittance s V) phi = f outside a body, with linear functions and data that
 * are constant in space. Its one output is the potential of phi at a point. Lengths and times are the mesh's own.
 */
final class ImpedanceLayer implements Equations {
    private final Surface surface;
    private final Columns columns;
    private final double admittance;
    private final Vec3 probe;
    private final int data;

    ImpedanceLayer(Mesh mesh, double admittance, String signal, Vec3 probe) {
        this.admittance = admittance;
        surface = new Surface(Boundary.of(mesh, false, null), 1);
        this.probe = surface.scaled(probe);
        columns = new Columns(surface, new Unknowns(surface, 1, (vertex, part) -> true, (triangle, part) -> false));
        data = columns.addSignal(new Drive.OfFormula(Formula.parse("f", signal, Map.of())), 1, 0, 0);
    }

    @Override
    public Surface surface() {
        return surface;
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public double reach() {
        return surface.diameter() + probe.length();
    }

    @Override
    public int outputs() {
        return 1;
    }

    private int unknown(Facet facet, int corner) {
        return columns.unknowns().ofCorner(facet.index, corner, 0);
    }

    @Override
    public Integrator integrator(Knots knots) {
        Knots.Rules rules = knots.new Rules();
        return new Integrator() {
            @Override
            public void addPair(Facet test, Facet source, KnotRows rows) {
                rules.between(test, source).overPair(test, source, (outer, at, inner) -> {
                    for (int from = 0; from < inner.end(); from += Points.STRIDE) {
                        addPoints(test, outer, at, source, inner.data(), from, rows);
                    }
                });
            }

            @Override
            public void addLocal(Facet test, KnotRows rows) {
                for (int corner = 0; corner < 3; corner++) {
                    rows.addLocal(unknown(test, corner), data, -test.area / 3, 0);
                    for (int other = 0; other < 3; other++) {
                        double mass = test.area / (corner == other ? 6 : 12);
                        rows.addLocal(unknown(test, corner), unknown(test, other), -mass / 2, 0);
                    }
                }
            }

            @Override
            public void addOutput(int output, KnotRows rows) {
                for (Facet source : surface.facets(0)) {
                    Points points = rules.beyond(source.radius).around(probe, source);
                    double[] inner = points.data();
                    for (int at = 0; at < points.end(); at += Points.STRIDE) {
                        double r = probe.distance(new Vec3(inner[at], inner[at + 1], inner[at + 2]));
                        for (int other = 0; other < 3; other++) {
                            rows.add(
                                    output, unknown(source, other), r, inner[at + 3 + other] / (4 * Math.PI * r), 0, 0);
                        }
                    }
                }
            }
        };
    }

    private void addPoints(Facet test, double[] outer, int at, Facet source, double[] inner, int from, KnotRows rows) {
        Vec3 ray = new Vec3(inner[from] - outer[at], inner[from + 1] - outer[at + 1], inner[from + 2] - outer[at + 2]);
        double r = ray.length();
        double lean = test.normal.dot(ray) / r;
        for (int corner = 0; corner < 3; corner++) {
            int row = unknown(test, corner);
            for (int other = 0; other < 3 && rows.holds(row); other++) {
                double weight = outer[at + 3 + corner] * inner[from + 3 + other] / (4 * Math.PI * r);
                rows.add(row, unknown(source, other), r, weight * lean / r, weight * (admittance - lean), 0);
            }
        }
    }
}
