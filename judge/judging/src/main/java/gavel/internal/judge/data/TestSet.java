package gavel.internal.judge.data;

import gavel.internal.problem.Dataset;
import java.util.List;

/** A dataset with its tests ready. */
public record TestSet(Dataset dataset, List<TestCase> tests) {}
