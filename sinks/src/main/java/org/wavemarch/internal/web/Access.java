package org.wavemarch.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** Who may ask the server anything. */
public final class Access {
    private static final Pattern AUTHORITY = Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(?::\\d{1,5})?");
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9._~-]{16,256}");

    final InetAddress address;
    private final @Nullable String token;
    private final Set<String> names = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));

    /**
     * The rules for a server on an address.
     *
     * @param aliases further names under which it is reached
     */
    public Access(String host, @Nullable String token, List<String> aliases) {
        this.token = token;
        try {
            address = InetAddress.getByName(host);
        } catch (UnknownHostException unknown) {
            throw new InvalidInputException(
                    "Cannot serve on \"" + host
                            + "\", which is no known host. Use 127.0.0.1 or an address of this machine.",
                    unknown);
        }
        if (token == null && !(address.isLoopbackAddress() && aliases.isEmpty())) {
            throw new InvalidInputException("Serving on " + (aliases.isEmpty() ? host : aliases.get(0))
                    + " lets other machines in, and so needs a token. Set WAVEMARCH_TOKEN, or serve on 127.0.0.1.");
        }
        if (token != null && !TOKEN.matcher(token).matches()) {
            throw new InvalidInputException(
                    "The dashboard's token must have 16 to 256 letters, digits or . _ ~ - signs."
                            + " Make one with: openssl rand -hex 16");
        }
        names.add(inUrl(host));
        names.add(inUrl(address.getHostAddress()));
        aliases.forEach(alias -> names.add(inUrl(alias)));
        if (address.isAnyLocalAddress()) {
            addOwnAddresses();
        }
    }

    private void addOwnAddresses() {
        try {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .forEach(own -> names.add(inUrl(own.getHostAddress())));
        } catch (SocketException failure) {
            throw new IllegalStateException("Cannot list this machine's addresses. Serve on one of them.", failure);
        }
    }

    /** A host as a browser writes it. */
    static String inUrl(String host) {
        String bare = host.replaceAll("[\\[\\]]|%.*", "").toLowerCase(Locale.ROOT);
        InetAddress literal = NetUtil.createInetAddressFromIpAddressString(bare);
        return bare.contains(":") && literal != null ? "[" + NetUtil.toAddressString(literal) + "]" : bare;
    }

    /** A page elsewhere can point its own name at this address, but cannot make a browser send ours. Tunnels change the port. */
    boolean isOwnHost(String host) {
        Matcher parts = AUTHORITY.matcher(host.toLowerCase(Locale.ROOT));
        return parts.matches() && names.contains(parts.group(1));
    }

    static boolean isSameOrigin(String origin, String host) {
        return origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host);
    }

    boolean needsToken() {
        return token != null;
    }

    /** The time that this takes depends only on the length of the guess. */
    boolean isToken(String guess) {
        return token != null && MessageDigest.isEqual(guess.getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
