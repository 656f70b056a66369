package hfcheck.harness.intake.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionSignsTest {
    @TempDir
    Path folder;

    private String needs(String log) throws IOException {
        SourceTree tree = SourceTree.of(folder);
        return VersionSigns.in(log.replace('~', '\n'), tree, tree.named(".*")).stream()
                .map(need -> need.tool() + (need.bound() == VersionNeed.Bound.SINCE ? " " : " <") + need.version())
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '@', textBlock = """
            Error: Version 3.11 of the dune language is not supported.        => dune 3.11
            Error: Unbound module In_channel                                  => OCaml 4.14
            Error: Unbound value "List.take_while"                            => OCaml 5.3
            Error: Unbound value IntMap.of_list                               => OCaml 5.1
            Error: Unbound module "Pervasives"                                => OCaml <5.0
            Error: Unbound value String.lowercase                             => OCaml <5.0
            deprecated: String.set~has type bytes but an expression was expected of type~  string => OCaml <4.06
            deprecated: String.set~has type int but an expression was expected of type~  string => @@
            This expression has type bytes but an expression was expected of type~  string => @@
            Error: Illegal character (\\169)                                  => OCaml 5.3
            Error: Unbound value String.lowercase_asci                        => @@
            Error: Unbound module In_chanel                                   => @@
            Error: Unbound value Heap.to_list                                 => @@
            error: invalid target release: 21                                 => Java 21
            more recent version of the Java Runtime (class file version 69.0) => Java 25
            x~  symbol:   method getFirst()~  location: variable a of type List<Node> => Java 21
            x~  symbol:   method getFirst()~  location: variable a of type Heap => @@
            x~    def pop[T](heap):~           ^~SyntaxError: expected '('    => Python 3.12
            x~    print(f"{codes["a"]}")~SyntaxError: f-string: unmatched '[' => Python 3.12
            x~    print(f"{codes['a']}"~SyntaxError: '(' was never closed     => @@
            x~    print(f"{codes")~SyntaxError: f-string: expecting '}'       => @@
            x~    match mode:~          ^~SyntaxError: invalid syntax         => Python 3.10
            x~    def f(self, left: Node = None):~NameError: name 'Node' is not defined => Python 3.14
            x~    root = Node()~NameError: name 'Node' is not defined         => @@
            note: module requires Go 1.22                                     => Go 1.22
            CMake 3.28 or higher is required.  You are running version 3.25.1 => CMake 3.28
            main.cpp:1:10: fatal error: format: No such file or directory     => c++ 13
            """)
    void aLogTellsAnotherVersionFromATypingMistake(String log, String needed) throws IOException {
        assertThat(needs(log)).isEqualTo(needed);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '@', textBlock = """
            a.py   => out.write(n.to_bytes(4))                                         => Python 3.11
            a.py   => n = int.from_bytes(f.read(4))                                    => Python 3.11
            a.py   => n = int.from_bytes(f.read(4), "big")                             => @@
            a.py   => from itertools import chain, batched                             => Python 3.12
            a.py   => x = 1~# itertools.batched would be shorter                       => @@
            a.py   => try: itertools.batched~except AttributeError: pass               => @@
            a.txt  => itertools.batched                                                => @@
            A.java => void main() {}                                                   => Java 25
            A.java => class A {~public static void main(String[] words) {} }           => @@
            """)
    void aSourceTellsWhatOnlyARunWouldShow(String file, String text, String needed) throws IOException {
        Files.writeString(folder.resolve(file), text.replace('~', '\n'));

        assertThat(needs("")).isEqualTo(needed);
    }

    @Test
    void aProjectsOwnModuleIsNotTheLibrarys() throws IOException {
        Files.createFile(folder.resolve("pqueue.ml"));

        assertThat(needs("Error: Unbound value Pqueue.pusj")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SINCE, 3.12, 3.9.18, false",
        "SINCE, 3.12, 3.12.0, true",
        "SINCE, 25, 25, true",
        "BEFORE, 5.0, 5.0.0, false"
    })
    void versionsAreComparedByTheirNumbers(VersionNeed.Bound bound, String needed, String found, boolean met) {
        assertThat(new VersionNeed(Tool.JAVA, bound, needed).isMetBy(Map.of(Tool.JAVA, found)))
                .isEqualTo(met);
    }
}
