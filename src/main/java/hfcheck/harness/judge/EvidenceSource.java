package hfcheck.harness.judge;

import hfcheck.format.Rule;
import hfcheck.harness.runner.Run;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run and what it was given, from which the judges draw their evidence. */
final class EvidenceSource {
    private final Role role;
    private final byte[] given;
    private final Run run;

    EvidenceSource(Role role, byte[] given, Run run) {
        this.role = role;
        this.given = given;
        this.run = run;
    }

    /** The fault of a run on good data that died or did not end. */
    Optional<Fault> stopped(byte @Nullable [] wanted) {
        Death death = Death.of(run).orElse(null);
        if (death == null && run.ending().exited()) {
            return Optional.empty();
        }
        Topic topic = death == null ? Topic.CODING : Topic.DEATH;
        return Optional.of(new Fault(
                ruleForStopping(),
                Level.MUST,
                topic,
                null,
                subject() + lastWords(death),
                evidence(wanted, null),
                death));
    }

    /**
     * The fault of a run on a bad file that died or did not end. Dying with a message is a refusal, and earns advice.
     *
     * @param occasion the start of a sentence, up to a comma
     */
    Optional<Fault> stoppedByBadFile(
            String occasion, Level level, Topic topic, @Nullable Rule fileRule, @Nullable Spot spot, Habits habits) {
        Death death = Death.of(run).orElse(null);
        if (death == null && run.ending().exited()) {
            return Optional.empty();
        }
        boolean refuses = death != null
                && !death.forWantOfMemory()
                && (death.byException() || habits.saysSomethingNew(Death.withItsOwnWordsOnly(run)));
        return Optional.of(new Fault(
                ruleForStopping(),
                refuses ? Level.SHOULD : level,
                refuses ? Topic.ABRUPT_REFUSAL : topic,
                fileRule,
                occasion + ", the decoder " + lastWords(death),
                evidence(null, spot),
                death));
    }

    private String lastWords(@Nullable Death death) {
        return death == null ? Words.ending(run) + "." : death.words();
    }

    private Rule ruleForStopping() {
        return switch (run.ending().kind()) {
            case OUT_OF_TIME -> Rule.TIMEOUT;
            case TOO_MUCH_OUTPUT -> Rule.OUTPUT_LIMIT;
            default -> Rule.CRASH;
        };
    }

    /** The fault of an encoder that exits with no output. */
    Fault wroteNothing(byte @Nullable [] wanted) {
        String summary = "The encoder " + Words.ending(run) + " and writes nothing.";
        return Fault.must(Rule.CONTENT, Topic.CODING, summary, evidence(wanted, null));
    }

    Fault succeededWithFailureStatus() {
        String summary = subject() + "does its work but " + Words.ending(run) + ", which tells a script it failed.";
        return Fault.should(Rule.EXIT_STATUS, summary, evidence(null, null));
    }

    /** Of a round trip, the run in question is the decoder's. */
    private String subject() {
        return role == Role.ENCODER ? "The encoder " : "The decoder ";
    }

    Evidence evidence(byte @Nullable [] wanted, @Nullable Spot spot) {
        byte[] got = run.output();
        long differsAt = got == null || wanted == null ? 0 : Math.max(0, Arrays.mismatch(got, wanted));
        long inFile = spot == null ? differsAt : spot.byteOffset();
        long inOutput = role == Role.ENCODER ? inFile : differsAt;
        return new Evidence(
                Sample.around(given, role == Role.DECODER && spot != null ? inFile : 0),
                got == null ? null : Sample.around(got, inOutput),
                wanted == null ? null : Sample.around(wanted, inOutput),
                differsAt,
                spot,
                Words.ending(run),
                Words.message(run));
    }
}
