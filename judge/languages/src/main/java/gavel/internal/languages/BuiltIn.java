package gavel.internal.languages;

import com.google.common.collect.Streams;
import gavel.internal.judge.compile.LanguageSupport;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.language.Languages;
import gavel.internal.languages.cfamily.NativeSupport;
import gavel.internal.languages.cfamily.unit.Catch2;
import gavel.internal.languages.cfamily.unit.GoogleTest;
import gavel.internal.languages.cfamily.unit.Unity;
import gavel.internal.languages.command.CommandBuilder;
import gavel.internal.languages.command.CommandSupport;
import gavel.internal.languages.command.ScriptSupport;
import gavel.internal.languages.junit.Junit;
import gavel.internal.languages.jvm.JvmSupport;
import gavel.internal.languages.python.PythonSupport;
import gavel.internal.languages.python.unit.PythonFramework;
import gavel.internal.languages.shell.Autograding;
import gavel.internal.languages.shell.CommandFramework;
import java.util.List;
import java.util.stream.Stream;

/** The one place at which language families and test frameworks are registered. */
public final class BuiltIn {
    private static final TestFramework JUNIT = new Junit();
    private static final List<TestFramework> OTHERS = List.of(
            new GoogleTest(),
            new Catch2(),
            new Unity(),
            PythonFramework.PYTEST_TESTS,
            PythonFramework.UNITTEST_TESTS,
            PythonFramework.DOCTESTS);

    /** A folder's tests are those of the first that finds any. GitHub Classroom's own way to run JUnit needs the network. */
    public static final List<TestFramework> FRAMEWORKS = Streams.concat(
                    Stream.of(JUNIT, new Autograding(OTHERS)), OTHERS.stream(), Stream.of(new CommandFramework(OTHERS)))
            .toList();

    private BuiltIn() {}

    /** The caller closes the families. Their languages are listed to users in this order. */
    public static Toolchains toolchains(Machine machine) {
        CommandBuilder commands = new CommandBuilder(machine);
        JvmSupport jvm = new JvmSupport(machine, commands);
        List<LanguageSupport> families = List.of(
                jvm,
                new NativeSupport(machine, commands),
                new PythonSupport(machine, commands),
                new CommandSupport(machine, commands),
                new ScriptSupport(machine, commands, jvm::folders));
        return new Toolchains(new Languages(families, machine.environment()), families);
    }
}
