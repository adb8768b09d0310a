package org.wavemarch.internal.assembly;

import java.util.List;
import org.wavemarch.internal.march.FarField;

/** A formulation's pairs, divided into those that are to be stored and far fields that stand for all the others. */
public record Split(NearField near, List<FarField> far) {
    /** No compression. */
    public static Split none(Formulation formulation) {
        return new Split(NearField.everything(formulation), List.of());
    }
}
