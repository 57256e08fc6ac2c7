package gavel.internal.grade.marks;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.NearNames;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the marks by hand in a grading's folder, so that no file that was meant to hold them goes unread. */
final class AdjustmentFiles {
    private static final List<String> READ = List.of("adjustments.csv", "adjustments.xlsx");
    private static final List<String> NOT_READ = List.of("adjustments.ods", "adjustments.numbers");

    private AdjustmentFiles() {}

    /** Returns the files to read. Refuses one whose name is only near theirs, unless it is a mere copy. */
    static List<Path> in(Path out) {
        List<Path> all = UserFiles.list(out);
        List<Path> read = all.stream().filter(file -> READ.contains(name(file))).toList();
        for (Path file : all) {
            if (isLike(file, NOT_READ.stream()) && !isLike(file, READ.stream())) {
                throw new UserError(file + " is not read, so its marks would be lost. Save it as " + READ.get(0)
                        + " or " + READ.get(1) + ", and move it out of the folder.");
            }
        }
        for (String wanted : READ) {
            Path beside = out.toAbsolutePath().normalize().resolveSibling(wanted);
            if (read.isEmpty() && Files.isRegularFile(beside)) {
                throw new UserError(beside + " is not read, so its marks would be lost. Move it into " + out
                        + ", or rename it if it is for another grading.");
            }
            Path meant = read.stream()
                    .filter(file -> name(file).equals(wanted))
                    .findFirst()
                    .orElse(out.resolve(wanted));
            NearNames.in(out, wanted).stream()
                    .filter(near -> !read.contains(near))
                    .forEach(near -> NearNames.refuse(near, meant));
        }
        return read;
    }

    private static boolean isLike(Path file, Stream<String> names) {
        return names.anyMatch(name -> name.equals(name(file)) || NearNames.isNear(name(file), name));
    }

    private static String name(Path file) {
        return FileNames.of(file).toLowerCase(Locale.ROOT);
    }
}
