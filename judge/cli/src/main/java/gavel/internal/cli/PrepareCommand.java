package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import gavel.internal.base.cache.Scratch;
import gavel.internal.program.Jars;
import gavel.internal.service.GavelService;
import gavel.internal.submission.Bundle;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/**
 * Not for users: the launcher runs it once, in a JVM that lists the classes that it loads. It makes the sandbox's
 * archives, and then goes through the common commands so that their classes are loaded.
 */
@Command(name = "prepare", hidden = true)
final class PrepareCommand implements Callable<Integer> {
    private final CommandContext context;

    PrepareCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        GavelService service = context.service();
        service.prepareToolchains();
        String practice = service.practiceSource("Practice.java");
        try (Scratch.Folder scratch = service.scratchFolder()) {
            Path folder = scratch.path();
            Scratch.write(
                    folder,
                    Map.of(
                            "sum/gavel.yaml",
                            "time: 5 s\nmemory: 256 MiB\ndatasets: {main: {points: 1}}".getBytes(UTF_8),
                            "sum/tests/main/1.in",
                            "1 2\n".getBytes(UTF_8),
                            "sum/tests/main/1.ans",
                            "3\n".getBytes(UTF_8),
                            "class/wrong/main.py",
                            "print('Sum:', input())".getBytes(UTF_8),
                            "class/imports/main.py",
                            "import sys\nfrom math import pi\nprint(sum(map(int, sys.stdin.read().split())))"
                                    .getBytes(UTF_8),
                            "class/right/main.c",
                            "#include <stdio.h>\nint main(void) { puts(\"3\"); }".getBytes(UTF_8),
                            // It does not compile, so that nobody waits for JUnit to start.
                            "junit/SumTest.java",
                            "class SumTest { @org.junit.Test void sums() { Sum.of(1, 2) }".getBytes(UTF_8),
                            "class/Practice.java",
                            practice.getBytes(UTF_8)));
            Jars.write(
                    folder.resolve("class/sources.jar"),
                    Bundle.of("Practice.java", practice).files());
            Map<String, String> environment = new HashMap<>(context.environment());
            environment.put("GAVEL_CACHE", folder.resolve("cache").toString());
            for (String call : List.of(
                    "run @sum @class/Practice.java",
                    "run @sum/tests @class/Practice.java --json --cold --time-limit 9",
                    "grade @sum --submissions @class --out @out",
                    "grade @sum --submissions @class --out @out --json",
                    "run @junit @class/Practice.java",
                    "new @unit --kind python",
                    "grade @unit --submissions @unit/starter --out @unit-out")) {
                String[] words = Splitter.on(' ')
                        .splitToStream(call)
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray(String[]::new);
                Main.run(new CommandContext(Writer.nullWriter(), Writer.nullWriter(), environment, ""), words);
            }
        }
        return Main.WELL;
    }
}
