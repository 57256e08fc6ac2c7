package gavel.internal.base.yaml;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A text, list or map in a YAML file. Asking for what it is not throws a {@link UserError} that names its line. */
public final class Node {
    private final String file;
    private final int line;
    private final String label;
    private @Nullable String text;
    private @Nullable List<Node> items;
    private @Nullable Map<String, Node> entries;

    private Node(String file, int line, String label) {
        this.file = file;
        this.line = line;
        this.label = label;
    }

    Node(String file, int line, String label, String text) {
        this(file, line, label);
        this.text = text;
    }

    Node(String file, int line, String label, List<Node> items) {
        this(file, line, label);
        this.items = items;
    }

    Node(String file, int line, String label, Map<String, Node> entries) {
        this(file, line, label);
        this.entries = entries;
    }

    /** Wraps a value from a file that is not YAML, so that errors about it have the same form. */
    public static Node of(Path file, int line, String key, String text) {
        return new Node(file.toString(), line, "\"" + key + "\"", text);
    }

    int line() {
        return line;
    }

    /** The file and the line. */
    public String place() {
        return file + ":" + line;
    }

    public UserError mistake(String message) {
        return new UserError(place() + ": " + message);
    }

    public boolean isText() {
        return text != null;
    }

    public boolean isMap() {
        return entries != null;
    }

    /** Whether the key has nothing after it. */
    public boolean isEmpty() {
        return text != null && text.isEmpty();
    }

    public String text() {
        if (text == null) {
            throw mistake(label + " must be one value, not a list or a map.");
        }
        return text;
    }

    /** Parses the text. An {@link IllegalArgumentException} from the parser becomes a message that names the line. */
    public <T> T as(Function<String, T> parser) {
        try {
            return parser.apply(text().strip());
        } catch (NumberFormatException e) {
            throw mistake(label + " must be a number like 8 or 2.5, not \"" + Excerpt.line(text(), 40) + "\".");
        } catch (IllegalArgumentException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the one of these words that the text is, in any letter case. Refuses any other text. */
    public String oneOf(String... words) {
        for (String word : words) {
            if (word.equalsIgnoreCase(text().strip())) {
                return word;
            }
        }
        throw mistake(
                label + " cannot be \"" + Excerpt.line(text(), 40) + "\". " + Spelling.hint(text(), List.of(words)));
    }

    public boolean flag() {
        return List.of("true", "yes").contains(oneOf("true", "false", "yes", "no"));
    }

    /** The items of a list. */
    public List<Node> items() {
        if (items == null) {
            throw mistake(label + " must be a list, as in [a, b].");
        }
        return items;
    }

    /** A list of texts, or one text split at white space. */
    public List<String> words() {
        return text == null
                ? items().stream().map(Node::text).toList()
                : Splitter.on(com.google.common.base.CharMatcher.whitespace())
                        .omitEmptyStrings()
                        .splitToList(text);
    }

    /** The keys and values, in the file's order. */
    public Map<String, Node> entries() {
        if (entries == null && !isEmpty()) {
            throw mistake(label + " must hold keys and values, as in \"key: value\".");
        }
        return entries == null ? Map.of() : entries;
    }

    /** Refuses a map that has any key but these. */
    public Node only(String... known) {
        entries().forEach((key, value) -> {
            if (!List.of(known).contains(key)) {
                throw value.mistake(
                        "unknown key \"" + Excerpt.line(key, 40) + "\". " + Spelling.hint(key, List.of(known)));
            }
        });
        return this;
    }

    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    /** The value of a key that must be there. The example shows what to add. */
    public Node get(String key, String example) {
        return find(key)
                .orElseThrow(() ->
                        mistake(label + " has no \"" + key + "\". Add a line like \"" + key + ": " + example + "\"."));
    }

    /** Refuses a file whose {@code version} this release cannot read. A file without one is of version 1. */
    public void requireVersion(int newest) {
        find("version").ifPresent(version -> {
            int number = version.as(Integer::parseInt);
            if (number < 1 || number > newest) {
                throw version.mistake(
                        "this Gavel reads version " + newest + " of this file, not " + number + ". Upgrade Gavel.");
            }
        });
    }
}
