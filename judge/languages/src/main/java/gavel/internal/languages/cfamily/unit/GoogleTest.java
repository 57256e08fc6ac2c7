package gavel.internal.languages.cfamily.unit;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.overlay.Survey;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** GoogleTest and its mocks: the sources that a project carries, or else the system's. */
public final class GoogleTest extends NativeFramework {
    private static final Pattern PLAIN_TEST =
            Pattern.compile("\\bTEST(?:_F)?\\s*+\\(\\s*+(\\w++)\\s*+,\\s*+(\\w++)\\s*+\\)");
    private static final String GLUE = "gavel-googletest.cpp";

    public GoogleTest() {
        super("GoogleTest", CPP, "g(?:test|mock)[\\w-]*\\.h", "\\b(TYPED_)?TEST(_[FP])?\\s*+\\(");
    }

    @Override
    Set<String> carried(Survey project) {
        List<String> roots = sources(project.paths()).stream()
                .map(source -> Sources.folderOf(source).replaceFirst("(src|gtest)/$", ""))
                .toList();
        return project.code().stream()
                .filter(path -> FileNames.last(path).matches("g(test|mock).*")
                        && !FileNames.last(path).contains("main"))
                .filter(path ->
                        roots.stream().anyMatch(root -> path.startsWith(root) && !path.startsWith(root + "test/")))
                .collect(Collectors.toSet());
    }

    private static List<String> sources(Collection<String> paths) {
        return Stream.of("gtest-all.cc", "gmock-all.cc")
                .flatMap(name -> find(paths, name).stream())
                .toList();
    }

    @Override
    Kit kit(Set<String> carried) {
        if (carried.isEmpty() && !isInstalled("gtest/gtest.h")) {
            throw new JudgeFailure(
                    "GoogleTest is not installed here. Install it (sudo apt-get install libgtest-dev libgmock-dev).");
        }
        return new Kit(
                Map.of(GLUE, resource(GLUE)),
                Stream.concat(Stream.of(GLUE), sources(carried).stream()).toList(),
                List.of(),
                !carried.isEmpty()
                        ? List.of()
                        : isInstalled("gmock/gmock.h") ? List.of("-lgmock", "-lgtest") : List.of("-lgtest"));
    }

    @Override
    Optional<List<DescribedTest>> read(String code) {
        return code.contains("TEST_P") || code.contains("TYPED_TEST")
                ? Optional.empty()
                : Optional.of(PLAIN_TEST
                        .matcher(code)
                        .results()
                        .map(found -> found.group(1) + "." + found.group(2))
                        .filter(id -> !id.contains("DISABLED_"))
                        .map(id -> DescribedTest.named(id, id))
                        .toList());
    }
}
