package hfcheck.harness.judge;

import hfcheck.format.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One rule broken in one run.
 *
 * @param fileRule when a decoder was given a malformed file: the rule which that file breaks
 * @param summary what happened, as a sentence
 * @param death how it died, if the rule is {@code crash}
 */
public record Fault(
        Rule rule,
        Level level,
        Topic topic,
        @Nullable Rule fileRule,
        String summary,
        Evidence evidence,
        @Nullable Death death) {
    static Fault must(Rule rule, Topic topic, String summary, Evidence evidence) {
        return new Fault(rule, Level.MUST, topic, null, summary, evidence, null);
    }

    static Fault should(Rule rule, String summary, Evidence evidence) {
        return new Fault(rule, Level.SHOULD, Topic.OTHER, null, summary, evidence, null);
    }

    /** The same run, judged again in the light of other runs. */
    public Fault seenAs(Level otherLevel, Topic otherTopic, String otherSummary) {
        return new Fault(rule, otherLevel, otherTopic, fileRule, otherSummary, evidence, death);
    }

    /** Whether good data did not come through. */
    public boolean losesData() {
        return topic == Topic.CODING
                || topic == Topic.DEATH
                || topic == Topic.SPEED
                || (rule == Rule.MAGIC && fileRule == null);
    }
}
