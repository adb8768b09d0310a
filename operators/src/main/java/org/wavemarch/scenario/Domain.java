package org.wavemarch.scenario;

/** Which side of a closed surface holds the medium. */
public enum Domain {
    /** The outside, as around a loudspeaker or a cavity in rock. */
    EXTERIOR,
    /** The inside, as in a room or a machine part. */
    INTERIOR,
    /** The mesh is an open patch of the ground, with a solid below it, towards lower z. */
    HALFSPACE
}
