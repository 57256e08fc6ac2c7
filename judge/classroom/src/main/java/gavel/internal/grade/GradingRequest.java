package gavel.internal.grade;

import gavel.internal.grade.download.Site;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.similar.Extras;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A request to grade a class.
 *
 * @param layout the download's site; null to recognise it
 * @param reveal whether students' feedback shows the hidden datasets too
 * @param add whether those who were graded into the folder before stay, though the download does not have them
 * @param force whether to judge everything again
 * @param extras for the search for similar work
 */
public record GradingRequest(
        Path submissions,
        @Nullable Site layout,
        Path out,
        long seed,
        boolean counterexamples,
        boolean reveal,
        @Nullable Gradebook gradebook,
        LatePolicy late,
        boolean add,
        boolean force,
        Extras extras) {}
