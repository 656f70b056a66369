package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OperatingSystemTest {
    @Test
    void aBusErrorHasEachSystemsOwnNumber() {
        OperatingSystem mac = OperatingSystem.named("Mac OS X");
        OperatingSystem linux = OperatingSystem.named("Linux");

        assertThat(Ending.of(128 + 10, mac).signal()).isEqualTo("SIGBUS");
        assertThat(Ending.of(128 + 7, linux).signal()).isEqualTo("SIGBUS");
        assertThat(Ending.of(128 + 7, mac).exited()).isTrue();
        assertThat(Ending.of(128 + 10, linux).exited()).isTrue();
    }

    @Test
    void windowsIsSentToWsl() {
        assertThatThrownBy(OperatingSystem.named("Windows 11")::requireShell).hasMessageContaining("WSL");
    }
}
