package hfcheck.cli.huff;

import hfcheck.format.Format;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line as it was typed. Help, the man page and shell completion all come from these annotations. */
@Command(
        name = "huff",
        header = "Compress and restore files with Huffman coding",
        customSynopsis = {"huff [OPTION]... [FILE]...", "       huff c FILE...", "       huff d FILE.huff..."},
        description = {
            "",
            "Compresses each FILE to FILE.hf, and restores each file whose name ends in .hf, .huff"
                    + " or .huf. The input is kept. An output appears only once it is whole, with the"
                    + " permissions and modification time of its input.",
            "",
            "'huff c' compresses to .huff, and 'huff d' restores.",
            ""
        },
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All went well.",
            "1:An input is corrupt, over the size limit, or changed while it was read.",
            "2:Bad usage, or a file could not be read or written."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  huff notes.txt                write notes.txt.hf",
            "  huff notes.txt.hf             write notes.txt",
            "  tar c src | huff > src.tar.hf",
            "  huff -t *.hf                  check files, write nothing",
            "  huff --stats -v notes.txt     compress, and show the codes and the tree"
        })
final class Arguments {
    @Parameters(
            paramLabel = "FILE",
            description = "A file to compress or restore. With none, or with -, read standard input and write"
                    + " standard output. Put -- before a name that starts with a dash.")
    List<String> operands = new ArrayList<>();

    @Option(
            names = {"-d", "--decompress"},
            description = "Restore, whatever the name.")
    boolean decompress;

    @Option(
            names = {"-z", "--compress"},
            description = "Compress, whatever the name.")
    boolean compress;

    @Option(
            names = {"-t", "--test"},
            description = "Check compressed files, and write nothing.")
    boolean test;

    @Option(
            names = {"-c", "--stdout"},
            description = "Write to standard output.")
    boolean stdout;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to OUT.")
    @Nullable
    String output;

    @Option(
            names = {"-f", "--force"},
            description = "Overwrite existing files, and write binary data to a terminal.")
    boolean force;

    @Option(
            names = {"-k", "--keep"},
            description = "Keep the input, as huff always does.")
    boolean keep;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "hf, huff or huf: the format to write (by default the one that OUT's suffix names, or"
                    + " hf), or to read when no magic number tells it.")
    @Nullable
    Format format;

    @Option(
            names = "--checksum",
            description = "Store the length and a CRC-32C in a .hf file. They are checked whenever present; other"
                    + " decoders skip them.")
    boolean checksum;

    @Option(
            names = "--max-size",
            paramLabel = "SIZE",
            converter = FullParser.SizeConverter.class,
            description =
                    "Refuse to restore more than SIZE bytes, such as 500, 64M, 2G or none. By default only a file that"
                            + " stands for one repeated byte, in the huff or huf format, is limited: to 256M.")
    @Nullable
    Long maxSize;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use N threads, from 1 to 16. By default one for each core, up to 4. The output is the same.")
    @Nullable
    Integer threads;

    @Option(
            names = "--stats",
            description = "Also report sizes, ratio, entropy, code bits, mean code length and overhead.")
    boolean stats;

    @Option(
            names = {"-v", "--verbose"},
            description = "As --stats, with the counts, the codes and the tree.")
    boolean verbose;

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no warning and no progress bar.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;
}
