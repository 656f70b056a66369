package hfcheck.harness.cases;

/** How the files lie when a program is called. */
public enum Layout {
    USUAL("", "data"),
    OLDER_OUTPUT("an older, longer file lies where the output goes", "data"),
    SUBFOLDER("the input is in a subfolder", "notes/data"),
    DOTS("the input's name has several dots", "data.v1.2"),
    SPACES("the input's name has a space", "my data");

    /** What the older file says, over and over. */
    public static final String OLDER_LINE = "This is the rest of an older and longer file.\n";

    private final String condition;
    private final String stem;

    Layout(String condition, String stem) {
        this.condition = condition;
        this.stem = stem;
    }

    /** The rest of a sentence that starts "It fails when". */
    public String condition() {
        return condition;
    }

    /** What becomes of a path whose file is named after the usual input. */
    public String rename(String path) {
        return path.replaceFirst("data(?=[^/]*$)", stem);
    }
}
