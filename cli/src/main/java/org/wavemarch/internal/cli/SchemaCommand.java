package org.wavemarch.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.wavemarch.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

/** {@code wavemarch schema}. */
@Command(name = "schema", description = "Write the JSON Schema of scenarios, for an editor.")
final class SchemaCommand implements Callable<Integer> {
    private final Console console;

    SchemaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        try (InputStream schema = Objects.requireNonNull(Scenario.class.getResourceAsStream("scenario.schema.json"))) {
            schema.transferTo(console.out());
        }
        return ExitCode.OK;
    }
}
