package org.wavemarch.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules alone: nothing here opens a socket. */
class AccessTest {
    @Test
    void beyondTheLoopbackAStrongTokenIsNeeded() {
        assertThatThrownBy(() -> new Access("0.0.0.0", null, List.of())).hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new Access("127.0.0.1", null, List.of("lab.example")))
                .hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new Access("127.0.0.1", "short", List.of())).hasMessageContaining("16 to 256");
    }

    @Test
    void onlyTheServersOwnNamesPass() {
        Access access = new Access("[::1]", "0123456789abcdef", List.of("Lab.example"));
        assertThat(List.of("localhost", "LOCALHOST:9", "127.0.0.1:80", "[::1]:8080", "lab.example:443"))
                .allMatch(access::isOwnHost);
        assertThat(List.of("", "other.example", "localhost.other.example", "localhost:80@other.example", "localhost:x"))
                .noneMatch(access::isOwnHost);
    }
}
