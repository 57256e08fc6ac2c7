package gavel.internal.grade;

import gavel.internal.grade.mistakes.CommonMistakes;
import gavel.internal.grade.similar.Similarity;
import gavel.internal.problem.Problem;

/** What the teacher should know of a whole class's work on one problem. It changes no mark. */
public record Review(Problem problem, CommonMistakes mistakes, Similarity similarity) {}
