package gavel.internal.grade;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.CleanText;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.explain.Garbling;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.result.Obstacle;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Verdict;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Counts the obstacles that a class has met on one problem. Where nearly everyone fails a test for one, and no reference shows that the
 * test can be passed, the problem may be at fault, so their marks are held. So they are if nobody passes any test, if the class agrees on another answer to a test that nobody passes, and for
 * anyone who lacks a file that the teacher has. Safe to use from several threads.
 */
public final class CommonObstacles {
    private static final int FEWEST_STUDENTS = 2;
    private static final int FEWEST_AGREEING = 3;
    private static final double NEARLY_ALL = 0.75;

    private final Predicate<Obstacle> unproven;
    private final boolean hasReference;
    private final Supplier<Set<String>> ungiven;
    private final Multiset<Obstacle> firstFailures = HashMultiset.create();
    private final Multiset<String> byTest = HashMultiset.create();
    private final Multiset<String> byName = HashMultiset.create();
    private final Multiset<String> failures = HashMultiset.create();
    private final Multiset<Obstacle> otherAnswers = HashMultiset.create();
    private int students;
    private boolean anyPassed;

    public CommonObstacles(ProblemPrograms programs) {
        hasReference = !Proof.references(programs).isEmpty();
        ungiven = Suppliers.memoize(() -> UngivenFiles.of(programs));
        Supplier<Set<String>> misread = Suppliers.memoize(() -> notUnicode(programs.problem()));
        unproven = obstacle -> switch (obstacle.kind()) {
            case GARBLED -> true;
            case ENCODING -> !hasReference && misread.get().contains(obstacle.test());
            case NO_PASS, UNPROVEN -> false;
            default -> !hasReference;
        };
    }

    /** The tests with a file that was read as cp1252 or as no text, each as {@code dataset/test}. */
    private static Set<String> notUnicode(Problem problem) {
        boolean byData = GivenFiles.named(problem.rules().assignment().data()).entrySet().stream()
                .anyMatch(file -> GivenFiles.isText(file.getKey()) && isNotUnicode(file.getKey(), file.getValue()));
        return problem.datasets().stream()
                .flatMap(dataset -> dataset.tests().stream()
                        .filter(test -> byData || isNotUnicode(test))
                        .map(test -> dataset.name() + "/" + test.name()))
                .collect(Collectors.toSet());
    }

    private static boolean isNotUnicode(TestSpec test) {
        if (test instanceof TestSpec.Shared shared) {
            return isNotUnicode(shared.test());
        }
        return test instanceof TestSpec.Stored stored
                && Stream.of(stored.input(), stored.answer())
                        .filter(Objects::nonNull)
                        .anyMatch(file -> isNotUnicode(file.toString(), MoreFiles.asByteSource(file)));
    }

    private static boolean isNotUnicode(String name, ByteSource file) {
        try {
            return !CleanText.isUnicode(file);
        } catch (IOException e) {
            throw UserError.of(name, e);
        }
    }

    /** Whether a mark with these obstacles depends on what the rest of the class has met. */
    public synchronized boolean couldHold(List<Obstacle> obstacles) {
        return obstacles.stream()
                .anyMatch(unproven.or(this::isUngiven).or(this::mayBeImpossible).or(this::isUnproven));
    }

    private boolean isUngiven(Obstacle obstacle) {
        return obstacle.kind() == Obstacle.Kind.NOT_FOUND && ungiven.get().contains(FileNames.last(obstacle.name()));
    }

    /** Whether the work passes no test, while nothing has shown that one can be passed. */
    private boolean mayBeImpossible(Obstacle obstacle) {
        return isNoPass(obstacle) && !hasReference && !anyPassed;
    }

    private boolean isUnproven(Obstacle obstacle) {
        return obstacle.kind() == Obstacle.Kind.UNPROVEN && !hasReference;
    }

    private static boolean isNoPass(Obstacle obstacle) {
        return obstacle.kind() == Obstacle.Kind.NO_PASS;
    }

    /** Counts one student's mark. Work that does not compile for a reason of its own never comes to a test, and so tells nothing of one. */
    public synchronized void add(Verdict verdict, List<Obstacle> obstacles) {
        boolean tested = verdict != Verdict.CE || !obstacles.stream().allMatch(CommonObstacles::isNoPass);
        students += tested ? 1 : 0;
        anyPassed |= (tested && obstacles.stream().noneMatch(CommonObstacles::isNoPass))
                || obstacles.stream().anyMatch(obstacle -> obstacle.kind() == Obstacle.Kind.GARBLED);
        obstacles.stream().filter(CommonObstacles::isNoPass).forEach(firstFailures::add);
        obstacles.stream().filter(this::isUnproven).forEach(obstacle -> {
            failures.add(obstacle.test());
            otherAnswers.add(obstacle, obstacle.name().isEmpty() ? 0 : 1);
        });
        obstacles.stream().filter(unproven).map(Obstacle::test).distinct().forEach(byTest::add);
        obstacles.stream()
                .filter(unproven)
                .map(obstacle -> FileNames.last(obstacle.name()))
                .distinct()
                .forEach(byName::add);
    }

    /** Why a mark with these obstacles is held, once the whole class has been counted. */
    public synchronized Optional<String> reasonToHold(List<Obstacle> obstacles) {
        return obstacles.stream()
                .filter(this::isUngiven)
                .findFirst()
                .map(CommonObstacles::lacksData)
                .or(() -> common(obstacles))
                .or(() -> firstFailures.size() >= FEWEST_STUDENTS
                                && obstacles.stream().anyMatch(this::mayBeImpossible)
                        ? Optional.of(nobodyPasses())
                        : Optional.empty())
                .or(() -> obstacles.stream()
                        .filter(this::isUnproven)
                        .filter(this::isOutvoted)
                        .findFirst()
                        .map(this::outvoted));
    }

    /** Whether nobody passes the test, and at least half of the class gives this one answer instead. */
    private boolean isOutvoted(Obstacle failure) {
        return failures.count(failure.test()) >= students
                && otherAnswers.count(failure) >= Math.max(FEWEST_AGREEING, students / 2.0);
    }

    private String outvoted(Obstacle failure) {
        return "Nobody passes " + failure.test() + ", and " + otherAnswers.count(failure) + " of " + students
                + " students fail it in the same way. Mend the test or its limits, or confirm it with a \"reference\" that passes.";
    }

    private Optional<String> common(List<Obstacle> obstacles) {
        // A few students who each lack something else have each made a mistake.
        boolean shared = byName.entrySet().stream().anyMatch(name -> name.getCount() >= FEWEST_STUDENTS);
        return obstacles.stream()
                .filter(unproven)
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.GARBLED
                        || (shared && failing(obstacle) >= NEARLY_ALL * students))
                .findFirst()
                .map(this::reason);
    }

    private static String lacksData(Obstacle obstacle) {
        return failure(obstacle)
                + ". Your problem has that file, so list it under \"data\" in gavel.yaml. If students must hand it in, list it under \"files\".";
    }

    private String nobodyPasses() {
        Obstacle commonest = Collections.max(
                firstFailures.elementSet(),
                Comparator.<Obstacle>comparingInt(firstFailures::count).thenComparing(Obstacle::words));
        return "None of " + firstFailures.size()
                + " students passes any test. Mend the problem, or confirm it with a \"reference\" that passes, or give marks by hand. Commonest failure ("
                + firstFailures.count(commonest) + "): " + commonest.words();
    }

    private static String failure(Obstacle obstacle) {
        return "It " + (obstacle.test().isEmpty() ? "does not compile" : "fails " + obstacle.test()) + " because "
                + obstacle.words();
    }

    /** Work that did not compile fails every test, so it counts with the test that most others fail. */
    private int failing(Obstacle obstacle) {
        int unbuilt = byTest.count("");
        return unbuilt
                + byTest.elementSet().stream()
                        .filter(test -> !test.isEmpty()
                                && (obstacle.test().isEmpty() || obstacle.test().equals(test)))
                        .mapToInt(byTest::count)
                        .max()
                        .orElse(0);
    }

    private String reason(Obstacle obstacle) {
        if (obstacle.kind() == Obstacle.Kind.GARBLED) {
            return Garbling.reason(obstacle.test());
        }
        return failure(obstacle) + ", and " + failing(obstacle) + " of " + students + " students fail in such a way. "
                + (obstacle.kind() == Obstacle.Kind.NOT_FOUND
                        ? "In gavel.yaml, list data files under \"data\" and sources or headers under \"include\""
                        : "Mend the problem")
                + ", or name a solution that passes as its \"reference\".";
    }
}
