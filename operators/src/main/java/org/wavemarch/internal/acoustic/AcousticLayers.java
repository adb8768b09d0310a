package org.wavemarch.internal.acoustic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * The far pairs of sound: traces of the field D p - S q, with the kernel exp(-s r) / (4 pi r).
 *
 * @param traces by triangle: what its linear functions test
 */
record AcousticLayers(Walls walls, Shells shells, IntFunction<Trace> traces) implements Layers {
    private static final Vec3 NO_GRADIENT = new Vec3(0, 0, 0);

    @Override
    public List<Moment> tests(Facet facet) {
        Trace trace = traces.apply(facet.index);
        List<Moment> moments =
                new ArrayList<>(atCorners(facet, -trace.plain(), -trace.rate(), facet.normal.times(-trace.slope())));
        moments.add(new Moment(walls.unknowns.ofTriangle(facet.index, 0), CONSTANT, 0, -1, 0, NO_GRADIENT));
        return moments;
    }

    @Override
    public List<Moment> doubleLayer(Facet facet) {
        return atCorners(facet, 0, 0, facet.normal);
    }

    private List<Moment> atCorners(Facet facet, double plain, double rate, Vec3 gradient) {
        return IntStream.range(0, 3)
                .mapToObj(corner ->
                        new Moment(walls.unknowns.ofCorner(facet.index, corner, 0), corner, 0, plain, rate, gradient))
                .toList();
    }

    @Override
    public List<Moment> singleLayer(Facet facet) {
        return Arrays.stream(walls.flux(facet.index))
                .map(term -> new Moment(term.column(), CONSTANT, 0, -term.plain(), -term.rate(), NO_GRADIENT))
                .toList();
    }

    @Override
    public PointKernel kernel(Complex s) {
        return (x, y, z, tensor) -> {
            double r = Math.sqrt(x * x + y * y + z * z);
            double size = Math.exp(-s.getReal() * r) / (4 * Math.PI * r);
            tensor[0] = size * Math.cos(s.getImaginary() * r);
            tensor[1] = -size * Math.sin(s.getImaginary() * r);
        };
    }

    @Override
    public PointKernel kernelOfShells(Complex s, double reach) {
        return shells.pointKernel(s, reach);
    }
}
