package org.wavemarch.field;

import org.wavemarch.stream.Time;

/** The fields at the end of one step. It stays valid, and costs nothing until its values are asked for. */
public interface Snapshot {
    /** The number of the step, from 1. */
    long index();

    /** The end of the step. */
    Time time();

    /** Computes one of the {@link Fields#parts()}, by point and then component. Any thread may call it. */
    float[] values(int part);
}
