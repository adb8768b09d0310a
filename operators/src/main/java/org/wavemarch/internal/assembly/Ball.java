package org.wavemarch.internal.assembly;

import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/** A ball around the support of a row or a column, which bounds the distances between the two. */
public record Ball(Vec3 centre, double radius) {
    /** For a column that can be at any distance. */
    public static final Ball EVERYWHERE = new Ball(new Vec3(0, 0, 0), Double.POSITIVE_INFINITY);

    /** For a column that the rows do not use. */
    public static final Ball NOWHERE = new Ball(new Vec3(0, 0, 0), Double.NEGATIVE_INFINITY);

    /** The ball around the middle of the points' bounding box. */
    public static Ball around(List<Vec3> points) {
        double[] middle = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            var range = points.stream().mapToDouble(point -> point.along(along)).summaryStatistics();
            middle[axis] = (range.getMin() + range.getMax()) / 2;
        }
        Vec3 centre = new Vec3(middle[0], middle[1], middle[2]);
        return new Ball(
                centre, points.stream().mapToDouble(centre::distance).max().orElse(0));
    }
}
