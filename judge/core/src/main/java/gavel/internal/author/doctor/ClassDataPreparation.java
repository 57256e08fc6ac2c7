package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Size;
import gavel.internal.program.ClassData;
import gavel.internal.program.Jvm;
import gavel.internal.program.Limits;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.language.Jdk;
import gavel.internal.submission.language.Jdks;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Makes the class-data archives for the usual JDK, once after Gavel or the JDK is installed. */
public final class ClassDataPreparation {
    private final Sandbox sandbox;
    private final Jvm jvm;
    private final Jdks jdks;
    private final ThreadPool threads;

    public ClassDataPreparation(Sandbox sandbox, Jvm jvm, Jdks jdks, ThreadPool threads) {
        this.sandbox = sandbox;
        this.jvm = jvm;
        this.jdks = jdks;
        this.threads = threads;
    }

    /** A Java program with much of what students write, for the compiler to practise on. It prints a sum. */
    public static String practiceSource() {
        try (InputStream source = requireNonNull(ClassDataPreparation.class.getResourceAsStream("Practice.java"))) {
            return new String(source.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }

    public void archiveClasses() {
        Jdk jdk = jdks.usual();
        Quota quota = new Quota(Limits.OWN.time(), Limits.OWN.wall(), Limits.OWN.memory(), Size.mib(1), Size.mib(8));
        threads.map(List.of(ClassData.Use.values()), use -> {
            Command command = jvm.rehearse(jdk, use == ClassData.Use.COMPILING ? List.of(practiceSource()) : List.of());
            try (Facts rehearsal = sandbox.run(command, quota, ByteSource.empty());
                    Facts archiving = sandbox.run(
                            jvm.archive(jdk),
                            quota,
                            ByteSource.wrap(rehearsal.result(Jvm.CLASS_LIST).getBytes(UTF_8)))) {
                return jvm.keepArchive(jdk, use, archiving);
            }
        });
    }
}
