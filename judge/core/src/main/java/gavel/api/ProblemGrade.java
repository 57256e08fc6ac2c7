package gavel.api;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What one student's work on one problem was judged to be worth.
 *
 * @param problem the problem's name
 * @param verdict empty if nothing was judged
 * @param score empty where there is no mark
 */
public record ProblemGrade(String problem, Optional<Verdict> verdict, Optional<BigDecimal> score) {}
