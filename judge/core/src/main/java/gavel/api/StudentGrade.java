package gavel.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One student's mark.
 *
 * @param student the name, with the id if another student has the same
 * @param id the course site's; empty if the download has none
 * @param late whether the work was handed in late
 * @param score empty where there is no mark, as after a judge error; that is never a zero
 * @param judged the points that the tests gave
 * @param penalty what lateness takes off those
 * @param adjustment what {@code adjustments.csv} then adds
 * @param problems in the order in which they were named
 * @param notes what the teacher should know, such as why there is no mark
 */
public record StudentGrade(
        String student,
        String id,
        boolean late,
        Optional<BigDecimal> score,
        Optional<BigDecimal> judged,
        Optional<BigDecimal> penalty,
        Optional<BigDecimal> adjustment,
        List<ProblemGrade> problems,
        List<String> notes) {}
