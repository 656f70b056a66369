package hfcheck.harness.judge;

import org.jspecify.annotations.Nullable;

/**
 * What one run shows.
 *
 * @param given what the program was given: plain data, or for a decoder a compressed file
 * @param got what it wrote, if anything
 * @param wanted a right output; null when it should have refused, or when no one output is right
 * @param differsAt the first byte at which {@code got} and {@code wanted} differ, or 0
 * @param ending how it ended, in words
 * @param message what it printed, shortened and made printable
 */
public record Evidence(
        Sample given,
        @Nullable Sample got,
        @Nullable Sample wanted,
        long differsAt,
        @Nullable Spot spot,
        String ending,
        String message) {}
