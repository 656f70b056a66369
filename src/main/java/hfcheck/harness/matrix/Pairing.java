package hfcheck.harness.matrix;

/**
 * How the inputs fared when one program encoded them and another decoded them.
 *
 * @param encoderFaults inputs for which the encoder wrote no valid file, so that the decoder was not asked
 * @param decoderFaults valid files that the decoder did not restore
 */
public record Pairing(String encoder, String decoder, int passed, int encoderFaults, int decoderFaults, int notRun) {
    public int total() {
        return passed + encoderFaults + decoderFaults + notRun;
    }
}
