package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Copies of a test's files for a checker that takes paths. Only the checker's sandbox mounts them. */
final class StagedFiles implements AutoCloseable {
    private static final String MOUNT = "test";

    private final Scratch.Folder folder;

    StagedFiles(Scratch scratch, Map<String, ByteSource> files) {
        try {
            folder = scratch.folder();
            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                file.getValue().copyTo(MoreFiles.asByteSink(folder.path().resolve(file.getKey())));
            }
            Scratch.share(folder.path());
        } catch (IOException e) {
            throw new JudgeFailure("Copying a test for its checker", e);
        }
    }

    Map<String, Path> mounts() {
        return Map.of(MOUNT, folder.path());
    }

    static String path(String name) {
        return Command.path(MOUNT) + "/" + name;
    }

    /** The judge error for a checker or an interactor that did not end in one of the ways that its protocol knows. */
    static Ruling failed(Run run, String role) {
        String how = Verdicts.failure(run, Limits.OWN).map(Ruling::message).orElse("exited with status 0");
        return new Ruling(
                Verdict.JE,
                ("the " + role + " failed: " + how + ". "
                                + Excerpt.line(run.facts().errors().strip(), 300))
                        .strip());
    }

    /** The exit status; -1 if it was stopped or killed. */
    static int status(Run run) {
        return run.facts().stop() == Facts.Stop.NONE && run.facts().signal() == 0
                ? run.facts().exit()
                : -1;
    }

    @Override
    public void close() {
        folder.close();
    }
}
