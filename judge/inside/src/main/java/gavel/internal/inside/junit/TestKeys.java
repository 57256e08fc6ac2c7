package gavel.internal.inside.junit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Names tests in a way that no submission has a say in. JUnit 4's own ids may hold a parameter's text. */
final class TestKeys {
    static final String JUPITER = "5";
    static final String VINTAGE = "4";

    /** JUnit 4 reports a class that it cannot set up as one test of this name. */
    private static final String BROKEN = "initializationError";

    private final Map<UniqueId, String> vintage = new HashMap<>();

    static String ofJupiter(UniqueId id) {
        StringBuilder key = new StringBuilder(JUPITER);
        for (UniqueId.Segment segment :
                id.getSegments().subList(1, id.getSegments().size())) {
            key.append('/').append(segment.getValue());
        }
        return key.toString();
    }

    String of(UniqueId id) {
        String known = vintage.get(id);
        return known == null ? ofJupiter(id) : known;
    }

    /** It must first be asked before any test is filtered out. */
    String ofVintage(TestDescriptor node) {
        if (!vintage.containsKey(node.getUniqueId())) {
            TestDescriptor root = node;
            while (root.getParent().isPresent()) {
                root = root.getParent().get();
            }
            name(root, VINTAGE);
        }
        return of(node.getUniqueId());
    }

    private void name(TestDescriptor node, String key) {
        vintage.put(node.getUniqueId(), key);
        Map<String, Integer> times = new HashMap<>();
        for (TestDescriptor child : node.getChildren()) {
            String name = node.isRoot()
                    ? child.getUniqueId().getLastSegment().getValue()
                    : child.isTest() ? methodOf(child.getSource()) : "";
            int time = times.merge(name, 1, Integer::sum);
            name(child, isBroken(child) ? key : key + "/" + name + (time > 1 || name.isEmpty() ? "#" + time : ""));
        }
    }

    static boolean isBroken(TestDescriptor node) {
        return node.isTest() && node.getDisplayName().equals(BROKEN);
    }

    static String methodOf(Optional<TestSource> source) {
        return source.orElse(null) instanceof MethodSource method ? method.getMethodName() : "";
    }
}
