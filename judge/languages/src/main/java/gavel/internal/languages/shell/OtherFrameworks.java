package gavel.internal.languages.shell;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The frameworks that Gavel knows only by sight. */
final class OtherFrameworks {
    private record Sign(String name, String extensions, Pattern text) {
        Sign(String name, String extensions, String text) {
            this(name, extensions, Pattern.compile(text));
        }
    }

    private static final String C = "c|cpp|cc|cxx|h|hpp";
    private static final String JS = "[mc]?[jt]sx?";
    private static final List<Sign> SIGNS = List.of(
            new Sign("Criterion", C, "<criterion/"),
            new Sign("Check", C, "\\bSTART_TEST\\s*+\\("),
            new Sign("CUnit", C, "[<\"]CUnit/"),
            new Sign("cmocka", C, "[<\"]cmocka\\.h"),
            new Sign("Boost.Test", C, "<boost/test/"),
            new Sign("CppUnit", C, "[<\"]cppunit/"),
            new Sign("CppUTest", C, "[<\"]CppUTest/"),
            new Sign("CxxTest", C, "[<\"]cxxtest/"),
            new Sign("C++ doctest", C, "#include [<\"](doctest/)?doctest\\.h"),
            new Sign("TestNG", "java|kt", "import org\\.testng\\."),
            new Sign("Kotlin", "kt", "import (kotlin\\.test|org\\.junit|io\\.kotest)\\."),
            new Sign("ScalaTest", "scala", "import org\\.scalatest"),
            new Sign("Vitest", JS, "from ['\"]vitest"),
            new Sign("Node's", JS, "['\"]node:test['\"]"),
            new Sign("Jest or Mocha", JS, "(?m)^\\h*+(describe|it|test)\\(['\"`]"),
            new Sign("Go", "go", "\\*testing\\.T\\b"),
            new Sign("Rust", "rs", "#\\[test]"),
            new Sign("RSpec", "rb", "RSpec\\.describe"),
            new Sign("Minitest", "rb", "minitest"),
            new Sign("NUnit or xUnit", "cs", "using (NUnit|Xunit)"),
            new Sign("PHPUnit", "php", "PHPUnit"),
            new Sign("HUnit or Hspec", "hs", "import Test\\.(HUnit|Hspec)"),
            new Sign("OUnit", "ml", "open OUnit"),
            new Sign("testthat", "r", "test_that\\("),
            new Sign("Bats", "bats", "@test "));

    private OtherFrameworks() {}

    static Optional<String> of(String path, ByteSource content) {
        Supplier<String> text = Suppliers.memoize(() -> Contents.text(content, 1 << 16));
        return SIGNS.stream()
                .filter(sign -> FileNames.extension(path).matches(sign.extensions)
                        && sign.text.matcher(text.get()).find())
                .map(Sign::name)
                .findFirst();
    }
}
