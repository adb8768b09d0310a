package org.wavemarch.internal.hatbasis;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.Operator;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.mesh.Vec3;

/** A hat in time, times the functions of a space. */
final class PlainHats implements Basis {
    /** A hat's derivative, tested with a hat. */
    private static final TimeKernel KERNEL = TimeKernel.C.delayed(-1).differenced();

    private final Cone cone;
    private final Space space;
    private final Samples samples;

    PlainHats(Surface surface, Cone cone, Space space) {
        this.cone = cone;
        this.space = space;
        samples = Samples.on(surface, 1);
    }

    @Override
    public int size() {
        return space.size();
    }

    @Override
    public List<LagRow> equations(DoubleConsumer progress) {
        return cone.assemble(List.of(new Operator(Operator.Layer.SINGLE, KERNEL, space, space)), progress)
                .get(0)
                .rows();
    }

    @Override
    public LagRow value(Vec3 point) {
        return cone.potential(point, Operator.Layer.SINGLE, TimeKernel.B, space);
    }

    @Override
    public Samples samples() {
        return samples;
    }

    @Override
    public int timesPerStep() {
        return 2;
    }

    @Override
    public void test(double[] data, double share, double weight, double[] atStart, double[] atEnd) {
        for (int point = 0; point < data.length; point++) {
            for (int corner = 0; corner < 3; corner++) {
                int function = space.function(point / samples.perTriangle(), corner);
                double part = weight * samples.weights()[3 * point + corner] * data[point];
                atStart[function] += part;
                atEnd[function] -= part;
            }
        }
    }
}
