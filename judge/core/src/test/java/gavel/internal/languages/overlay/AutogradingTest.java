package gavel.internal.languages.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.result.Result;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AutogradingTest extends FrameworkContract {
    @Override
    String[] project() {
        return new String[] {
            ".github/classroom/autograding.json",
            """
            {"tests": [
              {"name": "first", "setup": "sudo -H pip3 install nothing && echo 10 > ten", "run": "python3 tests/ask.py first < ten", "output": "11", "comparison": "exact", "points": 2},
              {"name": "second", "run": "python3 tests/ask.py second", "input": "20", "output": "^21$", "comparison": "regex", "points": 2},
              {"name": "third", "run": "test -f ten && python3 tests/ask.py third", "input": "30", "output": "1", "comparison": "included", "points": 2}
            ]}""",
            "tests/ask.py",
            "import sys\nsys.path.append('.')\nimport work\nprint(getattr(work, sys.argv[1])(int(input())))",
            "work.py",
            "pass"
        };
    }

    @Override
    String file() {
        return "work.py";
    }

    @Test
    void itsPointsHoldAlsoFromAZip() throws IOException {
        Path zip = folder.resolve("lab.zip");
        Jars.write(zip, GivenFiles.whole(course.project));
        Path work = Fixtures.write(folder.resolve("mine"), file(), source(Fault.WRONG.python));
        Result result = Fixtures.judge(Fixtures.ENGINE, Fixtures.problem(zip), work);
        assertThat(Result.points(result.score()) + "/" + Result.points(result.maxScore()))
                .isEqualTo("4/6");
    }

    @Test
    void aMissingToolIsNoticedAlsoWhereTheStatusHidesIt() {
        Fixtures.write(
                course.project,
                project()[0],
                "{\"tests\": [{\"run\": \"no-such-tool work.py || echo NO\", \"output\": \"OK\"}]}");
        assertThatThrownBy(() -> judge(Fault.NONE)).hasMessageContaining("needs no-such-tool");
    }

    @Test
    void aFileThatIsNoJsonIsRefusedWithItsName() {
        Fixtures.write(course.project, project()[0], "{\"tests\": [{\"run\": ");
        assertThatThrownBy(() -> judge(Fault.NONE)).hasMessageContaining("autograding.json is no JSON");
    }
}
