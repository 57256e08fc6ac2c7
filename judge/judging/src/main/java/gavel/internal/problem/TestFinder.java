package gavel.internal.problem;

import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How one framework's unit tests are recognised in a teacher's folder. {@code place} says where they are declared, for messages. */
public interface TestFinder {
    /** The key under which a gavel.yaml names its tests. */
    String name();

    /** As people write it. */
    String title();

    boolean isTest(TreeEntry file) throws IOException;

    /** The tests of a project of one of its build tools. */
    Optional<UnitTests> ofProject(Path folder, String place);

    /** The folders at the top of such a project whose files its tests may read. None of those files is a test of input and output. */
    List<String> projectFolders();

    /** The folders into which its build tools write. */
    List<String> outputFolders();

    /** Tests that lie beside the code that they test. Nothing at or below the other paths is looked at. */
    Optional<UnitTests> loose(Path folder, List<Path> others, String place);

    /** The tests that a gavel.yaml in this folder names. */
    UnitTests named(Path folder, List<Path> sources, String place);
}
