package org.wavemarch.internal.input;

import java.util.BitSet;
import java.util.List;
import org.wavemarch.stream.Sample;

/**
 * What one message holds.
 *
 * @param lacking the channels of which it says nothing
 * @param stamped whether the sensor wrote the times, so that the same message again can only be a double
 */
public record Parcel(List<Sample> samples, BitSet lacking, boolean stamped) {}
