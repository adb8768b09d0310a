package org.wavemarch.internal.curve;

/**
 * Names a group of elements.
 *
 * @param number that of a file. A shape's group has 0, or -k for its side k, and gets the next one that is free.
 */
public record Label(String name, int number) {}
