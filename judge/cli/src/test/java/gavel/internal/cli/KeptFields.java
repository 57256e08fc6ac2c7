package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Sets;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds today's JSON against a release's: each field must be at the same path, with the same type and value. Fields may
 * be added.
 *
 * @param varying the names of the fields that need only keep their type
 */
record KeptFields(Set<String> varying) {
    /** For what is read back from storage: only sentences, which may be reworded, can differ. */
    static final KeptFields STORED =
            new KeptFields(Set.of("message", "notes", "detail", "change", "error", "statementHtml"));

    /** For what is judged anew, and so also depends on the machine and the clock. */
    static final KeptFields MEASURED =
            STORED.butFor("cpuSeconds", "memoryMiB", "mode", "repeated", "toolchain", "stderr");

    KeptFields butFor(String... names) {
        return new KeptFields(Sets.union(varying, Set.of(names)));
    }

    void check(String what, JsonNode released, JsonNode today) {
        assertThat(differences("", released, today).toList())
                .as("how %s differs from the release", what)
                .isEmpty();
    }

    private Stream<String> differences(String path, JsonNode released, JsonNode today) {
        if (today.isMissingNode()) {
            return Stream.of(path + " is gone");
        }
        if (released.getNodeType() != today.getNodeType()) {
            return changed(path, released, today);
        }
        if (varying.contains(path.substring(path.lastIndexOf('/') + 1))) {
            return Stream.empty();
        }
        if (released.isObject()) {
            return released.propertyStream()
                    .flatMap(field ->
                            differences(path + "/" + field.getKey(), field.getValue(), today.path(field.getKey())));
        }
        if (path.equals("/checks")) {
            // Checks may be added anywhere in the list, so they are found by name.
            return released.valueStream().flatMap(check -> {
                String name = check.path("name").asText();
                return differences(path + "/" + name, check, named(name, today));
            });
        }
        if (released.isArray() && released.size() == today.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(i -> differences(path + "/" + i, released.get(i), today.get(i)));
        }
        return released.equals(today) ? Stream.empty() : changed(path, released, today);
    }

    private static JsonNode named(String name, JsonNode list) {
        return list.valueStream()
                .filter(item -> item.path("name").asText().equals(name))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    private static Stream<String> changed(String path, JsonNode released, JsonNode today) {
        return Stream.of(path + " was " + released + ", and is " + today);
    }
}
