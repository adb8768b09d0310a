package org.wavemarch.scenario;

/** Which side of a closed surface holds the medium. */
public enum Domain {
    /** The outside, as around a loudspeaker. */
    EXTERIOR,
    /** The inside, as in a room. */
    INTERIOR
}
