package hfcheck.harness.diagnosis;

import hfcheck.format.Rule;
import hfcheck.harness.judge.Fault;
import hfcheck.harness.judge.Level;
import hfcheck.harness.judge.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Joins groups that show one fault in different ways. Two stay apart only where something shows that they differ. */
final class Merger {
    private Merger() {}

    /** With {@code mostlyBroken}, more runs on good data lost the data than were right. */
    static List<Group> merge(List<Group> groups, boolean mostlyBroken) {
        List<Group> bestKnownFirst = new ArrayList<>(groups);
        bestKnownFirst.sort(Comparator.comparing((Group group) -> main(group).level())
                .thenComparing(group -> -group.members().size()));
        List<Group> merged = new ArrayList<>();
        for (Group group : bestKnownFirst) {
            int host = 0;
            while (host < merged.size() && !absorbs(merged.get(host), group, mostlyBroken)) {
                host++;
            }
            if (host < merged.size()) {
                merged.set(host, merged.get(host).with(group));
            } else {
                merged.add(group);
            }
        }
        // A group that has grown may now absorb one that it did not before.
        return merged.size() < groups.size() ? merge(merged, mostlyBroken) : merged;
    }

    private static boolean absorbs(Group host, Group guest, boolean mostlyBroken) {
        if (host.mistake() != null && guest.mistake() != null) {
            return host.mistake().equals(guest.mistake());
        }
        Fault hosts = main(host);
        Fault guests = main(guest);
        boolean pervasive = mostlyBroken && hosts.topic() == Topic.CODING;
        Trigger hostTrigger = host.trigger();
        Trigger guestTrigger = guest.trigger();
        if (hostTrigger != null && guestTrigger != null && hostTrigger.kind().equals(guestTrigger.kind())) {
            return true;
        }
        if (guests.rule() == Rule.UNUSED_LEAF) {
            // Counting absent bytes as present gives both.
            return hosts.rule() == Rule.OPTIMAL
                    && 2 * host.caseNames().size() > guest.caseNames().size();
        }

        if (pervasive && guests.rule() == guests.fileRule()) {
            // A decoder that misreads most files is not looking at the bits that make these ones malformed.
            return guests.rule() != Rule.MAGIC;
        }
        // Among the few passes that a pervasive fault leaves, a trigger is easily found by chance.
        boolean explained = (guestTrigger != null && !pervasive) || guest.mistake() != null;
        return !explained && host.rules().contains(guests.rule()) && mayShareCause(hosts, guests);
    }

    private static boolean mayShareCause(Fault host, Fault guest) {
        if (guest.topic() == Topic.ROOT_LEAF) {
            // Looping on a code of no bits is a fault of its own; aborting on every bad file is not.
            return guest.rule() != Rule.TIMEOUT && guest.rule() != Rule.OUTPUT_LIMIT;
        } else if (host.topic() == Topic.SPEED || guest.topic() == Topic.SPEED || guest.rule() == Rule.EXIT_STATUS) {
            return false;
        }
        // A table too small for a valid tree overflows on an oversized one too.
        boolean onGoodData = host.topic() == Topic.CODING;
        return guest.level() == Level.SHOULD || onGoodData == (guest.fileRule() == null);
    }

    private static Fault main(Group group) {
        return group.representative().fault();
    }
}
