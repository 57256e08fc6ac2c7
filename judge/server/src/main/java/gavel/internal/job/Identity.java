package gavel.internal.job;

import gavel.internal.court.Court;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.language.Language;
import gavel.internal.text.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Who judges.
 *
 * @param release Gavel's; a server takes only workers of its own, so that a verdict does not depend on who gave it
 * @param slots how many submissions it judges at once
 */
public record Identity(String name, String release, String toolchains, int slots) {
    public static Identity of(Court court, String name, String release) {
        List<String> toolchains = new ArrayList<>();
        court.jdks().all().forEach(jdk -> toolchains.add("Java " + jdk.version()));
        for (Language language : court.languages().all()) {
            try {
                if (!language.isJava()) {
                    Path tool =
                            language.tool((language.compile().isEmpty() ? language.run() : language.compile()).get(0));
                    toolchains.add(language.name() + " (" + FileNames.of(tool) + ")");
                }
            } catch (JudgeFailure e) {
                // It is not installed here.
            }
        }
        return new Identity(
                name, release, String.join(", ", toolchains), court.setup().jobs());
    }
}
