package hfcheck.harness.intake.discover;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Why something is as likely as it is. A ground counts as often as it is given. */
record Grounds(List<Ground> all) {
    static final Grounds NONE = of();

    static Grounds of(Ground... grounds) {
        return new Grounds(List.of(grounds));
    }

    Grounds and(Grounds more) {
        return new Grounds(Stream.concat(all.stream(), more.all.stream()).toList());
    }

    Grounds and(Ground ground, int times) {
        return and(new Grounds(Collections.nCopies(times, ground)));
    }

    Grounds and(Ground ground, boolean holds) {
        return holds ? and(ground, 1) : this;
    }

    Grounds distinct() {
        return new Grounds(all.stream().distinct().toList());
    }

    boolean has(Ground ground) {
        return all.contains(ground);
    }

    int doubt() {
        return all.stream().mapToInt(ground -> ground.doubt).sum();
    }
}
