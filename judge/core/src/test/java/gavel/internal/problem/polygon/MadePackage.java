package gavel.internal.problem.polygon;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import java.nio.file.Path;

/** A small standard package of Polygon's, in which an answer is twice the input. */
final class MadePackage {
    static final String XML = """
        <?xml version="1.0" encoding="utf-8" standalone="no"?>
        <problem revision="3" short-name="twice">
          <names><name language="russian" value="Дважды"/><name language="english" value="Twice &amp; more"/></names>
          <statements><statement language="english" path="statements/english/problem.tex" type="application/x-tex"/></statements>
          <judging input-file="" output-file="" run-count="1">
            <testset name="tests">
              <time-limit>1500</time-limit>
              <memory-limit>134217728</memory-limit>
              <test-count>5</test-count>
              <input-path-pattern>tests/%02d</input-path-pattern>
              <answer-path-pattern>tests/%02d.a</answer-path-pattern>
              <tests>
                <test group="0" method="manual" points="0.0" sample="true"/>
                <test cmd="gen 2" group="easy" method="generated" points="10.0"/>
                <test cmd="gen 3" group="easy" method="generated" points="30.0"/>
                <test cmd="many 10" from-file="4" group="hard" method="generated" points="60.0"/>
                <test cmd="many 10" from-file="5" group="hard" method="generated" points="0.0"/>
              </tests>
              <groups>
                <group name="0" points="0.0" points-policy="complete-group"/>
                <group name="easy" points-policy="each-test"/>
                <group name="hard" points="60.0" points-policy="complete-group"><dependencies><dependency group="0"/></dependencies></group>
              </groups>
            </testset>
          </judging>
          <files>
            <resources><file path="files/testlib.h"/><file path="files/same.h"/></resources>
            <executables>
              <executable><source path="files/gen.pys3" type="python.3"/></executable>
              <executable><source path="files/many.py" type="python.3"/></executable>
            </executables>
          </files>
          <assets>
            <checker name="std::ncmp.cpp" type="testlib"><source path="files/check.cpp" type="cpp.g++17"/></checker>
            <validators><validator><source path="files/val.py" type="python.3"/></validator></validators>
            <solutions>
              <solution tag="main"><source path="solutions/main.py" type="python.3"/></solution>
              <solution tag="wrong-answer"><source path="solutions/wrong.py" type="python.3"/></solution>
              <solution tag="accepted"><source path="solutions/old.py" type="python.2"/></solution>
            </solutions>
          </assets>
        </problem>
        """;

    private MadePackage() {}

    /** {@code changes} are texts of problem.xml and what replaces them, in turn. */
    static Path write(Path folder, String... changes) {
        String xml = XML;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(xml).contains(changes[i]);
            xml = xml.replace(changes[i], changes[i + 1]);
        }
        return Fixtures.write(
                folder,
                "problem.xml",
                xml,
                "tests/01",
                "1\r\n",
                "files/testlib.h",
                "#include <stdio.h>\n",
                "files/same.h",
                "int number(char *file) { int n = -1; fscanf(fopen(file, \"r\"), \"%d\", &n); return n; }\n",
                "files/check.cpp",
                "#include \"testlib.h\"\n#include \"same.h\"\nint main(int, char **v) { return number(v[2]) != number(v[3]); }\n",
                "files/gen.pys3",
                "import sys\nprint(*sys.argv[1:])",
                "files/many.py",
                "import sys\nfor i in 4, 5: print(int(sys.argv[1]) + i, file=open('0%d' % i, 'w'))",
                "files/val.py",
                "import sys\nassert sys.argv[1:4] == ['--testset', 'tests', '--group']\nassert int(input()) <= {'0': 1, 'easy': 3, 'hard': 15}[sys.argv[4]]",
                "solutions/main.py",
                "print(2 * int(input()))",
                "solutions/wrong.py",
                wrongOn(15),
                "solutions/old.py",
                "print 2 * input()",
                "statements/english/problem.tex",
                """
\\begin{problem}{Twice {\\bf x}}{standard input}{standard output}{1 second}{128 megabytes}
Double \\t{n}.
\\InputFile
$n$
\\Example
\\begin{example}
\\exmpfile{example.01}{example.01.a}%
\\end{example}
\\end{problem}
""");
    }

    static String wrongOn(int input) {
        return "n = int(input())\nprint(0 if n == " + input + " else 2 * n)";
    }
}
