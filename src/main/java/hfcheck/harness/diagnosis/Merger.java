package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Joins groups that show one fault in different ways. Two stay apart where something shows that they differ. */
final class Merger {
    private static final Set<Topic> ALWAYS_APART = EnumSet.of(Topic.SPEED, Topic.LAYOUT, Topic.ABRUPT_REFUSAL);

    private final boolean mostlyBroken;
    private final Function<Group, Optional<String>> lines;

    /**
     * @param mostlyBroken whether more runs on good data lost the data than were right
     * @param lines gives the line at which a group's program dies
     */
    Merger(boolean mostlyBroken, Function<Group, Optional<String>> lines) {
        this.mostlyBroken = mostlyBroken;
        this.lines = lines;
    }

    List<Group> merge(List<Group> groups) {
        List<Group> bestKnownFirst = new ArrayList<>(groups);
        bestKnownFirst.sort(Comparator.comparing((Group group) -> main(group).level())
                .thenComparing(group -> -group.members().size()));
        List<Group> merged = new ArrayList<>();
        for (Group group : bestKnownFirst) {
            int host = 0;
            while (host < merged.size() && !absorbs(merged.get(host), group)) {
                host++;
            }
            if (host < merged.size()) {
                merged.set(host, merged.get(host).with(group));
            } else {
                merged.add(group);
            }
        }
        // A group that has grown may now absorb one that it did not before.
        return merged.size() < groups.size() ? merge(merged) : merged;
    }

    private boolean absorbs(Group host, Group guest) {
        Fault hosts = main(host);
        Fault guests = main(guest);
        if ((hosts.rule() == Rule.CRASH) != (guests.rule() == Rule.CRASH)
                || ALWAYS_APART.contains(hosts.topic())
                || ALWAYS_APART.contains(guests.topic())) {
            return false;
        } else if (host.varies() && guest.varies()) {
            return true;
        } else if (host.varies() && host.rules().contains(Rule.UNUSED_LEAF) && guests.topic() == Topic.CODING) {
            // A count that starts from garbage can also end at zero or below, which loses its leaf.
            return !guest.tested() || guest.mistake() == null;
        } else if (host.mistake() != null && guest.mistake() != null) {
            return host.mistake().equals(guest.mistake());
        } else if (hosts.topic() == Topic.DEATH && guests.topic() == Topic.DEATH) {
            return dieOfOneCause(host, guest);
        } else if (guests.rule() == Rule.UNUSED_LEAF) {
            // Counting absent bytes as present gives both.
            return hosts.rule() == Rule.OPTIMAL
                    && 2 * host.caseNames().size() > guest.caseNames().size();
        }
        boolean pervasive = mostlyBroken && hosts.topic() == Topic.CODING && !host.tested();
        if (pervasive && guests.rule() == guests.fileRule()) {
            // A decoder that misreads most files is not looking at the bits that make these ones malformed.
            return guests.rule() != Rule.MAGIC;
        } else if (ofOneKind(host, guest)) {
            return !(host.tested() && guest.tested());
        }
        // Among the few passes that a pervasive fault leaves, a trigger is easily found by chance.
        boolean explained = (guest.trigger() != null && !pervasive) || guest.mistake() != null;
        boolean outside = host.tested() && guests.fileRule() == null && !guest.allMeet(host.trigger());
        return !explained && !outside && host.rules().contains(guests.rule()) && mayShareCause(hosts, guests);
    }

    private boolean dieOfOneCause(Group host, Group guest) {
        boolean alike = Failure.sameSymptom(main(host), main(guest));
        if (ofOneKind(host, guest)) {
            return !(host.tested() && guest.tested())
                    || (alike && lines.apply(host).equals(lines.apply(guest)));
        } else if (host.tested() || (guest.trigger() != null && !mostlyBroken)) {
            return false;
        }
        // Once a decoder has lost its place in a file, it dies wherever it happens to be.
        return mostlyBroken || (alike && lines.apply(host).equals(lines.apply(guest)));
    }

    private static boolean ofOneKind(Group host, Group guest) {
        Trigger one = host.trigger();
        Trigger other = guest.trigger();
        return one != null && other != null && one.kind().equals(other.kind());
    }

    private static boolean mayShareCause(Fault host, Fault guest) {
        if (guest.topic() == Topic.ROOT_LEAF) {
            // Looping on a code of no bits is a fault of its own; aborting on every bad file is not.
            return guest.rule() != Rule.TIMEOUT && guest.rule() != Rule.OUTPUT_LIMIT;
        } else if (guest.rule() == Rule.EXIT_STATUS) {
            return false;
        }
        // A table too small for a valid tree overflows on an oversized one too.
        boolean onGoodData = host.topic() == Topic.CODING || host.topic() == Topic.DEATH;
        return guest.level() == Level.SHOULD || onGoodData == (guest.fileRule() == null);
    }

    private static Fault main(Group group) {
        return group.representative().fault();
    }
}
