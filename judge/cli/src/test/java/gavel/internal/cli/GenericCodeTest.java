package gavel.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import gavel.internal.languages.BuiltIn;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

/** Code outside a language's or a test framework's package names none of them. */
class GenericCodeTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("gavel");

    private static final int STRING_CONSTANT = 8;
    private static final Pattern NAME = Pattern.compile(
            "\\b(Java|JDKs?|JVM|javac|[Pp]ython3?|[Pp]y[Pp]y|[Kk]otlin|[Jj]ava[Ss]cript|[Rr]ust|golang|gcc|JUnit|junit|cpp)\\b|C\\+\\+|\\.(java|py|kt|js|rs)\\b|^java$|\\bjava\\||\\|java\\b");

    /** The classes and packages that may, each with its cause. */
    private static final Map<String, String> EXCEPTIONS = Map.of();

    @Test
    void onlyTheRegistryLeadsIntoAFamily() {
        noClasses()
                .that()
                .resideOutsideOfPackages("gavel.internal.languages..", "gavel.internal.inside..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "gavel.internal.languages.*..",
                        "gavel.internal.inside.junit",
                        "gavel.internal.inside.javac",
                        "gavel.internal.inside.warm")
                .check(CLASSES);
    }

    @Test
    void onlyTheWiringAndTheProblemReaderUseTheRegistry() {
        assertThat(CLASSES.get(BuiltIn.class).getDirectDependenciesToSelf())
                .map(use -> use.getOriginClass().getSimpleName())
                .containsOnly("Engine", "ProblemReader");
    }

    @Test
    void noTextNamesALanguageOrAFramework() throws IOException {
        Map<String, List<String>> naming = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            String name = type.getName().replace("gavel.internal.", "").replaceFirst("\\$.*", "");
            List<String> texts =
                    textsOf(type).stream().filter(NAME.asPredicate()).toList();
            if (!texts.isEmpty() && !name.matches("(languages|inside)\\..*")) {
                naming.put(
                        EXCEPTIONS.keySet().stream()
                                .filter(name::startsWith)
                                .findFirst()
                                .orElse(name),
                        texts);
            }
        }
        assertThat(naming).containsOnlyKeys(EXCEPTIONS.keySet());
    }

    private static List<String> textsOf(JavaClass type) throws IOException {
        try (InputStream file = type.getSource().orElseThrow().getUri().toURL().openStream()) {
            ClassReader reader = new ClassReader(file);
            List<String> texts = new ArrayList<>();
            for (int item = 1; item < reader.getItemCount(); item++) {
                if (reader.getItem(item) > 0 && reader.readByte(reader.getItem(item) - 1) == STRING_CONSTANT) {
                    texts.add((String) reader.readConst(item, new char[reader.getMaxStringLength()]));
                }
            }
            return texts;
        }
    }
}
