package gavel.internal.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.engine.Engine;
import gavel.internal.engine.Parts;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.judge.result.Result;
import gavel.internal.languages.Sums;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of several scripts is the program, and how it is started. */
@Tag("sandbox")
class ScriptProjectTest {
    private static final String PLUS = "def plus(a, b):\n    return a + b\n";
    private static final String USE = "print(plus(*map(int, input().split())))\n";
    private static final String GUARDED = PLUS + "if __name__ == '__main__':\n    " + USE;

    @TempDir
    Path folder;

    private Sums sums;

    @BeforeEach
    void writeProblem() {
        sums = new Sums(folder, Fixtures.ENGINE);
    }

    private static List<String> candidates(@Nullable String entry, String... pathsAndTexts) throws Rejected {
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
        }
        try (Bundle bundle = Bundle.of("hw", files)) {
            return Parts.candidates(entry == null ? bundle : bundle.startingAt(entry)).stream()
                    .map(Candidate::name)
                    .toList();
        }
    }

    @Test
    void importsDecideAndNotCommentsOrStrings() throws Rejected {
        assertThat(candidates(
                        null,
                        "run.py",
                        "import os, maths as m\nplus = m.plus\n" + USE,
                        "maths.py",
                        "'''\nimport run\n'''\n# import run\n" + PLUS))
                .containsExactly("run.py");
    }

    @Test
    void testsAndInstallersAreNoCandidates() throws Rejected {
        assertThat(candidates(
                        null,
                        "calc.py",
                        GUARDED,
                        "tests/calc_test.py",
                        "import calc\ndef test_plus():\n    assert calc.plus(1, 1) == 2\n",
                        "checks.py",
                        "import sys, io\nfrom unittest import main\nsys.stdin = io.StringIO()\nmain()\n",
                        "conftest.py",
                        "print()\n",
                        "setup.py",
                        "from setuptools import setup\nsetup()\n"))
                .containsExactly("calc.py");
        assertThat(candidates(
                        null,
                        "test.py",
                        "from maths import plus\ndef test_case():\n    " + USE + "test_case()\n",
                        "maths.py",
                        PLUS))
                .containsExactly("test.py");
    }

    @Test
    void aProgramMayHoldItsOwnTests() throws Rejected {
        assertThat(candidates(
                        null,
                        "calc.py",
                        "import unittest, ask\nprint(sum(ask.numbers()))\n",
                        "ask.py",
                        "def numbers():\n    return map(int, input().split())\n"))
                .containsExactly("calc.py");
    }

    @Test
    void theProblemMayNameTheFileToStart() throws Rejected {
        assertThat(candidates("driver.py", "hw/main.py", GUARDED, "hw/driver.py", "print()\n"))
                .containsExactly("driver.py");
    }

    @Test
    void theNameMainDoesNotChoose() {
        assertThat(sums.accepted("main.py", "print('input()')\n", "calc.py", GUARDED))
                .contains("calc.py was started");
        assertThat(sums.accepted("main.py", "print(input())\n", "calc.py", GUARDED))
                .contains("calc.py was started, because it does best on the samples");
    }

    @Test
    void aProgramThatAnotherImportsMayStillBeTheOne() {
        assertThat(sums.accepted("calc.py", GUARDED, "plot.py", "import calc\nprint(calc.plus(0, 0))\n"))
                .contains("calc.py was started");
    }

    @Test
    void aBrokenFileIsLeftOutUnlessItMayBeTheProgram() {
        assertThat(sums.refused("sum.py", GUARDED + ")", "sum_old.py", GUARDED))
                .contains("It is not clear", "sum.py", "SyntaxError");
        assertThat(sums.accepted(
                        "calc.py",
                        GUARDED,
                        "main.py",
                        "import calc\nprint 'x'\n",
                        "try.py",
                        "#!/usr/bin/python2\nprint(raw_input())\n"))
                .contains("as not compiling: main.py", "calc.py was started");
        assertThat(sums.refused("calc.py", GUARDED + ")", "main.py", "print('Hi')\n"))
                .contains("calc.py", "SyntaxError");
    }

    @Test
    void modulesAreFoundAsAnIdeOrPythonDashMWould() {
        sums.accepted(
                "go.py",
                "from lib.maths import (\n    plus,\n)\n" + USE,
                "lib/__init__.py",
                "",
                "lib/maths.py",
                "from .deep import plus\n",
                "lib/deep.py",
                PLUS);
        sums.accepted("src/go.py", "from src.maths import plus\n" + USE, "src/maths.py", PLUS);
        sums.accepted(
                "app/go.py",
                "import random\nfrom maths import plus\nrandom.seed(1)\n" + USE,
                "lib/maths.py",
                PLUS,
                "lib/random.py",
                "");
        sums.accepted(
                "calc/__main__.py",
                "from .calc import plus\nif __name__ == '__main__':\n    " + USE,
                "calc/__init__.py",
                "",
                "calc/calc.py",
                PLUS);
        assertThat(Fixtures.words(
                        sums.expect(Verdict.RTE, "go.py", "from . import maths\ninput()\n1 / 0\n", "maths.py", PLUS)))
                .contains("ZeroDivisionError at homework/go.py:3");
    }

    @ParameterizedTest
    @CsvSource({
        "latin-1, ISO-8859-1, \u00e9",
        "cp1251, windows-1251, \u0436",
        "gbk, GBK, \u4e2d",
        "shift_jis, Shift_JIS, \u8868",
        "mac_roman, x-MacRoman, \u00e9",
        "utf-8, windows-1252, \u20ac",
        "mbcs, windows-1252, \u00e9",
        "ascii, UTF-8, \u00e9",
        "utf-16, UTF-16, \u0436"
    })
    void theCodingLineIsHonouredUnlessItIsFalse(String declared, String saved, char letter) throws IOException {
        String source = "#!/usr/bin/python3\r\n# -*- coding: " + declared + " -*-\r\nassert ord('" + letter + "') == "
                + (int) letter + "\r\n" + GUARDED;
        Result result = sums.judge(Files.write(folder.resolve("a.py"), source.getBytes(Charset.forName(saved))));
        assertThat(result.verdict()).as(Fixtures.words(result)).isEqualTo(Verdict.AC);
    }

    @Test
    void aUsersLanguageHasCandidatesOnlyIfItSaysHowProgramsRead() {
        String shell = "shell: {extensions: [sh], entry: [main.sh], run: 'sh {main}'";
        String[] files = {"main.sh", "echo hello", "sum.sh", "read a b; echo $((a + b))"};
        try (Engine engine = Sums.engine(folder, shell + "}")) {
            new Sums(folder, engine).expect(Verdict.WA, files);
        }
        try (Engine engine = Sums.engine(folder, shell + ", reads-input: [read]}")) {
            assertThat(new Sums(folder, engine).accepted(files)).contains("sum.sh was started");
        }
    }
}
