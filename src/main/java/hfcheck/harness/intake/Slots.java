package hfcheck.harness.intake;

import hfcheck.harness.program.Program;
import hfcheck.harness.program.Setup;
import hfcheck.harness.program.Slot;
import hfcheck.harness.text.BadInput;
import hfcheck.harness.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The slots of a run. Closing it ends their sandboxes. */
public final class Slots implements AutoCloseable {
    public static final String NOT_SANDBOXED =
            "Programs run directly on this machine, with your rights: they are not sandboxed.";

    /** The folder of the reference implementations in which the instructor's program goes. */
    public static final String INSTRUCTOR = "instructor";

    private final Setup setup;
    private final List<Slot> slots = new ArrayList<>();

    public Slots(Setup setup) {
        this.setup = setup;
    }

    /** Our codec, and every implementation in a folder, all under test. */
    public void addAll(Path references) throws IOException {
        if (!Files.isDirectory(references)) {
            throw new BadInput(references + " is not a folder");
        }
        if (!setup.ownFormat()) {
            addReference(true);
            add(
                    "huff+checksum",
                    "Our encoder, with a checksum in the trailer.",
                    true,
                    () -> Program.referenceWithChecksum(setup));
        }
        try (Stream<Path> folders = Files.list(references)) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                addFolder(folder, true);
            }
        }
    }

    /** Adds the user's own program, which must be there. Its file's name is not used: that could be a reference's. */
    public Program addProgram(Slot.Source source) throws IOException {
        Slot slot = add("program", null, true, source);
        Program program = slot.program();
        if (program == null) {
            throw new BadInput(slot.reason());
        }
        return program;
    }

    /** What one program is run against: our codec, and the instructor's slot if the folder has one. */
    public void addPeers(Path references) throws IOException {
        addReference(false);
        if (!setup.ownFormat() && Files.isDirectory(references.resolve(INSTRUCTOR))) {
            addFolder(references.resolve(INSTRUCTOR), false);
        }
    }

    /** Adds our codec, unless the format is one that it cannot know. */
    public void addReference(boolean underTest) throws IOException {
        if (!setup.ownFormat()) {
            add("huff", "Our reference codec.", underTest, () -> Program.reference(setup));
        }
    }

    private void addFolder(Path folder, boolean underTest) throws IOException {
        Path manifest = folder.resolve(Manifest.FILE_NAME);
        String description = Files.exists(manifest)
                ? Manifest.read(manifest, manifest.toString()).description()
                : null;
        add(String.valueOf(folder.getFileName()), description, underTest, () -> new Intake(setup).fromFolder(folder));
    }

    /** A name that is taken gets a number. */
    public Slot add(String name, @Nullable String description, boolean underTest, Slot.Source source)
            throws IOException {
        String unique = name;
        for (int number = 2; isTaken(unique); number++) {
            unique = name + "-" + number;
        }
        Slot slot = Slot.of(unique, description == null ? null : Printable.line(description), underTest, source);
        slots.add(slot);
        return slot;
    }

    private boolean isTaken(String name) {
        return slots.stream().anyMatch(slot -> slot.name().equals(name));
    }

    public boolean runsUnsandboxed() {
        return slots.stream()
                .map(Slot::program)
                .anyMatch(program -> program != null && program.runnerName().equals("local"));
    }

    public List<Slot> all() {
        return List.copyOf(slots);
    }

    @Override
    public void close() {
        for (Slot slot : slots) {
            Program program = slot.program();
            if (program != null) {
                program.close();
            }
        }
    }
}
