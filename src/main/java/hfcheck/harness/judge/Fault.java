package hfcheck.harness.judge;

import hfcheck.format.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One rule broken in one run.
 *
 * @param fileRule when a decoder was given a malformed file: the rule which that file breaks
 * @param summary what happened, as a sentence
 */
public record Fault(
        Rule rule, Level level, Topic topic, @Nullable Rule fileRule, String summary, Evidence evidence) {
    static Fault must(Rule rule, Topic topic, String summary, Evidence evidence) {
        return new Fault(rule, Level.MUST, topic, null, summary, evidence);
    }

    static Fault should(Rule rule, String summary, Evidence evidence) {
        return new Fault(rule, Level.SHOULD, Topic.OTHER, null, summary, evidence);
    }
}
