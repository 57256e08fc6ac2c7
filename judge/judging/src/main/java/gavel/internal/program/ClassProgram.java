package gavel.internal.program;

import gavel.internal.base.unit.Size;
import gavel.internal.sandbox.Command;
import java.util.SortedMap;

/** A program of class files. Only such a program can be written against the kit. */
public interface ClassProgram extends Program {
    /** Its files by path. */
    SortedMap<String, byte[]> files();

    String mainClass();

    /** Keeps it running as a format or a checker of the kit. {@link #quota} tells how much memory that takes with this heap. */
    Command kitServer(Size heap);
}
