package hfcheck.format.internal;

import java.io.IOException;

/** The content that was coded is not the content that was counted. */
public final class InputChangedException extends IOException {
    private static final long serialVersionUID = 1L;

    InputChangedException() {
        super("the input changed while it was being compressed");
    }
}
