package gavel.internal.languages.jvm.warm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JDK classes and members that a warm program may use, from {@code allow-list.txt}. */
final class AllowList {
    /** With {@code only}, the listed members are all that is allowed; without it, all but those. */
    private record Rule(boolean only, List<String> members) {
        boolean allows(String name, String descriptor) {
            String member = name + descriptor;
            return only
                    == members.stream()
                            .anyMatch(listed -> listed.contains("(") ? member.startsWith(listed) : name.equals(listed));
        }
    }

    private static final Rule ALL = new Rule(false, List.of());

    static final AllowList INSTANCE = new AllowList();

    private final Map<String, Rule> rules = new HashMap<>();

    private AllowList() {
        try (InputStream in = requireNonNull(AllowList.class.getResourceAsStream("allow-list.txt"))) {
            String folder = "";
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
                if (words.isEmpty() || line.startsWith("#")) {
                    continue;
                }
                if (line.endsWith("/")) {
                    folder = line;
                } else if (words.size() > 1
                        && (words.get(1).equals("only") || words.get(1).equals("except"))) {
                    rules.put(
                            folder + words.get(0),
                            new Rule(words.get(1).equals("only"), words.subList(2, words.size())));
                } else {
                    for (String name : words) {
                        rules.put(folder + name, ALL);
                    }
                }
            }
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }

    /** The classes that are listed by name. */
    Set<String> classes() {
        return rules.keySet();
    }

    private @Nullable Rule rule(String type) {
        Rule own = rules.get(type);
        return own != null ? own : rules.get(type.substring(0, type.lastIndexOf('/') + 1) + "*");
    }

    boolean allows(String owner, String name, String descriptor) {
        Rule rule = rule(owner);
        return rule != null && rule.allows(name, descriptor);
    }

    /** Only a class with nothing held back, because a subclass offers its inherited methods under its own name. */
    boolean allowsExtending(String type) {
        Rule rule = rule(type);
        return rule != null && !rule.only() && rule.members().stream().allMatch(member -> member.startsWith("<init>("));
    }
}
