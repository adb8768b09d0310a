package org.wavemarch.internal.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * The far pairs of a solid in one family of shells: traces of the field K u - V t, with Stokes's tensor for a shear
 * modulus of 1.
 *
 * @param traces by triangle and component: what the linear functions test
 * @param tractions by triangle and component: the density t
 */
record ElasticLayers(
        Unknowns unknowns, Moduli moduli, int family, IntFunction<Trace> traces, IntFunction<Term[]> tractions)
        implements Layers {
    private static final Vec3 NO_GRADIENT = new Vec3(0, 0, 0);
    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    @Override
    public List<Moment> tests(Facet facet) {
        List<Moment> moments = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
            Trace trace = traces.apply(3 * facet.index + component);
            addAtCorners(facet, component, new Trace(-trace.slope(), -trace.plain(), -trace.rate()), moments);
            moments.add(
                    new Moment(unknowns.ofTriangle(facet.index, component), CONSTANT, component, -1, 0, NO_GRADIENT));
        }
        return moments;
    }

    @Override
    public List<Moment> doubleLayer(Facet facet) {
        List<Moment> moments = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
            addAtCorners(facet, component, Trace.SLOPE, moments);
        }
        return moments;
    }

    /** A field's component i and its traction, which by Hooke's law takes a gradient of each component j. */
    private void addAtCorners(Facet facet, int i, Trace factors, List<Moment> moments) {
        double lame = Math.pow(moduli.ratios[family], -2) - 2;
        Vec3 normal = facet.normal;
        for (int j = 0; j < 3; j++) {
            double same = i == j ? 1 : 0;
            Vec3 gradient = AXES.get(j)
                    .times(lame * normal.along(i))
                    .plus(AXES.get(i).times(normal.along(j)))
                    .plus(normal.times(same))
                    .times(factors.slope());
            for (int corner = 0; corner < 3; corner++) {
                int index = unknowns.ofCorner(facet.index, corner, i);
                moments.add(new Moment(index, corner, j, same * factors.plain(), same * factors.rate(), gradient));
            }
        }
    }

    @Override
    public List<Moment> singleLayer(Facet facet) {
        List<Moment> moments = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
            for (Term term : tractions.apply(3 * facet.index + component)) {
                moments.add(new Moment(term.column(), CONSTANT, component, -term.plain(), 0, NO_GRADIENT));
            }
        }
        return moments;
    }

    @Override
    public Complex rate(Complex s) {
        return moduli.waveNumber(s);
    }

    @Override
    public PointKernel kernel(Complex s) {
        return new StokesTensor(moduli.waveNumber(s), moduli.ratios[family], moduli.share(moduli.ratios, family, s));
    }
}
