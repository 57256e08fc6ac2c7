package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.engine.Engine;
import gavel.internal.program.ClassData;
import gavel.internal.program.Jvm;
import gavel.internal.program.Limits;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.submission.language.Jdk;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Makes the class-data archives for the usual JDK, once after Gavel or the JDK is installed. */
public final class ClassDataPreparation {
    private ClassDataPreparation() {}

    /** A Java program with much of what students write, for the compiler to practise on. It prints a sum. */
    public static String practiceSource() {
        try (InputStream source = requireNonNull(ClassDataPreparation.class.getResourceAsStream("Practice.java"))) {
            return new String(source.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }

    public static void archiveClasses(Engine engine) {
        Jdk jdk = engine.jdks().usual();
        Quota quota = new Quota(Limits.OWN.time(), Limits.OWN.wall(), Limits.OWN.memory(), Size.mib(1), Size.mib(8));
        engine.threads().map(List.of(ClassData.Use.values()), use -> {
            Command command =
                    engine.jvm().rehearse(jdk, use == ClassData.Use.COMPILING ? List.of(practiceSource()) : List.of());
            try (Facts rehearsal = engine.sandbox().run(command, quota, ByteSource.empty());
                    Facts archiving = engine.sandbox()
                            .run(
                                    engine.jvm().archive(jdk),
                                    quota,
                                    ByteSource.wrap(
                                            rehearsal.result(Jvm.CLASS_LIST).getBytes(UTF_8)))) {
                return engine.jvm().keepArchive(jdk, use, archiving);
            }
        });
    }
}
