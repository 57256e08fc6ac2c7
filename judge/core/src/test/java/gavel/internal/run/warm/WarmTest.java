package gavel.internal.run.warm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.base.text.Excerpt;
import gavel.internal.engine.Parts;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import gavel.internal.run.Run;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("sandbox")
class WarmTest {
    private static Program build(String body) throws Rejected {
        String source = "import java.io.*; import java.util.*; import java.util.stream.*;\n"
                + "class Main { static int count; record Pair(int a) {} enum Kind { A }\n public static void main(String[] args) throws Exception {"
                + body + "} }";
        return Parts.BUILDER
                .build(Bundle.of("Main.java", source), Role.SOLUTION)
                .program();
    }

    /** Each prints 1 for the input 1, unless something of an earlier test is left. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.out.println(++count);",
                "System.out.println(new Scanner(System.in).nextInt()); System.out.close(); System.in.close();",
                "System.out.printf(\"%s\", String.format(\"%.1f\", 1.0).equals(\"1.0\") ? 1 : 0); Locale.setDefault(Locale.GERMANY);",
                "System.out.println(1); System.setOut(new PrintStream(new ByteArrayOutputStream()));",
                "try { System.out.println(1); System.exit(0); } finally { System.out.println(2); }",
                "try { System.out.println(1); System.exit(256); } catch (Throwable t) { System.out.println(2); }",
                "new Thread(null, () -> System.out.println(++count), \"deep\", 1 << 26).start();",
                "try (var out = new PrintWriter(new FileOutputStream(FileDescriptor.out))) { out.println(new FileInputStream(FileDescriptor.in).read() - '0'); }",
                "System.out.println(IntStream.of(1).mapToObj(Pair::new).map(Pair::toString).collect(Collectors.toList()).size());",
                "switch (Kind.A) { case A -> System.out.println(new java.math.BigInteger(new BufferedReader(new InputStreamReader(System.in)).readLine())); }"
            })
    void ordinaryCodeRunsWarmAndEachTestStartsClean(String body) throws Rejected {
        try (WarmRunner warm = Parts.WARM_JVMS.warmRunner(build(body))) {
            for (int test = 0; test < 3; test++) {
                Run run = warm.run(List.of(), Fixtures.bytes("1\n"), Limits.DEFAULT.withTime(Duration.ofSeconds(10)))
                        .orElseThrow();
                assertThat(run.facts().succeeded()).isTrue();
                assertThat(Excerpt.of(run.output(), 99).strip()).isEqualTo("1");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.setProperty(\"a\", \"b\");",
                "\"a\".intern();",
                "new ThreadLocal<Integer>().set(1);",
                "Thread.currentThread().setName(\"a\");",
                "new Thread() { public void run() { getContextClassLoader(); } }.start();",
                "new PrintWriter(\"kept\").close();",
                "new File(\"kept\").exists();",
                "Main.class.getMethods();",
                "List.of(1).parallelStream();",
                "Runtime.getRuntime().halt(0);",
                "java.util.function.IntConsumer exit = System::exit;",
                "java.util.function.UnaryOperator<String> keep = String::intern;",
                "new Object() { protected void finalize() {} };",
                "new Timer();",
                "TimeZone.setDefault(null);",
                "System.out.write('1');",
                "new FileOutputStream(\"kept\");",
                "System.out.println(new Thread());",
                "new Thread(() -> { for (;;) {} }).start(); System.exit(0);",
                "System.out.println(new byte[200 << 20].length);",
                "main(args);"
            })
    void whatCouldTellOrOutlastATestIsLeftToAColdRun(String body) throws Rejected {
        try (WarmRunner warm = Parts.WARM_JVMS.warmRunner(build(body))) {
            assertThat(warm.run(List.of(), ByteSource.empty(), Limits.DEFAULT).map(Run::facts))
                    .isEmpty();
        }
    }

    @Test
    void everyClassOnTheListExists() {
        List<String> missing = AllowList.INSTANCE.classes().stream()
                .filter(name -> !name.endsWith("*") && ClassLoader.getSystemResource(name + ".class") == null)
                .toList();
        // These came with Java 21.
        assertThat(missing).allMatch(name -> name.matches(".*/(Sequenced.*|MatchException)"));
    }
}
