package gavel.internal.languages.shell;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.judge.unit.World;
import gavel.internal.language.LanguageKeys;
import gavel.internal.language.Languages;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.Roles;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.languages.overlay.UsualNames;
import gavel.internal.problem.TestFinder;
import gavel.internal.program.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tests that are command lines of the teacher's. They run in the project, where the teacher's files win over the student's. */
abstract class ShellFramework extends OverlayFramework {
    private static final Pattern SCRIPT =
            Pattern.compile("sh|bash|pl|rb|sql|s|asm|hs|ml|r|m|rkt|scm|lisp|lua|php|ts|cs|scala|swift|v|y|l|awk");
    private static final Pattern CHECK = Pattern.compile(
            "(?i)(check|checker|grade|driver|runner|verify|lint|style|conftest)\\.\\w+|.*(check|grade|run|verify|lint|style|setup|build).*\\.(sh|bash)");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?<![\\w/.$*%)}-])(?:\\./)?(\\w[\\w/-]{0,200}\\.[A-Za-z+]{1,5})(?![\\w.(])");
    private static final Pattern ENTERING = Pattern.compile("\\bcd (?:\\./)?([\\w-]++(?:/[\\w-]++)*+)");
    /** By these a tool would run the student's code in place of its own, or take the student's settings. */
    private static final Pattern STEERING = Pattern.compile(
            "(.*/)?(conftest|sitecustomize|usercustomize|_?pytest|unittest|doctest|ruff|flake8|pylint|mypy)(\\.py|/.*)|.*\\.(pth|xml|tap)");

    private final List<? extends TestFinder> others;

    /** The tests of the other frameworks are the teacher's here too. */
    ShellFramework(List<? extends TestFinder> others) {
        this.others = others;
    }

    /** The command lines, and what has to be remembered of them. */
    abstract List<String> commands(Survey project, List<String> settings, List<String> warnings);

    /** What {@link #commands} had to remember. */
    static <T> T settings(World part, Class<T> type) {
        try {
            return Json.read(part.word(PartNote.SETTINGS), type);
        } catch (IOException e) {
            throw new JudgeFailure("Reading the cache", e);
        }
    }

    @Override
    public final String language() {
        return "";
    }

    /** A command may have to compile. */
    @Override
    public final Limits usualLimits() {
        return Limits.OWN.withOutput(Limits.DEFAULT.output());
    }

    @Override
    protected final boolean isCode(String path, Languages languages) {
        return languages.isOwnOfAny(path)
                || SCRIPT.matcher(FileNames.extension(path)).matches();
    }

    /** make takes a file that is named like a target for that target, done. */
    @Override
    protected final boolean takes(String path, ByteSource content) {
        return FileNames.last(path).contains(".")
                && !STEERING.matcher(path).matches()
                && !UsualNames.isBuildFile(path)
                && !UsualNames.isOutput(path, content);
    }

    @Override
    protected final boolean onlyDeclares(String path, ByteSource content) {
        return text(content).isBlank()
                || (FileNames.extension(path).matches("h|hpp")
                        && !text(content).replaceAll("\\s", "").contains("){"));
    }

    @Override
    protected final Roles sort(Survey project) {
        List<String> settings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        String commands = String.join("\n", commands(project, settings, warnings));
        Languages languages = project.host().toolchains().languages();
        Set<String> checks =
                project.code().stream().filter(path -> isCheck(project, path)).collect(toCollection(TreeSet::new));
        Set<String> own = new TreeSet<>(Sets.difference(Set.copyOf(project.code()), checks));
        Set<String> wanted = new TreeSet<>(named(commands, "", project, languages));
        project.paths().stream()
                .filter(path -> FileNames.last(path).matches("(?i)(gnu)?makefile|cmakelists\\.txt|.*\\.sh"))
                .forEach(path -> wanted.addAll(named(
                        project.text(path).replaceAll("(?m)#.*", ""), Sources.folderOf(path), project, languages)));
        Mentions mentions = project.mentionsOf(Sets.difference(project.paths(), own));
        mentions.add(commands);
        if (!wanted.isEmpty() || own.stream().anyMatch(path -> !UsualNames.isOfASolution(FileNames.stem(path)))) {
            own.removeIf(path -> UsualNames.isOfASolution(FileNames.stem(path)) && !mentions.has(FileNames.stem(path)));
        }
        // Beside other work, a program of its own may be the driver that tests it, unless the tests name it.
        Set<String> programs = new TreeSet<>(Sets.filter(
                own,
                path -> FileNames.extension(path).matches("sh|bash")
                        || languages
                                .of(path)
                                .filter(language -> language.finding(LanguageKeys.MAIN_FUNCTION)
                                        .test(project.text(path)))
                                .isPresent()));
        Mentions tested = project.mentionsOf(
                Sets.filter(checks, path -> languages.of(path).isPresent()));
        programs.removeIf(path -> !FileNames.stem(path).equalsIgnoreCase("main")
                && tested.has(FileNames.stem(path))
                && !commands.contains(FileNames.last(path)));
        boolean hasOtherWork = !wanted.isEmpty()
                || own.stream()
                        .anyMatch(path ->
                                !programs.contains(path) && !project.text(path).isBlank());
        Set<String> unsure = hasOtherWork ? programs : Set.of();
        own.removeAll(unsure);
        return new Roles(Map.of(), checks, own, unsure, wanted, Map.of(PartNote.SETTINGS, settings), warnings);
    }

    private boolean isCheck(Survey project, String path) {
        return project.firm().contains(path)
                || UsualNames.isOfTests(path)
                || CHECK.matcher(FileNames.last(path)).matches()
                || FileNames.last(path).matches("catch.*\\.[ch]pp|unity.*\\.[ch]|doctest\\.h")
                || others.stream()
                        .anyMatch(
                                finder -> !finder.name().equals("doctest") && finder.isTest(path, project.file(path)));
    }

    /** The folder that the start of a line has gone into, with its slash; mostly empty. */
    private static String enteredBy(String start) {
        return ENTERING.matcher(start)
                .results()
                .map(found -> found.group(1) + "/")
                .collect(Collectors.joining());
    }

    /** The files of code that a text names, and that the project lacks. */
    private List<String> named(String text, String folder, Survey project, Languages languages) {
        return text.lines()
                .flatMap(line -> FILE_NAME
                        .matcher(line)
                        .results()
                        .map(found -> enteredBy(line.substring(0, found.start())) + found.group(1)))
                .filter(name -> languages.isOwnOfAny(name) || name.endsWith(".sh"))
                .filter(name -> project.paths().stream()
                        .noneMatch(path -> FileNames.last(path).equals(FileNames.last(name))))
                .filter(name -> !UsualNames.isOfTests(name) && !UsualNames.isOfASolution(name))
                .map(name -> (UsualNames.isOfTests(folder) ? "" : folder) + name)
                .limit(100)
                .toList();
    }
}
