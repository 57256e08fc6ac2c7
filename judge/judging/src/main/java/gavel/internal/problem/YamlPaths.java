package gavel.internal.problem;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The files that a gavel.yaml names.
 *
 * @param confined whether they must lie within its folder, which must then hold no links
 */
record YamlPaths(Path folder, boolean confined) {
    private static final int MOST_LISTED = 200;

    Path file(Node node) {
        return file(node.text(), node);
    }

    Path file(String written, Node node) {
        if (confined && leadsOut(written)) {
            throw node.mistake("\"" + Excerpt.line(written, 200)
                    + "\" lies outside the problem. Put the file into the zip, and give its path from the folder of "
                    + GavelYaml.FILE + ".");
        }
        if (written.isBlank() || written.indexOf(0) >= 0 || !Files.exists(folder.resolve(written.replace('\\', '/')))) {
            throw node.mistake("there is no file \"" + Excerpt.line(written, 200)
                    + "\". Give its path from the folder of " + GavelYaml.FILE + ".");
        }
        return folder.resolve(written.replace('\\', '/'));
    }

    private static boolean leadsOut(String written) {
        Path path = Path.of(written.replace('\\', '/').replace('\0', ' ')).normalize();
        return path.isAbsolute() || path.startsWith("..");
    }

    /** The files of a key that has one value or a list of them. */
    List<Path> files(Node node) {
        return values(node).stream().map(this::file).toList();
    }

    static List<Node> values(Node node) {
        List<Node> values = node.isText() ? List.of(node) : node.items();
        if (values.size() > MOST_LISTED) {
            throw node.mistake("a list has at most " + MOST_LISTED + " entries. Name a folder in their place.");
        }
        return values;
    }
}
