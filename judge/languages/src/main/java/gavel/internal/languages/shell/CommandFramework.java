package gavel.internal.languages.shell;

import com.google.common.io.ByteSource;
import gavel.internal.base.json.Json;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.problem.TestFinder;
import gavel.internal.problem.UnitTests;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Any command line as a test. It passes by its exit status, or has a row for each test in the report that it writes. */
public final class CommandFramework extends ShellFramework {
    public CommandFramework(List<? extends TestFinder> others) {
        super(others);
    }

    @Override
    public String name() {
        return "command";
    }

    @Override
    public String title() {
        return "command";
    }

    @Override
    public boolean takesCommand() {
        return true;
    }

    @Override
    public boolean isTest(String path, ByteSource content) {
        return false;
    }

    @Override
    public Optional<String> otherFrameworkOf(String path, ByteSource content) {
        return OtherFrameworks.of(path, content);
    }

    @Override
    List<String> commands(Survey project, List<String> settings, List<String> warnings) {
        UnitTests.Script script = Objects.requireNonNull(project.declared().script());
        settings.add(Json.text(script));
        return List.of(script.command());
    }

    @Override
    protected LaidTests open(World part, Host host) {
        return new CommandTests(settings(part, UnitTests.Script.class), part, host);
    }
}
