import java.io.*;
import java.util.*;
import java.util.stream.*;

/** Adds two numbers the long way round, so that compiling it loads the parts of the compiler that students' code needs. */
public class Practice {
    enum Step { ADD, SKIP }

    record Term(long value, Step step) implements Comparable<Term> {
        @Override
        public int compareTo(Term other) {
            return Long.compare(value, other.value);
        }
    }

    static class Words<T extends Reader> {
        private final StringTokenizer words;

        Words(T in) throws IOException {
            words = new StringTokenizer(new BufferedReader(in).readLine());
        }
    }

    public static void main(String[] args) throws Exception {
        var in = new Words<>(new InputStreamReader(System.in));
        List<Term> terms = new ArrayList<>();
        while (in.words.hasMoreTokens()) {
            terms.add(new Term(new Scanner(in.words.nextToken()).nextLong(), Step.ADD));
        }
        Collections.sort(terms, new Comparator<Term>() {
            public int compare(Term a, Term b) {
                return a.compareTo(b);
            }
        });
        long[][] sums = new long[2][terms.size() + 1];
        for (int i = 0; i < terms.size(); i++) {
            switch (terms.get(i).step()) {
                case ADD -> sums[0][i + 1] = sums[0][i] + terms.get(i).value();
                default -> sums[1][i] += Math.max(1, i % 2 == 0 ? 1.5 : 2);
            }
        }
        Map<String, Long> named = terms.stream().collect(Collectors.toMap(term -> "t" + term.value(), Term::value, Long::sum));
        try (PrintWriter out = new PrintWriter(System.out)) {
            for (Object sum : List.of(sums[0][terms.size()])) {
                if (sum instanceof Long whole && !named.isEmpty()) out.printf("%d%n", whole);
            }
        } catch (RuntimeException e) {
            throw new IllegalStateException("no sum: " + e);
        }
    }
}
