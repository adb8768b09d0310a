package org.wavemarch.monitor;

/** The frequency weightings of IEC 61672. */
public enum Weighting {
    /** As the ear hears moderate sound. */
    A,
    /** As the ear hears loud sound. */
    C,
    /** None. */
    Z
}
