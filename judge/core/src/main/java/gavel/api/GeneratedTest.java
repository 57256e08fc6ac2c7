package gavel.api;

import java.nio.file.Path;

/**
 * A test that was written out.
 *
 * @param dataset the dataset's name
 * @param name the test's name
 * @param input the input file
 * @param answer the answer file
 */
public record GeneratedTest(String dataset, String name, Path input, Path answer) {}
