package gavel.internal.languages.jvm.permit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PermitsTest {
    private static final Permits USUAL = new Permits(Set.of(), Set.of("WorkTest"), Set.of("com.google.common.hash"));

    private static final String COURSEWORK = """
    sealed interface Shape permits Dot, Box {}
    record Dot(int x, double... more) implements Shape {}
    final class Box extends JPanel implements Shape, Comparable<Box>, Cloneable, Serializable {
        int size;
        @Override public int compareTo(Box other) { return Integer.compare(size, other.size); }
        @Override public boolean equals(Object o) { return o == this || (o != null && getClass() == o.getClass() && ((Box) o).size == size); }
        @Override protected void paintComponent(java.awt.Graphics g) { g.setColor(java.awt.Color.RED); new JButton().addActionListener(e -> repaint()); }
    }
    class Nil { @Override public boolean equals(Object o) { return o instanceof Nil; } }
    enum Suit { CLUBS { @Override int rank() { return 1; } }; int rank() { return values().clone().length; } }
    static class Broke extends IllegalStateException { Broke(Throwable cause) { super("no " + cause.getMessage(), cause); } }
    static class Worker extends Thread { @Override public synchronized void run() { notifyAll(); interrupt(); } }
    static class Bag<T> extends AbstractList<T> {
        T[] items = (T[]) java.lang.reflect.Array.newInstance(Object.class, 4);
        @Override public T get(int i) { assert i >= 0; return items[i]; }
        @Override public int size() { return items.length; }
        @Override public boolean equals(Object unwritten) { return false; }
    }
    Object all(Suit suit, Object any) throws Exception {
        try (Scanner in = new Scanner(System.in); var out = new PrintWriter(new FileWriter("out.txt"))) {
            out.printf("%s %d%n", switch (in.next()) { case "a" -> 1; default -> 2; }, switch (suit) { case CLUBS -> 1; });
        } catch (IOException | InputMismatchException e) { e.printStackTrace(); System.exit(1); }
        java.nio.file.Files.lines(java.nio.file.Path.of("a")).parallel().map(String::trim).collect(java.util.stream.Collectors.groupingBy(String::length));
        new BufferedReader(new InputStreamReader(Work.class.getResourceAsStream("/words.txt"), java.nio.charset.StandardCharsets.UTF_8)).readLine();
        java.util.concurrent.Executors.newFixedThreadPool(2).submit(() -> new java.util.concurrent.atomic.AtomicInteger().get()).get();
        java.time.LocalDate.now().format(java.time.format.DateTimeFormatter.ISO_DATE).matches(java.util.regex.Pattern.quote("x"));
        java.security.MessageDigest.getInstance("SHA-1").digest(new java.text.DecimalFormat("0.0").format(java.math.BigDecimal.TEN).getBytes());
        java.util.logging.Logger.getLogger(getClass().getSimpleName()).info(System.getProperty("user.dir"));
        com.google.common.collect.ImmutableList.of(new EnumMap<Suit, int[][]>(Suit.class), new String[2][2]);
        return any instanceof Dot dot ? dot.toString() : (Runnable & Serializable) () -> new Random(1).nextInt();
    }""";

    @TempDir
    Path folder;

    /** The members start in line 2 of Work.java. */
    private Map<String, ByteSource> compiled(String members) throws IOException {
        Path out = Files.createTempDirectory(folder, "classes");
        Path source = Files.writeString(
                out.resolve("Work.java"),
                "import java.io.*; import java.util.*; import javax.swing.*; class Work {\n" + members
                        + "\n} class WorkTest { static int secret; static class Case {} }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, new ByteArrayOutputStream(), "-proc:none", source.toString()))
                .isZero();
        Map<String, ByteSource> classes = new HashMap<>();
        try (Stream<Path> files = Files.list(out)) {
            files.filter(file -> file.getFileName().toString().matches("Work(\\$.*)?\\.class"))
                    .forEach(file -> classes.put(file.getFileName().toString(), MoreFiles.asByteSource(file)));
        }
        return classes;
    }

    private static List<String> breaches(Permits permits, Map<String, ByteSource> classes) {
        return permits.breaches(classes, classes.keySet());
    }

    private static Permits adding(Set<String> names) {
        return new Permits(names, USUAL.testClasses(), USUAL.testLibraryPackages());
    }

    @Test
    void ordinaryCourseworkIsPermitted() throws IOException {
        assertThat(breaches(USUAL, compiled(COURSEWORK))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Object f() throws Exception { return Class.forName("X"); }                       | java.lang.Class.forName
    Object f() { return getClass().getDeclaredFields(); }                            | java.lang.Class.getDeclaredFields
    java.util.function.Function<Class<?>, Object> f = Class::getMethods;             | java.lang.Class.getMethods
    Object f() { return java.lang.invoke.MethodHandles.lookup(); }                   | java.lang.invoke.MethodHandles.lookup
    Object f(ClassLoader l) throws Exception { return l.loadClass("X"); }            | java.lang.ClassLoader.loadClass
    abstract static class L extends ClassLoader {}                                   | java.lang.ClassLoader
    Object f() { return ServiceLoader.load(Runnable.class); }                        | java.util.ServiceLoader.load
    Object f() { return StackWalker.getInstance(); }                                 | java.lang.StackWalker.getInstance
    Object f() { return new Error().getStackTrace(); }                               | java.lang.Error.getStackTrace
    static class T extends Thread { Object f() { return getStackTrace(); } }         | Work$T.getStackTrace
    Object f(ObjectInputStream in) throws Exception { return in.readObject(); }      | java.io.ObjectInputStream.readObject
    void f() { org.junit.jupiter.api.Assumptions.abort(); }                          | org.junit.jupiter.api.Assumptions.abort
    interface E extends org.junit.jupiter.api.extension.Extension {}                 | org.junit.jupiter.api.extension.Extension
    Object f() { return com.google.common.hash.Hashing.crc32(); }                    | com.google.common.hash.Hashing.crc32
    Object f() { return FileDescriptor.out; }                                        | java.io.FileDescriptor.out
    Object f() { return new ProcessBuilder(); }                                      | java.lang.ProcessBuilder
    long f(sun.misc.Unsafe u) { return u.getLong(0); }                               | sun.misc.Unsafe.getLong
    void f() { System.loadLibrary("x"); }                                            | java.lang.System.loadLibrary
    native void f();                                                                 | native
    int f() { return WorkTest.secret; }                                              | WorkTest.secret
    Object f() { return WorkTest.Case[].class; }                                     | WorkTest$Case.class
    public boolean equals(Object other) { return true; }                             | Work.equals
    public boolean equals(Object other) { return other != null; }                    | Work.equals
    public boolean equals(Object other) { return other instanceof Object; }          | Work.equals
    """)
    void whatCouldGetRoundTheTestsIsNotUntilItsCureIsFollowed(String member, String name) throws IOException {
        Map<String, ByteSource> classes = compiled(member);
        assertThat(breaches(USUAL, classes))
                .isNotEmpty()
                .allMatch(sentence -> sentence.matches("Work\\.java(:2)? .*")
                        && sentence.endsWith("Add " + name + " to \"allow\" in gavel.yaml, or give a mark by hand."));
        assertThat(breaches(adding(Set.of(name)), classes)).isEmpty();
    }

    @Test
    void whatTheReferenceUsesIsPermittedAndNothingElse() throws IOException {
        String forName = "Object f() throws Exception { return Class.forName(\"X\"); }\n";
        Permits permits = adding(Permits.usedBy(compiled(forName)));
        assertThat(breaches(permits, compiled(forName + "Object g() { return getClass().getFields(); }")))
                .singleElement()
                .asString()
                .startsWith("Work.java:3 uses java.lang.Class.getFields, ");
    }

    @Test
    void aManifestOrAnUnreadableClassIsABreachAndDamageIsNeverAnException() throws IOException {
        assertThat(USUAL.breaches(Map.of(), Set.of("META-INF/MANIFEST.MF"))).hasSize(1);
        assertThat(breaches(USUAL, Map.of("A.class", ByteSource.empty())))
                .singleElement()
                .asString()
                .startsWith("A.class cannot be read");
        byte[] whole = compiled(COURSEWORK).get("Work.class").read();
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            assertThat(breaches(USUAL, Map.of("Work.class", ByteSource.wrap(damaged))))
                    .hasSizeLessThanOrEqualTo(5);
        }
    }
}
