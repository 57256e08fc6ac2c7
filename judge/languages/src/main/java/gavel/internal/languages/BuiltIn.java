package gavel.internal.languages;

import gavel.internal.judge.compile.LanguageSupport;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.language.Languages;
import gavel.internal.languages.cfamily.NativeSupport;
import gavel.internal.languages.command.CommandBuilder;
import gavel.internal.languages.command.CommandSupport;
import gavel.internal.languages.command.ScriptSupport;
import gavel.internal.languages.junit.Junit;
import gavel.internal.languages.jvm.JvmSupport;
import gavel.internal.languages.python.PythonSupport;
import java.util.List;

/** The one place at which language families and test frameworks are registered. */
public final class BuiltIn {
    public static final List<TestFramework> FRAMEWORKS = List.of(new Junit());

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
