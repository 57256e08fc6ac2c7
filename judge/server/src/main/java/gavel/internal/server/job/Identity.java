package gavel.internal.server.job;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.language.Language;
import gavel.internal.submission.language.Toolchains;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Who judges.
 *
 * @param toolchains by the name of the language, and for Java its version: what it is installed as
 * @param slots how many submissions it judges at once
 */
public record Identity(String name, String release, SortedMap<String, String> toolchains, int slots) {
    public static Identity of(Toolchains installed, String name, String release, int slots) {
        SortedMap<String, String> toolchains = new TreeMap<>();
        installed.jdks().all().forEach(jdk -> toolchains.putIfAbsent("Java " + jdk.feature(), jdk.version()));
        for (Language language : installed.languages().all()) {
            try {
                if (!language.isJava()) {
                    toolchains.put(language.name(), FileNames.of(language.tool()));
                }
            } catch (JudgeFailure e) {
                // It is not installed here.
            }
        }
        return new Identity(name, release, toolchains, slots);
    }

    public String toolchainsText() {
        return toolchains.entrySet().stream()
                .map(it -> it.getKey() + " (" + it.getValue() + ")")
                .collect(joining(", "));
    }

    /** Why this worker may not judge for that server, if it may not. Without a JDK, it would give CE where another gives AC. */
    public Optional<String> unfitFor(Identity server) {
        if (!release.equals(server.release)) {
            return Optional.of("The server is Gavel " + server.release + ", and this worker is "
                    + Excerpt.line(release, 40) + ". Install the same release on both.");
        }
        List<String> missing = server.toolchains.keySet().stream()
                .filter(language -> !toolchains.containsKey(language))
                .toList();
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The server has " + String.join(", ", missing)
                                + ", and this worker does not. Install that here; or hide a JDK from the server with GAVEL_JDKS.");
    }
}
