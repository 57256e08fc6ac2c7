package gavel.internal.problem.kattis;

import gavel.internal.base.text.FileNames;
import gavel.internal.problem.SampleDisplay;
import gavel.internal.problem.TestSpec;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a package wants shown in place of its samples' inputs and answers. */
record SampleFiles(PackageFolder files, TestList tests) {
    private static final Pattern DISPLAY = Pattern.compile("(.+)\\.(?:interaction|(?:in|ans)\\.statement)");

    /**
     * Returns what to show for each sample, by its name. Such files without an input are a sample that is shown and
     * never run.
     */
    Map<String, SampleDisplay> displays(List<TestSpec> samples) {
        Set<String> names = new HashSet<>();
        samples.forEach(sample -> names.add(sample.name()));
        for (Path file : files.children(files.resolve("data/sample"))) {
            Matcher display = DISPLAY.matcher(FileNames.of(file));
            if (display.matches()) {
                names.add(display.group(1));
            }
        }
        Map<String, SampleDisplay> displays = new TreeMap<>();
        for (String name : names) {
            displays.put(
                    name,
                    new SampleDisplay(
                            first(name + ".in.statement"),
                            first(name + ".ans.statement", name + ".out"),
                            first(name + ".interaction"),
                            !tests.withholdsFeedback("sample/" + name)));
        }
        return displays;
    }

    /**
     * Returns the first of these files that exists. A broken link is refused: passing over it would show the file that
     * it should hide.
     */
    private @Nullable Path first(String... names) {
        return Stream.of(names)
                .map(name -> files.resolve("data/sample/" + name))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file))
                .findFirst()
                .map(files::inside)
                .orElse(null);
    }
}
