package gavel.internal.base.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses a YAML file into {@link Node}s. */
public final class YamlFile {
    private static final int DEEPEST = 20;

    /** Finds a no-break space where YAML needs a plain one: in an indent, or after a key or a dash. */
    private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^ *+(?:-|[\\w-]++:)?\\u00a0");

    private final String name;
    private final YAMLParser parser;

    private YamlFile(String name, YAMLParser parser) {
        this.name = name;
        this.parser = parser;
    }

    public static Node read(Path file) {
        return parse(file.toString(), UserFiles.text(file, Size.mib(1)));
    }

    /** An empty file is an empty map. */
    public static Node parse(String name, String text) {
        try (YAMLParser parser = new YAMLFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                return new Node(name, 1, "the file", Map.of());
            }
            YamlFile file = new YamlFile(name, parser);
            Node root = file.node("the file", file.line(), 0);
            if (parser.nextToken() != null && !parser.getText().isEmpty()) {
                throw file.mistake("a second YAML document begins here. Remove it, or the --- before it.");
            }
            return root;
        } catch (JsonProcessingException e) {
            throw syntax(name, text, e);
        } catch (IOException e) {
            throw UserError.of(name, e);
        }
    }

    private static UserError syntax(String name, String text, JsonProcessingException e) {
        Matcher pasted = NO_BREAK_SPACE.matcher(text);
        if (pasted.find()) {
            return new UserError(
                    name + ":" + text.substring(0, pasted.end()).lines().count()
                            + ": this line has a no-break space, as text from a web page or a word processor may. Type a plain space in its place.");
        }
        int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
        String problem = e.getOriginalMessage();
        if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
            line = marked.getProblemMark().getLine() + 1;
            problem = marked.getProblem();
        }
        return new UserError(name + ":" + line + ": this is not valid YAML (" + Excerpt.line(problem, 200)
                + "). Indent with spaces, and put quotes around text that holds a colon.");
    }

    private Node node(String label, int line, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw mistake("this is nested more than " + DEEPEST + " deep.");
        }
        if (parser.isCurrentAlias()) {
            throw mistake("YAML aliases are not supported. Write the value out.");
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(label, line(), depth + 1));
            }
            return new Node(name, line, label, items);
        }
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return new Node(name, line, label, parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText());
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Node earlier = entries.get(key);
            if (earlier != null) {
                throw mistake("\"" + key + "\" is repeated; it is first set on line " + earlier.line()
                        + ". Keep one of them.");
            }
            int keyLine = line();
            parser.nextToken();
            entries.put(key, node("\"" + key + "\"", keyLine, depth + 1));
        }
        return new Node(name, line, label, entries);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private UserError mistake(String message) {
        return new UserError(name + ":" + line() + ": " + message);
    }
}
