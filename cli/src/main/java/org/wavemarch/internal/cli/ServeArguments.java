package org.wavemarch.internal.cli;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.dashboard.Dashboard;
import org.wavemarch.internal.dashboard.DashboardOptions;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of the dashboard. */
final class ServeArguments {
    private static final Pattern ADDRESS = Pattern.compile("(?:(\\[[^]]+]|[^:/\\s]*):)?(\\d{1,5})");

    /** Not an option, since every user of a machine can read a command line. */
    private static final String TOKEN = "WAVEMARCH_TOKEN";

    @Option(
            names = "--serve",
            paramLabel = "[HOST:]PORT",
            description = "Serve the dashboard, /metrics and /health. Another host than 127.0.0.1 needs " + TOKEN + ".")
    private @Nullable String address;

    @Option(
            names = "--serve-name",
            paramLabel = "NAME",
            description = "A further host name under which the dashboard is reached. May repeat.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--unhealthy-after",
            paramLabel = "SECONDS",
            description = "The silence or the lag of live input at which /health fails. Default: 5.")
    private @Nullable Double patience;

    boolean isGiven() {
        return address != null;
    }

    void useAnyPort() {
        address = "0";
    }

    void verify() {
        Usage.requireSeconds("--unhealthy-after", patience);
        if (address == null && (patience != null || !names.isEmpty())) {
            throw new InvalidInputException(
                    "--serve-name and --unhealthy-after belong to --serve PORT. Add that, or leave them out.");
        }
    }

    MeterRegistry newRegistry() {
        return address == null ? new SimpleMeterRegistry() : Dashboard.newRegistry();
    }

    Optional<Dashboard> open(Diagnostics diagnostics, Console console) {
        if (address == null) {
            return Optional.empty();
        }
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "--serve cannot be \"" + address + "\". Give a port, as in 8080, or HOST:PORT, as in [::1]:8080.");
        }
        DashboardOptions options = DashboardOptions.onPort(Integer.parseInt(parts.group(2)));
        options = parts.group(1) == null || parts.group(1).isEmpty() ? options : options.withHost(parts.group(1));
        options = patience == null ? options : options.unhealthyAfter(patience);
        for (String name : names) {
            options = options.withAlias(name);
        }
        String token = System.getenv().getOrDefault(TOKEN, "").strip();
        Dashboard dashboard = Dashboard.open(token.isEmpty() ? options : options.withToken(token), diagnostics);
        console.say("Dashboard: " + dashboard.address() + (token.isEmpty() ? "" : "?token=$" + TOKEN));
        return Optional.of(dashboard);
    }
}
