package gavel.internal.problem.polygon;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/**
 * An element of an XML file.
 *
 * @param place the file and the line, for messages
 */
record Xml(String name, String place, Map<String, String> attributes, String text, List<Xml> children) {
    static final Size LARGEST = Size.mib(8);
    private static final int DEEPEST = 32;

    /** A DOCTYPE is refused, so there are no entities, and no other file is read. */
    static Xml parse(String file, String text) {
        Builder builder = new Builder(file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(text)), builder);
        } catch (SAXParseException e) {
            String why = String.valueOf(e.getMessage());
            throw new UserError(file + ":" + Math.max(1, e.getLineNumber()) + ": "
                    + (why.contains("DOCTYPE")
                            ? "a DOCTYPE is not allowed. Remove it."
                            : "this is not well-formed XML. " + Excerpt.line(why, 200)
                                    + " Mend it, or download the package again."));
        } catch (SAXException | IOException e) {
            throw new UserError(file + ": this is not well-formed XML. Mend it, or download the package again.");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return builder.top.get(0);
    }

    /** The elements at this path of names below it. */
    List<Xml> all(String... path) {
        List<Xml> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    Optional<Xml> find(String... path) {
        return all(path).stream().findFirst();
    }

    Xml get(String child) {
        return find(child).orElseThrow(() -> lacks("<" + child + ">"));
    }

    /** Returns an attribute's value, or "" if there is none. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "").strip();
    }

    String required(String key) {
        if (attribute(key).isEmpty()) {
            throw lacks("\"" + key + "\"");
        }
        return attribute(key);
    }

    boolean is(String key) {
        return attribute(key).equalsIgnoreCase("true");
    }

    /**
     * Reads the text as a whole number, and converts it. An {@link IllegalArgumentException} becomes a message that
     * names the line.
     */
    <T> T number(LongFunction<T> checked) {
        if (!text.matches("\\d{1,15}")) {
            throw mistake("<" + name + "> must hold a whole number, and not \"" + Excerpt.line(text, 40) + "\".");
        }
        try {
            return checked.apply(Long.parseLong(text));
        } catch (IllegalArgumentException e) {
            throw mistake(String.valueOf(e.getMessage()));
        }
    }

    private UserError lacks(String what) {
        return mistake("<" + name + "> has no " + what + ". Add it, or download the package again.");
    }

    UserError mistake(String message) {
        return new UserError(place + ": " + message);
    }

    UserError unsupported(String feature) {
        return mistake(feature + " is not supported, and could change verdicts. Judge this package with another tool.");
    }

    private static final class Builder extends DefaultHandler {
        private record Open(String place, Map<String, String> attributes, StringBuilder text, List<Xml> children) {}

        final List<Xml> top = new ArrayList<>();
        private final Deque<Open> open = new ArrayDeque<>();
        private final String file;
        private Locator locator = new LocatorImpl();

        Builder(String file) {
            this.file = file;
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes given) {
            String place = file + ":" + locator.getLineNumber();
            if (open.size() == DEEPEST) {
                throw new UserError(place + ": elements are nested more than " + DEEPEST
                        + " deep, which is the limit. Download the package again.");
            }
            Map<String, String> attributes = new TreeMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i));
            }
            open.push(new Open(place, attributes, new StringBuilder(), new ArrayList<>()));
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.element().text().append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String local, String name) {
            Open ended = open.pop();
            (open.isEmpty() ? top : open.element().children())
                    .add(new Xml(
                            name,
                            ended.place(),
                            ended.attributes(),
                            ended.text().toString().strip(),
                            ended.children()));
        }
    }
}
