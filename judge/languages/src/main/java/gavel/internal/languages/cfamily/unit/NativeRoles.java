package gavel.internal.languages.cfamily.unit;

import com.google.common.collect.Sets;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.PartNote;
import gavel.internal.languages.overlay.Roles;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.languages.overlay.UsualNames;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts a project's C and C++ into the framework, the tests with their helpers, and the work. Its build files are read, and never run. */
final class NativeRoles {
    private static final Pattern PROCESSES =
            Pattern.compile("\\b(v?fork|system|popen|posix_spawnp?)\\s*+\\(|_(DEATH|EXIT)\\w*+\\s*+\\(");
    private static final Pattern STANDARD =
            Pattern.compile("(?:-std=(?:c|gnu)\\+\\+|CXX_STANDARD\\s++|cxx_std_)(11|14|17|20|23|2a)");
    private static final Pattern DEFINITION =
            Pattern.compile("(?<![\\w-])-D(?!NDEBUG|CMAKE_|main\\b)\\w++(=[\\w.]++)?(?=[\\s)\"]|$)");
    /** The lines of a Makefile or of CMake that hold for every target. */
    private static final Pattern FLAGS =
            Pattern.compile("(?m)^(\\w*+\\h*+[:+?]?=.*|(?i:add_definitions|add_compile_options|set)\\h*+\\(.*)");

    private static final Pattern LIBRARY =
            Pattern.compile("(?<![\\w-])-l(?!g(?:test|mock)|[Cc]atch|unity|gcov)(\\w++)");

    private NativeRoles() {}

    static Roles of(NativeFramework framework, Survey project) {
        Set<String> carried = framework.carried(project);
        try {
            framework.kit(carried);
        } catch (JudgeFailure e) {
            throw project.refusal(String.valueOf(e.getMessage()));
        }
        Set<String> entries = framework.entries(project);
        Set<String> secret = new TreeSet<>(carried);
        Set<String> own = new TreeSet<>();
        for (String path : Sets.difference(Set.copyOf(project.code()), carried)) {
            String text = project.text(path);
            if (project.tests().contains(path)) {
                if (entries.contains(path) || entries.stream().anyMatch(entry -> isRunnerOnly(project.text(entry)))) {
                    secret.add(path);
                }
            } else if (NativeFramework.isCarried(path)
                    || project.firm().contains(path)
                    || UsualNames.isOfTests(path)
                    || framework.includesIt(text)) {
                boolean isUnused = framework.isTest(path, project.file(path))
                        || text.contains("CATCH_CONFIG_MAIN")
                        || (NativeFramework.isCarried(path)
                                && path.matches("(?i).*(g(oogle)?(test|mock)|catch|unity|tests?/|examples?/).*"));
                if (!isUnused || project.firm().contains(path)) {
                    secret.add(path);
                }
            } else {
                own.add(path);
            }
        }
        Set<String> wanted = new TreeSet<>();
        Sets.difference(Sets.union(secret, own), carried)
                .forEach(path -> wanted.addAll(wishes(framework, project, path)));
        // Beside other work, a file that is named like a solution must not be linked in its place.
        Set<String> solutions = Set.copyOf(Sets.filter(own, path -> UsualNames.isOfASolution(FileNames.stem(path))));
        String testsText = String.join("\n", entries.stream().map(project::text).toList());
        if (!wanted.isEmpty()
                || own.stream().anyMatch(path -> !solutions.contains(path) && NativeFramework.isSource(path))) {
            solutions.stream()
                    .filter(path -> !testsText.contains(FileNames.stem(path) + "."))
                    .forEach(own::remove);
        }
        boolean processes = Stream.concat(
                        Sets.difference(Sets.union(secret, own), carried).stream()
                                .map(project::text),
                        project.otherVersions().stream())
                .anyMatch(PROCESSES.asPredicate());
        return new Roles(
                project.files(secret),
                Set.of(),
                own,
                Set.of(),
                wanted,
                Map.of(
                        PartNote.ENTRIES,
                        entries,
                        PartNote.LIBRARIES,
                        new TreeSet<>(carried),
                        PartNote.PROCESSES,
                        processes ? List.of("yes") : List.of(),
                        PartNote.SETTINGS,
                        flags(project)),
                List.of());
    }

    private static boolean isRunnerOnly(String text) {
        return NativeFramework.hasMain(text) && text.contains("RUN_TEST");
    }

    /** The files that this one includes in quotes, and that neither the project nor the system has. */
    private static List<String> wishes(NativeFramework framework, Survey project, String path) {
        String folder = Sources.folderOf(path);
        return Translation.INCLUDE
                .matcher(PlainCode.withoutComments(project.text(path)))
                .results()
                .filter(found -> found.group(1).equals("\"") && !framework.includesIt(found.group()))
                .map(found -> found.group(2))
                .filter(name -> NativeFramework.isCode(name) && !NativeFramework.isInstalled(name))
                .filter(name -> NativeFramework.find(project.paths(), FileNames.last(name))
                        .isEmpty())
                .map(name -> name.startsWith(".") || !UsualNames.isOfTests(folder) ? folder + name : name)
                .map(name -> com.google.common.io.Files.simplifyPath(name).replaceFirst("^(\\.\\./|/)+", ""))
                .toList();
    }

    /** The standard of C++, the macros, the optimisation and the installed libraries that the build files name. */
    private static List<String> flags(Survey project) {
        String build = String.join(
                        "\n",
                        project.paths().stream()
                                .filter(path -> UsualNames.isBuildFile(path) && !NativeFramework.isCarried(path))
                                .map(project::text)
                                .toList())
                .replaceAll("(?m)#.*", "");
        String settings = String.join(
                "\n", FLAGS.matcher(build).results().map(MatchResult::group).toList());
        List<String> flags = new ArrayList<>();
        // The frameworks themselves need C++14.
        STANDARD.matcher(build)
                .results()
                .map(found -> found.group(1).replace("2a", "20").replace("11", "14"))
                .max(Comparator.naturalOrder())
                .ifPresent(year -> flags.add("-std=gnu++" + year));
        DEFINITION
                .matcher(settings)
                .results()
                .map(MatchResult::group)
                .distinct()
                .forEach(flags::add);
        if (Pattern.compile("-O[123s]\\b|\\bRelease\\b").matcher(settings).find()) {
            flags.add("-O2");
        }
        LIBRARY.matcher(build)
                .results()
                .filter(found -> hasLibrary(found.group(1)))
                .map(MatchResult::group)
                .distinct()
                .forEach(flags::add);
        return flags;
    }

    private static boolean hasLibrary(String name) {
        return Stream.of(Objects.requireNonNullElse(new File("/usr/lib").listFiles(), new File[0]))
                .anyMatch(folder -> new File(folder, "lib" + name + ".so").exists());
    }
}
