package gavel.internal.submission.archive;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;

/** Walks through a folder on the disk. */
public final class Folder {
    /** Takes one entry. */
    public interface Visitor<E extends Exception> {
        /** For a folder, returns whether to go into it. */
        boolean visit(TreeEntry entry) throws IOException, E;
    }

    private Folder() {}

    /** The visitor bounds how deep it goes and how many entries it takes. */
    public static <E extends Exception> void walk(Path root, Visitor<E> visitor) throws IOException, E {
        walk(root, "", FileNames::isLitter, visitor);
    }

    /** The same for a teacher's project, with its hidden settings. */
    public static <E extends Exception> void walkProject(Path root, Visitor<E> visitor) throws IOException, E {
        walk(root, "", FileNames::isLitterInProject, visitor);
    }

    private static <E extends Exception> void walk(
            Path folder, String prefix, Predicate<String> isLitter, Visitor<E> visitor) throws IOException, E {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
            for (Path child : children) {
                String path = prefix + FileNames.of(child);
                if (isLitter.test(path)) {
                    continue;
                }
                BasicFileAttributes about =
                        Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                TreeEntry.Kind kind = about.isDirectory()
                        ? TreeEntry.Kind.FOLDER
                        : about.isRegularFile() ? TreeEntry.Kind.FILE : TreeEntry.Kind.LINK;
                ByteSource content = kind == TreeEntry.Kind.FILE ? MoreFiles.asByteSource(child) : ByteSource.empty();
                if (visitor.visit(new TreeEntry(path, kind, about.size(), content)) && kind == TreeEntry.Kind.FOLDER) {
                    walk(child, path + "/", isLitter, visitor);
                }
            }
        }
    }
}
