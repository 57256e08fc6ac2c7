package gavel.internal.languages.command;

import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Building;
import gavel.internal.language.Language;
import gavel.internal.language.Setup;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Builds a package's validator that brings its own {@code build} and {@code run} scripts. Never a submission. */
public final class ScriptBuilder {
    private static final Language SCRIPTS = new Language(
            "scripts",
            "build and run scripts",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null,
            null,
            "",
            Building.PLAIN,
            Setup.PLAIN);
    private static final String BUILD =
            "cp -R \"$0\"/. \"$1\" && cd \"$1\" && if [ -e build ]; then ./build; fi && [ -e run ]";

    private final Cache cache;
    private final Sandbox sandbox;
    private final Jdks jdks;

    public ScriptBuilder(Cache cache, Sandbox sandbox, Jdks jdks) {
        this.cache = cache;
        this.sandbox = sandbox;
        this.jdks = jdks;
    }

    public static boolean isScripted(Bundle bundle) {
        return bundle.files().containsKey("build") || bundle.files().containsKey("run");
    }

    public Program build(Bundle bundle) throws Rejected {
        List<Path> toolchain = new ArrayList<>();
        jdks.all().stream().limit(1).forEach(jdk -> toolchain.addAll(jdk.folders()));
        String path = "PATH="
                + jdks.all().stream().limit(1).map(jdk -> jdk.home() + "/bin:").collect(joining()) + "/usr/bin:/bin";
        Path folder = cache.get("program", Key.of("scripts", bundle.hash()), draft -> {
            Scratch.copy(draft, bundle.files());
            Scratch.share(draft);
            Command command = new Command(
                    List.of("/usr/bin/env", path, "sh", "-c", BUILD, Command.path("source"), Command.RESULTS),
                    Map.of("source", draft),
                    toolchain,
                    true);
            Quota quota =
                    new Quota(Limits.OWN.time(), Limits.OWN.wall(), Limits.OWN.memory(), Size.mib(8), Size.mib(64));
            try (Facts facts = sandbox.run(command, quota, ByteSource.empty())) {
                if (!facts.succeeded()) {
                    throw new Rejected("Its build script failed, or left no file named run.\n"
                            + Excerpt.ends(facts.errors(), 4000));
                }
                Scratch.copy(draft, facts.results());
            }
        });
        return new Program.Other(
                SCRIPTS,
                folder,
                List.of("/usr/bin/env", path, Command.path(Program.MOUNT) + "/run"),
                toolchain,
                WorkFolder.EMPTY);
    }
}
