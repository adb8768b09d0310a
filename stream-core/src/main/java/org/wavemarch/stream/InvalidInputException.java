package org.wavemarch.stream;

/** A fault in a scenario, a mesh, an input or an argument. The message names the place and the cure. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** A fault with its message. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** A fault that another exception revealed. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
