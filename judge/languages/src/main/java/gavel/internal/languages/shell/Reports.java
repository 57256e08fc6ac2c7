package gavel.internal.languages.shell;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.unit.DescribedTest;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the rows of a test report: JUnit XML, Gradescope's JSON or TAP, told apart by their first character. */
final class Reports {
    static final Size LARGEST = Size.mib(8);

    private static final Pattern TAP_LINE =
            Pattern.compile("(not )?ok\\b\\h*+(\\d{1,9}\\b)?\\h*+(?:- ?)?(.*?)\\h*+(?:#\\h*+((?i:skip|todo).*))?");
    private static final Pattern TAP_PLAN = Pattern.compile("(?m)^1\\.\\.(\\d{1,9})\\b");

    enum Outcome {
        PASSED,
        FAILED,
        THREW,
        SKIPPED
    }

    /** @param share of its points, if it has passed */
    record Row(DescribedTest test, Outcome outcome, double share, String message, String details) {}

    private Reports() {}

    /** Throws an {@link IllegalArgumentException} that says what is wrong with it. */
    static List<Row> read(ByteSource file) {
        if (Contents.size(file) > LARGEST.bytes()) {
            throw new IllegalArgumentException("it is larger than " + LARGEST);
        }
        String text = Encoding.text(Contents.read(file)).strip();
        try {
            return text.startsWith("<") ? xml(text) : text.startsWith("{") ? json(text) : tap(text);
        } catch (IOException | XMLStreamException e) {
            throw new IllegalArgumentException(Excerpt.line(String.valueOf(e.getMessage()), 200), e);
        }
    }

    private static List<Row> xml(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Row> rows = new ArrayList<>();
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
        while (reader.hasNext()) {
            if (reader.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            UnaryOperator<String> attribute = name -> Strings.nullToEmpty(reader.getAttributeValue(null, name));
            String element = reader.getLocalName();
            if (element.equals("testcase")) {
                String group = attribute.apply("classname");
                String name = attribute.apply("name");
                String title = group.isEmpty() ? name : group.substring(group.lastIndexOf('.') + 1) + " > " + name;
                rows.add(new Row(
                        new DescribedTest(
                                group + "." + name,
                                title,
                                title.replaceFirst("\\[.*", ""),
                                List.of(name, group),
                                "",
                                ""),
                        attribute.apply("status").matches("notrun|disabled") ? Outcome.SKIPPED : Outcome.PASSED,
                        1,
                        "",
                        ""));
            } else if (element.matches("failure|error|skipped") && !rows.isEmpty()) {
                String message = attribute.apply("message");
                String details = reader.getElementText().strip();
                Row last = rows.get(rows.size() - 1);
                if (last.outcome == Outcome.PASSED) {
                    Outcome outcome = element.equals("failure")
                            ? Outcome.FAILED
                            : element.equals("error") ? Outcome.THREW : Outcome.SKIPPED;
                    rows.set(
                            rows.size() - 1,
                            new Row(last.test, outcome, 0, message.isEmpty() ? details : message, details));
                }
            }
        }
        return rows;
    }

    private static List<Row> json(String text) throws IOException {
        JsonNode report = Json.mapper().readTree(text);
        List<Row> rows = new ArrayList<>();
        for (JsonNode test : report.path("tests")) {
            String name = test.path("name").asText(test.path("number").asText("test " + (rows.size() + 1)));
            double most = test.path("max_score").asDouble();
            String status = test.path("status").asText();
            double share = most > 0 && test.has("score")
                    ? test.path("score").asDouble() / most
                    : status.equals("passed")
                                    || (status.isEmpty() && test.path("score").asDouble() > 0)
                            ? 1
                            : 0;
            rows.add(new Row(
                    new DescribedTest(
                            name,
                            name,
                            name,
                            List.of(test.path("number").asText()),
                            test.path(most > 0 ? "max_score" : "score").asText(),
                            test.path("visibility")
                                    .asText(report.path("visibility").asText())),
                    share > 0 ? Outcome.PASSED : Outcome.FAILED,
                    share,
                    test.path("output").asText().strip(),
                    ""));
        }
        return rows;
    }

    /** A test goes by its number. One that the plan names and no line reports has failed, and so has one that any line fails. */
    private static List<Row> tap(String text) {
        SortedMap<Integer, Row> rows = new TreeMap<>();
        int number = 0;
        for (String line : text.lines().map(each -> Excerpt.block(each, 2000)).toList()) {
            Matcher test = TAP_LINE.matcher(line);
            Row last = rows.get(number);
            if (test.matches()) {
                number = test.group(2) == null ? number + 1 : Integer.parseInt(test.group(2));
                Outcome outcome = test.group(4) != null
                        ? Outcome.SKIPPED
                        : test.group(1) == null ? Outcome.PASSED : Outcome.FAILED;
                rows.merge(
                        number,
                        tapRow(number, test.group(3), outcome),
                        (one, other) -> one.outcome == Outcome.PASSED ? other : one);
            } else if (last != null
                    && last.message.length() < 1000
                    && line.matches("\\h*#.*|\\h++(?!---|\\.\\.\\.).*")) {
                rows.put(
                        number,
                        new Row(
                                last.test,
                                last.outcome,
                                last.share,
                                (last.message + "\n"
                                                + line.replaceFirst("^\\h*#", "")
                                                        .strip())
                                        .strip(),
                                ""));
            }
        }
        Matcher plan = TAP_PLAN.matcher(text);
        for (int left = plan.find() ? Math.min(Integer.parseInt(plan.group(1)), DescribedTest.MOST + 1) : 0;
                left > 0;
                left--) {
            rows.putIfAbsent(left, tapRow(left, "", Outcome.FAILED));
        }
        return List.copyOf(rows.values());
    }

    private static Row tapRow(int number, String description, Outcome outcome) {
        String id = Integer.toString(number);
        String name = description.isEmpty() ? "test " + id : description;
        return new Row(new DescribedTest(id, name, name, List.of(id), "", ""), outcome, 1, "", "");
    }
}
