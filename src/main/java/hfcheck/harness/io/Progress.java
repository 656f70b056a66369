package hfcheck.harness.io;

/** Told how far a run has got. */
public interface Progress {
    Progress SILENT = (done, total, doing) -> {};

    void update(int done, int total, String doing);
}
