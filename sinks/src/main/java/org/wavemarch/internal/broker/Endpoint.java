package org.wavemarch.internal.broker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** An address with what it takes to get in, and the words for failing to. Not a record, which would print its password. */
public final class Endpoint {
    /** Where the password is unless the user says otherwise. */
    public static final String PASSWORD_VARIABLE = "WAVEMARCH_BROKER_PASSWORD";

    /** How long a broker has to answer at the start. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Address address;
    private final @Nullable String password;
    private final @Nullable Path authorities;

    /** An endpoint that trusts the authorities in a PEM file, or else those of the JVM. */
    public Endpoint(Address address, @Nullable String password, @Nullable Path authorities) {
        this.address = address;
        this.password = password;
        this.authorities = address.usesTls() ? authorities : null;
    }

    /** An endpoint that asks for the password only if the address names a user. */
    public static Endpoint of(Address address, Supplier<String> password, @Nullable Path authorities) {
        Endpoint endpoint = new Endpoint(address, address.user() == null ? null : password.get(), authorities);
        if (address.isKafka() && "".equals(endpoint.password())) {
            throw new InvalidInputException("The user of " + address + " needs a password. Put it in "
                    + PASSWORD_VARIABLE + " or in a file for --password-file.");
        }
        return endpoint;
    }

    /** The password in the environment; empty if there is none. */
    public static String standardPassword() {
        return System.getenv().getOrDefault(PASSWORD_VARIABLE, "");
    }

    /** The password on the first line of a file. */
    public static String passwordIn(Path file) {
        try {
            return Files.readString(file)
                    .replace("\ufeff", "")
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException e) {
            throw new InvalidInputException(
                    "Cannot read the --password-file. Name a file in UTF-8 that has the password on its first line.");
        }
    }

    /** A name for a session or a run, short enough for every MQTT broker. */
    public static String freshId() {
        return "wavemarch" + UUID.randomUUID().toString().replace("-", "").substring(18);
    }

    /** Where the broker is. */
    public Address address() {
        return address;
    }

    /** The password of the address's user, if there is one. */
    public @Nullable String password() {
        return password;
    }

    /** The file of trusted authorities, if there is one. */
    public @Nullable Path authorities() {
        return authorities;
    }

    /** The authorities to trust; null for those of the JVM. */
    public @Nullable TrustManagerFactory trust() {
        if (authorities == null) {
            return null;
        }
        try (InputStream pem = Files.newInputStream(authorities)) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                store.setCertificateEntry("authority" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new CertificateException("The file is empty.");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            return trust;
        } catch (IOException | GeneralSecurityException e) {
            throw new InvalidInputException(
                    "Cannot read certificates from " + authorities + ". Give --ca-file a file in PEM format.", e);
        }
    }

    /** Fails at once if nothing listens there; a Kafka client would go on trying. */
    public void knock() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.host(), address.port()), (int) PATIENCE.toMillis() / 2);
        } catch (IOException e) {
            throw unreachable(e instanceof UnknownHostException ? "the host is unknown" : e.getMessage(), e);
        }
    }

    /** The error for a broker that turned the user away. */
    public InvalidInputException refused() {
        return new InvalidInputException("The broker of " + address + " refused "
                + (address.user() == null
                        ? "access without a user. Write user@" + address.host() + " in the address, and put"
                        : "the user \"" + address.user() + "\". Check the name and its rights to the topic, and put")
                + " the right password in " + PASSWORD_VARIABLE + " or in a file for --password-file.");
    }

    /** The error for a connection that could not be made, though something listens. */
    public RuntimeException failed(Throwable cause, String otherwise) {
        if (Stream.iterate(cause, link -> link != null, Throwable::getCause)
                .anyMatch(link -> link instanceof CertificateException
                        || (link instanceof SSLException
                                && String.valueOf(link.getMessage()).contains("PKIX")))) {
            return new InvalidInputException(
                    "The certificate of " + address + " is not trusted. Give the authority that signed it with"
                            + " --ca-file, and use the host name that it was made out to.",
                    cause);
        }
        return unreachable(otherwise + (address.usesTls() ? " over TLS" : " without TLS"), cause);
    }

    private UncheckedIOException unreachable(@Nullable String reason, Throwable cause) {
        return new UncheckedIOException(
                "Cannot reach " + address + ": " + reason + ". Check the address, and that the broker is running.",
                new IOException(cause));
    }
}
