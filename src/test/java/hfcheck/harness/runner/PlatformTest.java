package hfcheck.harness.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PlatformTest {
    @Test
    void aBusErrorHasEachSystemsOwnNumber() {
        Platform mac = Platform.named("Mac OS X");
        Platform linux = Platform.named("Linux");

        assertThat(Ending.of(128 + 10, mac).signal()).isEqualTo("SIGBUS");
        assertThat(Ending.of(128 + 7, linux).signal()).isEqualTo("SIGBUS");
        assertThat(Ending.of(128 + 7, mac).exited()).isTrue();
        assertThat(Ending.of(128 + 10, linux).exited()).isTrue();
    }

    @Test
    void windowsIsSentToWsl() {
        assertThatThrownBy(Platform.named("Windows 11")::requireShell).hasMessageContaining("WSL");
    }
}
