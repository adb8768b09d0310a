package org.wavemarch.internal.cq;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.elliptic.jacobi.CopolarN;
import org.hipparchus.special.elliptic.jacobi.JacobiElliptic;
import org.hipparchus.special.elliptic.jacobi.JacobiEllipticBuilder;
import org.hipparchus.special.elliptic.legendre.LegendreEllipticIntegral;

/**
 * The contour of generalised convolution quadrature: the circle |s - radius| = radius, clockwise. An elliptic map crowds
 * its nodes towards the origin, as the poles between radius / spread and radius need.
 */
public final class EllipticContour {
    /** The map degenerates for equal steps. */
    private static final double LEAST_SPREAD = 1.1;

    private EllipticContour() {}

    /** A node. Its weight includes the factor 1 / (2 pi i). */
    public record Node(Complex s, Complex weight) {}

    /** The nodes above the real axis, of an even count in all. The others are their conjugates. */
    public static List<Node> upperHalf(double radius, double spread, int count) {
        double q = Math.max(LEAST_SPREAD, spread);
        double root = Math.sqrt(2 * q - 1);
        double k = (q - root) / (q + root);
        double quarter = LegendreEllipticIntegral.bigK(k * k);
        JacobiElliptic jacobi = JacobiEllipticBuilder.build(k * k);
        double scale = radius / (q - 1);
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node < count / 2; node++) {
            // The functions half an imaginary quarter period above the axis follow from those on it.
            CopolarN real = jacobi.valuesN(quarter * (4 * (node + 0.5) / count - 1));
            double divisor = 1 + k * real.sn() * real.sn();
            Complex sn = new Complex((1 + k) * real.sn(), real.cn() * real.dn()).divide(Math.sqrt(k) * divisor);
            Complex cn = new Complex(real.cn(), -real.sn() * real.dn()).multiply(Math.sqrt((1 + k) / k) / divisor);
            Complex dn = new Complex(real.dn(), -k * real.sn() * real.cn()).multiply(Math.sqrt(1 + k) / divisor);
            Complex gap = sn.negate().add(1 / k);
            nodes.add(new Node(
                    sn.add(1 / k).divide(gap).multiply(root).subtract(1).multiply(scale),
                    cn.multiply(dn)
                            .divide(gap.square())
                            .multiply(new Complex(0, -4 * quarter * scale * root / (Math.PI * count * k)))));
        }
        return nodes;
    }
}
