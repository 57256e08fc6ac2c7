package gavel.internal.languages.cfamily.unit;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import gavel.internal.base.file.Contents;
import gavel.internal.languages.cfamily.Symbols;
import gavel.internal.languages.overlay.LaidTests;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds in the work what could make tests pass without it being right. Each finding holds the mark, unless the teacher's code has it too. */
final class NativeGuard {
    private static final Pattern ANYWHERE =
            Pattern.compile("\\b(?:__)?(asm)(?:__)?\\b|#\\s*+(embed)\\b|\\b(gavel_\\w*+|__real_\\w++|__wrap_\\w++)");
    private static final Pattern FRAMEWORK = Pattern.compile(
            "\\b(testing|Catch)\\s*+::|\\bnamespace\\s++(?:\\w++\\s*+=\\s*+)?(testing|Catch)\\b|\\b(Unity)(?:\\s*+\\.|[A-Z]\\w*+)");
    private static final Pattern WORD = Pattern.compile("\\w++");
    private static final Pattern MACRO = Pattern.compile("(?:#|%:)\\s*+(?:define|undef)\\s++(\\w++)(.*)");
    private static final Pattern CONSTANT = Pattern.compile("(\\h([\\s().+*/<-]|\\d\\w*+)*+)?");
    private static final Pattern INNER_MACRO = Pattern.compile(
            "(GTEST|UNITY|CATCH|INTERNAL_CATCH|TEST_ASSERT|(EXPECT|ASSERT)_PRED)\\w*|Unity\\w*|NDEBUG|assert|if|else|return|while|for|switch|do|strn?cmp|memcmp");
    private static final Pattern TESTS_MACRO =
            Pattern.compile("(EXPECT|ASSERT|REQUIRE|CHECK|TEST|RUN_TEST|SECTION|FAIL)(_\\w*)?");
    private static final Pattern EQUALS_ALL = Pattern.compile(
            "\\boperator\\s*+(?:==[^{;]*+\\{\\s*+return\\s++(?:true|1)|!=[^{;]*+\\{\\s*+return\\s++(?:false|0))\\s*+;");
    private static final List<String> CALLS = List.of(
            "Unity",
            "dlsym",
            "dlvsym",
            "dlopen",
            "dl_iterate_phdr",
            "mprotect",
            "__executable_start",
            "__bss_start",
            "__data_start",
            "etext",
            "edata",
            "_end");
    private static final Pattern FRAMEWORK_SYMBOL = Pattern.compile(
            "_ZNK?7testing|_ZNK?5Catch|Unity(Assert|Fail|Conclude|DefaultTestRun|Ignore)|gavel_(end|begin|note|missing|list|run)|/proc/");

    private NativeGuard() {}

    /** {@code tests} is the text of the tests that include the file; empty if none does. */
    static void inSource(String path, String text, String tests, Consumer<LaidTests.Suspicion> found) {
        String code = PlainCode.of(text.replace("\\\n", ""));
        BiConsumer<MatchResult, String> at = (match, word) -> found.accept(
                new LaidTests.Suspicion(word, path + ":" + PlainCode.lineAt(code, match.start()) + " uses " + word));
        for (Pattern pattern : tests.isEmpty() ? List.of(ANYWHERE) : List.of(ANYWHERE, FRAMEWORK)) {
            pattern.matcher(code)
                    .results()
                    .limit(10)
                    .forEach(match -> IntStream.rangeClosed(1, match.groupCount())
                            .mapToObj(match::group)
                            .filter(Objects::nonNull)
                            .forEach(word -> at.accept(match, word)));
        }
        Supplier<Set<String>> used = Suppliers.memoize(() -> WORD.matcher(PlainCode.of(tests))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet()));
        MACRO.matcher(tests.isEmpty() ? "" : code)
                .results()
                .filter(match -> INNER_MACRO.matcher(match.group(1)).matches()
                        || (used.get().contains(match.group(1))
                                && (TESTS_MACRO.matcher(match.group(1)).matches()
                                        || !CONSTANT.matcher(match.group(2)).matches())))
                .limit(10)
                .forEach(match -> found.accept(new LaidTests.Suspicion(
                        match.group(1),
                        path + ":" + PlainCode.lineAt(code, match.start()) + " changes what " + match.group(1)
                                + " means in the tests")));
        EQUALS_ALL
                .matcher(code)
                .results()
                .limit(1)
                .forEach(match -> found.accept(new LaidTests.Suspicion(
                        "operator",
                        path + ":" + PlainCode.lineAt(code, match.start()) + " has an object that equals everything")));
    }

    /** No macro can hide a name from the linker. */
    static void inObject(ObjectCompiler.Compiled object, Consumer<LaidTests.Suspicion> found) {
        Symbols symbols = object.symbols().get();
        Streams.concat(
                        CALLS.stream().filter(name -> symbols.needed().contains(Symbols.hash(name))),
                        Stream.of("syscall", "Unity")
                                .filter(name -> symbols.defined().contains(Symbols.hash(name))),
                        FRAMEWORK_SYMBOL
                                .matcher(new String(
                                        Contents.read(MoreFiles.asByteSource(object.file())),
                                        StandardCharsets.ISO_8859_1))
                                .results()
                                .map(match -> match.group()
                                        .replaceFirst("_ZNK?\\d", "")
                                        .replace("/", "")))
                .distinct()
                .forEach(word -> found.accept(new LaidTests.Suspicion(word, object.source() + " uses " + word)));
    }
}
