package org.wavemarch.internal.assembly;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.march.FieldMap;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.mesh.Vec3;

/** The maps from a march's values to the field on its surface and at points of its medium. A solid's has three components at each point, in 2D too. */
public interface FieldMaps {
    /** The march's columns and stages. */
    Layout layout();

    /** The field at the vertices. On a screen it is the difference between the faces. */
    FieldMap onSurface();

    /**
     * The total field at points of the medium, in metres.
     *
     * @param place how a refusal names them
     */
    FieldMap at(String place, List<Vec3> places, DoubleConsumer progress);
}
