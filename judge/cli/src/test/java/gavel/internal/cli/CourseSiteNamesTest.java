package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.grade.download.Site;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;

/** Only a site's own package and the list of sites may name it, so adding a site touches nothing else. */
class CourseSiteNamesTest {
    /** One class of each module that has to do with marks. */
    @ParameterizedTest
    @ValueSource(classes = {Site.class, gavel.api.Gavel.class, gavel.internal.server.Server.class, Main.class})
    void genericCodeNamesNoSite(Class<?> member) throws Exception {
        Path module = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (Files.isDirectory(module)) {
            check(module);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(module)) {
                check(jar.getPath("/"));
            }
        }
    }

    private static void check(Path root) throws IOException {
        List<Path> classes;
        try (Stream<Path> files = Files.walk(root)) {
            classes = files.filter(file -> file.toString().endsWith(".class")).toList();
        }
        assertThat(classes).isNotEmpty();
        List<String> found = new ArrayList<>();
        for (Path file : classes) {
            String name = root.relativize(file).toString();
            String constants = constantPool(file);
            for (Site site : Site.real()) {
                boolean allowed = name.startsWith("gavel/internal/grade/site/" + site.word() + "/")
                        || name.equals("gavel/internal/grade/download/Site.class");
                if (!allowed && constants.contains(site.word())) {
                    found.add(name + " names " + site.title());
                }
            }
        }
        assertThat(found).isEmpty();
    }

    /** Holds every class, field and method that a class refers to, and all its texts, in lower case. */
    private static String constantPool(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return new String(bytes, 0, new ClassReader(bytes).header, UTF_8).toLowerCase(Locale.ROOT);
    }
}
