package gavel.internal.program;

import com.google.common.collect.Maps;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.launch.Classes;
import gavel.internal.language.Language;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A compiled submission, or one of a problem's own programs. Its files lie in the cache. */
public sealed interface Program {
    /** Where a program's folder is seen in the sandbox. */
    String MOUNT = "program";

    /** In a language's {@code run} and {@code environment}, stands for the MiB that its collector may fill. */
    String HEAP = "{heap}";

    Language language();

    Path folder();

    /** The folder in which each run starts. */
    WorkFolder work();

    Program in(WorkFolder work);

    /** The language with what matters of its toolchain, such as {@code Java 17.0.15}. */
    String toolchain();

    /**
     * Classes in {@link #JAR}.
     *
     * @param mainClass empty for classes that only JUnit can run
     * @param preview whether they use the JDK's preview features
     */
    record Java(Language language, Path folder, Jdk jdk, String mainClass, boolean preview, WorkFolder work)
            implements Program {
        public static final String JAR = "program.jar";

        @Override
        public Java in(WorkFolder other) {
            return new Java(language, folder, jdk, mainClass, preview, other);
        }

        @Override
        public String toolchain() {
            return (language.isJava() ? "" : language.name() + " on ") + "Java " + jdk.version();
        }

        /** Its files by path. */
        public SortedMap<String, byte[]> files() {
            try {
                return Classes.read(folder.resolve(JAR).toFile());
            } catch (IOException e) {
                throw new JudgeFailure("Reading a compiled program", e);
            }
        }
    }

    /** Anything that its language's {@code run} command starts. */
    record Other(Language language, Path folder, List<String> command, List<Path> folders, WorkFolder work)
            implements Program {
        /** Of a memory limit, what is left for a runtime beside its heap. */
        private static final Size RUNTIME = Size.mib(64);

        @Override
        public Other in(WorkFolder other) {
            return new Other(language, folder, command, folders, other);
        }

        @Override
        public String toolchain() {
            return language.name();
        }

        /** With these arguments after its own, and under this memory limit. */
        public Command started(List<String> args, Size memory) {
            long heapMib = Math.max(memory.bytes() / 2, memory.bytes() - RUNTIME.bytes()) >> 20;
            UnaryOperator<String> filled =
                    word -> word.startsWith(Command.path(MOUNT)) ? word : word.replace(HEAP, Long.toString(heapMib));
            return new Command(
                            Stream.concat(command.stream().map(filled), args.stream())
                                    .toList(),
                            Map.of(MOUNT, folder),
                            folders,
                            false)
                    .with(Maps.transformValues(language.setup().environment(), filled::apply))
                    .in(work);
        }
    }
}
