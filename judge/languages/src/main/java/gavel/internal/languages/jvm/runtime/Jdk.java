package gavel.internal.languages.jvm.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An installed JDK.
 *
 * @param feature such as 17
 * @param version such as 17.0.15
 */
public record Jdk(Path home, int feature, String version) {
    private static final String VERSION_KEY = "JAVA_VERSION=";

    /** Empty if the folder holds no JDK that Gavel's own classes can run on. */
    static Optional<Jdk> at(Path folder) {
        try {
            Path home = folder.toRealPath();
            for (String line : Files.readAllLines(home.resolve("release"), ISO_8859_1)) {
                if (line.startsWith(VERSION_KEY) && Files.isExecutable(home.resolve("bin/javac"))) {
                    String version = line.substring(VERSION_KEY.length()).replace("\"", "");
                    int feature = Integer.parseInt(version.split("\\D", 2)[0]);
                    return feature < 17 ? Optional.empty() : Optional.of(new Jdk(home, feature, version));
                }
            }
            return Optional.empty();
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Its home, and the folders under /etc into which distributions move its settings. */
    public List<Path> folders() {
        Set<Path> folders = new LinkedHashSet<>(List.of(home));
        for (String setting : List.of("lib/jvm.cfg", "conf/security/java.security")) {
            try {
                Path real = home.resolve(setting).toRealPath();
                if (real.startsWith("/etc")) {
                    folders.add(Path.of("/").resolve(real.subpath(0, 2)));
                }
            } catch (IOException e) {
                // A JDK without this file needs no folder for it.
            }
        }
        return List.copyOf(folders);
    }
}
