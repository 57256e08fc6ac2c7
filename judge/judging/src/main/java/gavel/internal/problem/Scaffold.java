package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small complete problem to start from. */
public enum Scaffold {
    CONTEST(
            "scaffold",
            "gavel.yaml statement.md InputFormat.java Solution.java Brute.java Wrong.java samples/1.in samples/1.ans"),
    IO(
            "scaffold-io",
            "gavel.yaml statement.md Average.java samples/1.in samples/1.ans tests/one.in tests/none.in tests/fraction.in tests/negative.in tests/large.in"),
    JUNIT("scaffold-junit", "gavel.yaml statement.md tests/PurseTest.java solution/Purse.java starter/Purse.java"),
    PYTHON("scaffold-python", "gavel.yaml statement.md tests/test_purse.py solution/purse.py starter/purse.py"),
    C(
            "scaffold-c",
            "gavel.yaml statement.md Makefile tests/run.sh tests/purse_tests.c solution/purse.c starter/purse.c"),
    /** An assignment with a made-up class's download and gradebook, to try grading on. */
    CLASS(
            "scaffold-class",
            "gradebook.csv lab1/gavel.yaml lab1/statement.md lab1/Solution.java lab1/typical.in lab1/ties.in lab1/one.in lab1/zeros.in"
                    + " lab1/boundaries.in submissions/doejane_101_501_Grades.java submissions/okaforben_102_502_Report.java"
                    + " submissions/silvaana_103_503_Main.java submissions/wongli_104_504_Marks.java submissions/novakeva_105_505_Stats.java"
                    + " submissions/khanomar_LATE_106_506_Lab1.java submissions/rossimia_107_507_grades.py submissions/berglars_108_508_Exam.java");

    private final String resources;
    private final String fileNames;

    Scaffold(String resources, String fileNames) {
        this.resources = resources;
        this.fileNames = fileNames;
    }

    /** Returns the files. It never writes into a folder that has anything in it. */
    public List<String> write(Path folder) {
        requireEmpty(folder);
        List<String> files = Splitter.on(' ').splitToList(fileNames);
        for (String name : files) {
            UserFiles.write(folder.resolve(name), out -> {
                try (InputStream in = requireNonNull(Scaffold.class.getResourceAsStream(resources + "/" + name))) {
                    in.transferTo(out);
                }
            });
        }
        return files;
    }

    public static void requireEmpty(Path folder) {
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new UserError(folder + " exists already. Choose another name.");
        }
    }
}
