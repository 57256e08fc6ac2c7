package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.languages.jvm.runtime.ClassData;
import gavel.internal.languages.jvm.runtime.ClassDataMaker;
import gavel.internal.languages.jvm.runtime.Jdks;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Makes the class-data archives for the usual JDK, once after Gavel or the JDK is installed. */
public final class ClassDataPreparation {
    private final ClassDataMaker maker;
    private final Jdks jdks;
    private final ThreadPool threads;

    public ClassDataPreparation(ClassDataMaker maker, Jdks jdks, ThreadPool threads) {
        this.maker = maker;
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
        threads.map(
                List.of(ClassData.Use.RUNNING, ClassData.Use.COMPILING),
                use -> maker.make(
                        jdks.usual(), use, use == ClassData.Use.COMPILING ? List.of(practiceSource()) : List.of()));
    }
}
