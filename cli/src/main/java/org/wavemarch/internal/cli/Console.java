package org.wavemarch.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.ObjDoubleConsumer;

/** The three standard streams. Output carries data only; all that is said goes to standard error. Thread-safe. */
final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private int statusWidth;
    private volatile ObjDoubleConsumer<String> progress = (task, fraction) -> {};

    Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** What the launcher says of a stream in a property. That for Windows cannot tell, and leaves it to Java. */
    @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
    static boolean hasTerminal(String property) {
        String said = System.getProperty(property);
        return said == null ? System.console() != null : Boolean.parseBoolean(said);
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    /** Whether standard error is a terminal. */
    boolean isTerminal() {
        return terminal;
    }

    synchronized void say(String message) {
        clearStatus();
        err.println(message);
    }

    /** Tells a receiver how far each task has come. */
    void alsoShowProgress(ObjDoubleConsumer<String> receiver) {
        progress = receiver;
    }

    void progress(String task, double fraction) {
        progress.accept(task, fraction);
    }

    void warn(String message) {
        say("warning: " + message);
    }

    synchronized void trace(Throwable failure) {
        failure.printStackTrace(err);
    }

    /** A line that the next one replaces on a terminal, and follows in a log. */
    synchronized void status(String line) {
        if (terminal) {
            clearStatus();
            err.print(line);
            err.flush();
            statusWidth = line.length();
        } else {
            say(line);
        }
    }

    synchronized void clearStatus() {
        if (statusWidth > 0) {
            err.print("\r" + " ".repeat(statusWidth) + "\r");
            err.flush();
            statusWidth = 0;
        }
    }
}
