package gavel.internal.author.export;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.inside.tool.Standalone;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.PackageFiles;
import gavel.internal.problem.TestlibHeader;
import gavel.internal.program.ClassProgram;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a problem's programs, and writes them so that another judge can build and start them. */
record ProgramWriter(ProblemPrograms programs, PackageZip zip) {
    /** What a {@code run} script begins with. */
    static final String SCRIPT = "#!/bin/sh\nhere=$(dirname \"$0\")\n";

    /** {@code build} is a line of the build script, or none; {@code run} needs the variable {@code here}. */
    record Commands(String build, String run) {}

    /** Reads a program's file, folder or archive into memory. */
    static SortedMap<String, ByteSource> files(Path source) {
        try (Bundle bundle = Intake.read(source)) {
            SortedMap<String, ByteSource> files = new TreeMap<>();
            bundle.files().forEach((path, content) -> files.put(path, ByteSource.wrap(Contents.read(content))));
            return files;
        } catch (Rejected e) {
            throw new UserError(String.valueOf(e.getMessage()));
        }
    }

    /** Returns a program's files, and the testlib.h that Gavel would give it. */
    SortedMap<String, ByteSource> withHeader(Path source) {
        SortedMap<String, ByteSource> files = files(source);
        if (files.values().stream().anyMatch(file -> TestlibHeader.isIncludedBy(Encoding.text(Contents.read(file))))) {
            TestlibHeader.find(source, programs.problem().folder())
                    .ifPresent(header -> files.putIfAbsent(TestlibHeader.NAME, MoreFiles.asByteSource(header)));
        }
        return files;
    }

    /** Whether a script can start it with no more than the format promises, or with Java. */
    boolean isPortable(Path source) {
        Set<String> paths = files(source).keySet();
        return !paths.contains("run")
                && !paths.contains("build")
                && (!ending(paths, "c|cc|cpp|cxx").isEmpty()
                        || ending(paths, "py").size() == 1
                        || programs.program(source, Role.HELPER) instanceof ClassProgram);
    }

    /** Writes a portable program's files. Two programs can share a folder, because DOMjudge drops the folders within a validator's. */
    Commands write(String folder, String name, Path source, Map<String, ByteSource> files) {
        List<String> paths = new ArrayList<>();
        files.forEach((path, content) -> {
            boolean isHeader = FileNames.extension(path).startsWith("h");
            String written = isHeader && !PackageFiles.isIgnored(FileNames.last(path))
                    ? folder + path
                    : zip.allowed(folder, path);
            zip.add(written, content);
            paths.add(written.substring(folder.length()));
        });
        List<String> compiled = ending(paths, "c|cc|cpp|cxx");
        if (!compiled.isEmpty()) {
            String compiler = ending(paths, "c").equals(compiled) ? "cc -std=gnu17" : "c++ -std=gnu++20";
            return new Commands(
                    compiler + " -O2 -DONLINE_JUDGE -I. -o " + name + ".bin " + String.join(" ", compiled) + " -lm\n",
                    "\"$here/" + name + ".bin\"");
        }
        List<String> scripts = ending(paths, "py");
        if (scripts.size() == 1) {
            return new Commands("", "python3 \"$here/" + scripts.get(0) + "\"");
        }
        ClassProgram java = (ClassProgram) programs.program(source, Role.HELPER);
        return new Commands("", jar(folder, name, java.files()) + " " + quoted(java.mainClass()));
    }

    /**
     * Writes a class that uses the kit: one jar of the two, the scripts that start it, and its source for people to
     * read.
     */
    void writeForKit(String folder, Path source, Role role, String defaultArgument) {
        ClassProgram program = (ClassProgram) programs.program(source, role);
        SortedMap<String, byte[]> classes = InsideJar.classes();
        classes.putAll(program.files());
        scripts(
                folder,
                "# The jar is built already, from the source beside it and Gavel's kit.\n",
                SCRIPT + "exec " + jar(folder, "validator", classes) + " " + Standalone.class.getName() + " "
                        + quoted(program.mainClass()) + defaultArgument + " \"$@\"\n");
        zip.addAll(folder, files(source));
    }

    void scripts(String folder, String build, String run) {
        zip.add(folder + "build", "#!/bin/sh\nset -e\n" + build);
        zip.add(folder + "run", run);
    }

    /** Writes the classes as a jar, and returns the command that runs it, without the main class. */
    private String jar(String folder, String name, Map<String, byte[]> classes) {
        zip.addZipped(folder + name + ".jar", Contents.wrap(classes));
        // Other judges limit a validator's address space to 2 GiB, and a JVM reserves more unless it is told.
        return "env MALLOC_ARENA_MAX=2 java -XX:+UseSerialGC -Xmx640m -Xss32m -XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=48m -cp \"$here/"
                + name + ".jar\"";
    }

    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> ending(Collection<String> paths, String extensions) {
        return paths.stream()
                .filter(path -> FileNames.extension(path).matches(extensions))
                .toList();
    }
}
