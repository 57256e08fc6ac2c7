package gavel.internal.problem;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the value of {@code checker}. */
final class CheckerYaml {
    private CheckerYaml() {}

    static Checking read(Node node, YamlPaths paths) {
        if (node.isText()) {
            if (!FileNames.extension(node.text()).isEmpty()) {
                throw node.mistake(
                        "write the checker as exact, tolerance, {tolerance: 1e-6} or {program: Checker.java}.");
            }
            return node.oneOf("exact", "tolerance").equals("exact") ? new Checking.Exact() : Checking.Tolerance.DEFAULT;
        }
        if (node.only("tolerance", "program", "testlib").entries().size() != 1) {
            throw node.mistake(
                    "a checker is one of {tolerance: 1e-6}, {program: Checker.java} and {testlib: check.cpp}.");
        }
        if (node.find("testlib").isPresent()) {
            Path source = paths.file(node.get("testlib", ""));
            return new Checking.Testlib(
                    source,
                    Stream.of(
                                    source.resolveSibling("testlib.h"),
                                    paths.folder().resolve("testlib.h"),
                                    paths.folder().resolve("files/testlib.h"))
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow(() -> node.mistake(
                                    "there is no testlib.h. Put yours beside " + FileNames.of(source) + ".")));
        }
        Optional<Node> tolerance = node.find("tolerance");
        return tolerance.isPresent()
                ? tolerance.get().as(Checking.Tolerance::parse)
                : new Checking.Own(paths.file(node.get("program", "")));
    }
}
