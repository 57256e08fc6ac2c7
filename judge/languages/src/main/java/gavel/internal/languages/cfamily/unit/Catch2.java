package gavel.internal.languages.cfamily.unit;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.languages.overlay.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Catch in its versions 1 to 3: the single header or the amalgamated files that a project carries, or else the system's. */
public final class Catch2 extends NativeFramework {
    private static final Pattern CONFIG = Pattern.compile("(?m)^\\h*+#\\h*+define\\h++CATCH_CONFIG_(MAIN|RUNNER)\\b.*");
    private static final Pattern PLAIN_TEST = Pattern.compile(
            "\\b(TEST_CASE|SCENARIO)\\s*+\\(\\s*+\"([^\"\\\\]++)\"\\s*+(?:,\\s*+\"([^\"]*+)\"\\s*+)?\\)");
    private static final Pattern ANY_TEST = Pattern.compile("(TEST_CASE|SCENARIO)\\w*+\\s*+\\(");
    private static final String GLUE = "gavel-catch2.cpp";

    /** Tests that were written for version 3 mostly compile with version 2, given these. */
    private static final String NEWER_NAMES = """
            #if CATCH_VERSION_MAJOR == 2
            namespace Catch {
            using Detail::Approx;
            namespace Matchers {
            inline StdString::ContainsMatcher ContainsSubstring(std::string const &text) { return Contains(text); }
            }
            }
            #endif
            """;

    public Catch2() {
        super("Catch2", CPP, "catch[\\w-]*\\.h(?:pp)?", "\\b\\w*(TEST_CASE|SCENARIO)\\w*+\\s*+\\(");
    }

    @Override
    Set<String> carried(Survey project) {
        return Stream.of("catch.hpp", "catch_amalgamated.hpp", "catch_amalgamated.cpp")
                .flatMap(name -> find(project.paths(), name).stream())
                .collect(Collectors.toSet());
    }

    @Override
    Kit kit(Set<String> carried) {
        Optional<String> amalgamated = find(carried, "catch_amalgamated.cpp");
        boolean isLibrary = carried.isEmpty() && isInstalled("catch2/catch_all.hpp");
        if (carried.isEmpty() && !isLibrary && !isInstalled("catch2/catch.hpp")) {
            throw new JudgeFailure("Catch2 is not installed here. Install it (sudo apt-get install catch2).");
        }
        String header = amalgamated
                .flatMap(any -> find(carried, "catch_amalgamated.hpp"))
                .or(() -> find(carried, "catch.hpp"))
                .map(path -> '"' + path + '"')
                .orElse(isLibrary ? "<catch2/catch_all.hpp>" : "<catch2/catch.hpp>");
        return new Kit(
                Map.of(
                        GLUE,
                        resource(GLUE),
                        "gavel-catch.hpp",
                        "#pragma once\n#include " + header + "\n" + NEWER_NAMES,
                        "gavel-catch-source.hpp",
                        amalgamated.map(path -> "#include \"" + path + "\"\n").orElse("")),
                List.of(GLUE),
                List.of(),
                isLibrary ? List.of("-lCatch2") : List.of());
    }

    /** Catch's own code is compiled once, and not with the tests that ask for it. */
    @Override
    String mended(String text) {
        return header().matcher(CONFIG.matcher(text).replaceAll("")).replaceAll("#include \"gavel-catch.hpp\"");
    }

    @Override
    Optional<List<DescribedTest>> read(String code) {
        List<MatchResult> plain = PLAIN_TEST.matcher(code).results().toList();
        return plain.size() < ANY_TEST.matcher(code).results().count()
                ? Optional.empty()
                : Optional.of(plain.stream()
                        .filter(found -> !String.valueOf(found.group(3)).matches(".*\\[(\\.|!hide).*"))
                        .map(found -> (found.group(1).equals("SCENARIO") ? "Scenario: " : "") + found.group(2))
                        .distinct()
                        .map(name -> DescribedTest.named(name + "#1", name))
                        .toList());
    }
}
