package org.wavemarch.internal.curve;

/**
 * Names a group of elements.
 *
 * @param number that of a file, or 0 for the next one that is free
 */
public record Label(String name, int number) {}
