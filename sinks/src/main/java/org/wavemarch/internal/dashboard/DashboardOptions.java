package org.wavemarch.internal.dashboard;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** Where a dashboard listens, and for whom. Immutable. */
public final class DashboardOptions {
    final String host;
    final int port;
    final @Nullable String token;
    final List<String> aliases;
    final double patience;

    private DashboardOptions(String host, int port, @Nullable String token, List<String> aliases, double patience) {
        this.host = host;
        this.port = port;
        this.token = token;
        this.aliases = aliases;
        this.patience = patience;
    }

    /** A port of 127.0.0.1, or 0 for any free one. */
    public static DashboardOptions onPort(int port) {
        if (port < 0 || port > 0xFFFF) {
            throw new InvalidInputException("A port is a number from 0 to 65535, not " + port + ".");
        }
        return new DashboardOptions("127.0.0.1", port, null, List.of(), 5);
    }

    /** These options on another address. All but the loopback need a token. */
    public DashboardOptions withHost(String host) {
        return new DashboardOptions(Objects.requireNonNull(host, "host"), port, token, aliases, patience);
    }

    /** These options with a secret of 16 characters or more, which every request has to show. */
    public DashboardOptions withToken(String token) {
        return new DashboardOptions(host, port, Objects.requireNonNull(token, "token"), aliases, patience);
    }

    /** These options with one more name that a request's {@code Host} may have. That needs a token. */
    public DashboardOptions withAlias(String name) {
        return new DashboardOptions(
                host,
                port,
                token,
                Stream.concat(aliases.stream(), Stream.of(name)).toList(),
                patience);
    }

    /** These options with the silence or the lag at which the health check fails. The default is 5 s. */
    public DashboardOptions unhealthyAfter(double seconds) {
        if (!(seconds > 0)) {
            throw new InvalidInputException(
                    "The health check needs a positive number of seconds, not " + seconds + ".");
        }
        return new DashboardOptions(host, port, token, aliases, seconds);
    }
}
