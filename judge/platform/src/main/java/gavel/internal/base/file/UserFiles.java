package gavel.internal.base.file;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Reads users' files within a size limit, and writes them atomically. */
public final class UserFiles {
    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private UserFiles() {}

    public static byte[] read(Path file, Size most) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Math.toIntExact(most.bytes() + 1));
            if (bytes.length > most.bytes()) {
                throw new UserError(file + ": it is larger than " + most + ", which is the limit for such a file.");
            }
            return bytes;
        } catch (IOException e) {
            throw UserError.of(file, e);
        }
    }

    /** Reads a text file, in whatever encoding it was saved. */
    public static String text(Path file, Size most) {
        return Encoding.text(read(file, most));
    }

    /** Like {@link #text}, but a file that is not there, or is a folder, reads as empty. */
    public static String textOrEmpty(Path file, Size most) {
        return Files.isRegularFile(file) ? text(file, most) : "";
    }

    /** Returns what lies in a folder, sorted by name; nothing if there is no such folder. */
    public static List<Path> list(Path folder) {
        String[] names = folder.toFile().list();
        return names == null
                ? List.of()
                : Stream.of(names).sorted().map(folder::resolve).toList();
    }

    /** Whether both exist and are one file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /** Makes the folders that are missing. A full disk is the judge's failure; a place that cannot be written is a mistake. */
    public static void write(Path file, Content content) {
        // A fixed name, so that what a killed run leaves is replaced by the next.
        Path draft = file.resolveSibling("." + FileNames.of(file) + ".new");
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            boolean unused = draft.toFile().delete();
            if (e instanceof FileSystemException
                    && !String.valueOf(e.getMessage()).matches(".*(No space|quota).*")) {
                throw UserError.of(file, e);
            }
            throw new JudgeFailure("Writing " + file, e);
        }
    }
}
