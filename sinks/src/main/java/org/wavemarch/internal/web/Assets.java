package org.wavemarch.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The page's files, from the jar. */
final class Assets {
    /** No path that matches can leave the folder. */
    private static final Pattern PATH = Pattern.compile("/(vendor/)?[A-Za-z]+(\\.[a-z]+)*\\.(html|js|css|svg)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    record Asset(String type, byte[] bytes) {}

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

    Optional<Asset> find(String path) {
        String name = path.equals("/") ? "/index.html" : path;
        if (!PATH.matcher(name).matches() || Assets.class.getResource("page" + name) == null) {
            return Optional.empty();
        }
        return Optional.of(loaded.computeIfAbsent(name, Assets::load));
    }

    private static Asset load(String name) {
        try (InputStream in = Assets.class.getResourceAsStream("page" + name)) {
            return new Asset(
                    TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8", in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the dashboard's " + name + ".", failure);
        }
    }

    /** Only the server's own files may run. An import map cannot be a file, so it is allowed by its hash. */
    String contentSecurityPolicy() {
        String importMap = new String(find("/").orElseThrow().bytes, UTF_8)
                .replaceFirst("(?s).*<script type=\"importmap\">(.*?)</script>.*", "$1");
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(importMap.getBytes(UTF_8));
            return "default-src 'none'; script-src 'self' 'sha256-"
                    + Base64.getEncoder().encodeToString(hash)
                    + "'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
                    + " frame-ancestors 'none'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
