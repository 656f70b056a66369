package hfcheck.cli.huff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** A failure that is the output's, so that the message names the output and not the input. */
final class OutputException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String label;
    private final IOException failure;

    OutputException(String label, IOException failure) {
        super(failure);
        this.label = label;
        this.failure = failure;
    }

    String label() {
        return label;
    }

    IOException failure() {
        return failure;
    }

    /** Whether the reader of a pipe has left. Only a translated message tells, so we provoke one to compare. */
    boolean isClosedPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return Objects.equals(closedPipe.getMessage(), failure.getMessage());
        }
    }
}
