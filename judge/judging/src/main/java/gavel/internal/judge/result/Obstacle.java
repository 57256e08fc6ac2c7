package gavel.internal.judge.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.google.common.base.Strings;

/**
 * What a failure points to outside the student's own code. For one student that is their mistake. If nearly the whole class meets
 * one, it may be the problem's.
 *
 * @param test as {@code dataset/test}; empty if the submission did not compile, which fails every test
 * @param detail the failure's own words, where they add something; else empty
 */
public record Obstacle(
        String test,
        Kind kind,
        String name,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String detail) {
    public Obstacle {
        detail = Strings.nullToEmpty(detail);
    }

    public Obstacle(String test, Kind kind, String name) {
        this(test, kind, name, "");
    }

    public enum Kind {
        /** The name is that of a file, a class or a library. */
        NOT_FOUND,
        /** The name is that of the teacher's source in which the error lies. */
        TEACHERS_SOURCE,
        /** A unit test does not compile with the submission. The name is what the compiler missed. */
        MISMATCH,
        /** The sandbox refused the program a process or a window. */
        REFUSED,
        /** The test has more than ASCII text, and so may have been misread. */
        ENCODING,
        /** Only garbled letters keep the output of a hidden test from being right. That is never the student's mistake. */
        GARBLED,
        /** The submission passes no test. This is its first failure, and the name is the verdict. */
        NO_PASS,
        /** The submission fails a test that no reference passes. The name is equal for equal wrong answers, and empty for other failures. */
        UNPROVEN
    }

    /** As the end of a sentence, after "because". */
    public String words() {
        return switch (kind) {
            case NOT_FOUND -> name + " is not there";
            case TEACHERS_SOURCE -> "of an error in your " + name + (detail.isEmpty() ? "" : " (" + detail + ")");
            case MISMATCH -> name;
            case REFUSED -> "the sandbox allows no process and no window";
            case ENCODING -> "that test or a data file is not saved as UTF-8, and may have been misread";
            case GARBLED -> "a code page has garbled its letters";
            case UNPROVEN -> "its answer is another";
            case NO_PASS -> name + (test.isEmpty() ? "" : " on " + test) + (detail.isEmpty() ? "" : ", " + detail);
        };
    }
}
