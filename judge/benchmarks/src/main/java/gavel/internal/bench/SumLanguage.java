package gavel.internal.bench;

import com.google.common.collect.ImmutableList;
import java.util.Locale;

/** Solutions of the sum problem in each language, which read and print in four ways that students do. */
enum SumLanguage {
    JAVA(
            "Main.java",
            """
            import java.io.*;
            import java.util.*;

            public class Main {
                static int student = %d;

                public static void main(String[] args) throws IOException {
                    long sum = %d; %s
                }
            }
            """,
            "Scanner in = new Scanner(System.in); for (int n = in.nextInt(); n > 0; n--) sum += in.nextInt(); System.out.println(\"Case #1: \" + sum);",
            "BufferedReader in = new BufferedReader(new InputStreamReader(System.in)); in.readLine();"
                    + " for (StringTokenizer words = new StringTokenizer(in.readLine()); words.hasMoreTokens(); ) sum += Long.parseLong(words.nextToken());"
                    + " PrintWriter out = new PrintWriter(System.out); out.println(\"Case #1: \" + sum); out.close();",
            "Scanner in = new Scanner(System.in); in.nextLine(); System.out.printf(\"Case #%d: %d%n\", 1, sum + Arrays.stream(in.nextLine().split(\" \")).mapToLong(Long::parseLong).sum());",
            "Scanner in = new Scanner(System.in); List<Integer> all = new ArrayList<>(); for (int n = in.nextInt(); n > 0; n--) all.add(in.nextInt());"
                    + " Collections.sort(all); for (int value : all) sum += value; System.out.println(new StringBuilder(\"Case #1: \").append(sum));"),
    C(
            "main.c",
            """
            #include <stdio.h>
            #include <stdlib.h>

            int student = %d;

            int main(void) {
                long sum = %d; int n; scanf("%%d", &n);
                %s
                printf("Case #1: %%ld\\n", sum);
                return 0;
            }
            """,
            "while (n--) { int x; scanf(\"%d\", &x); sum += x; }",
            "int all[100]; for (int i = 0; i < n; i++) scanf(\"%d\", &all[i]); for (int i = 0; i < n; i++) sum += all[i];",
            "long *all = calloc(n, sizeof *all); for (int i = 0; i < n; i++) { scanf(\"%ld\", all + i); sum += all[i]; } free(all);",
            "char word[20]; while (scanf(\"%19s\", word) == 1) sum += atol(word);"),
    CPP(
            "main.cpp",
            """
            #include <bits/stdc++.h>
            using namespace std;

            int student = %d;

            int main() {
                long long sum = %d; int n;
                %s
            }
            """,
            "cin >> n; while (n--) { int x; cin >> x; sum += x; } cout << \"Case #1: \" << sum << endl;",
            "ios::sync_with_stdio(false); cin.tie(nullptr); cin >> n; vector<long long> all(n); for (auto &x : all) cin >> x;"
                    + " sort(all.begin(), all.end()); cout << \"Case #1: \" << accumulate(all.begin(), all.end(), sum) << '\\n';",
            "scanf(\"%d\", &n); for (int i = 0; i < n; i++) { int x; scanf(\"%d\", &x); sum += x; } printf(\"Case #%d: %lld\\n\", 1, sum);",
            "cin >> n; map<int, int> times; for (int x; n-- && cin >> x; ) times[x]++;"
                    + " for (auto [x, count] : times) sum += 1LL * x * count; cout << \"Case #1: \" + to_string(sum) << \"\\n\";"),
    PYTHON(
            "main.py",
            "student = %d\ntotal = %d\n%s\n",
            "input()\nprint('Case #1:', total + sum(map(int, input().split())))",
            "import sys\nfor word in sys.stdin.read().split()[1:]:\n    total += int(word)\nprint(f'Case #1: {total}')",
            "import sys\ndef main():\n    sys.stdin.readline()\n    values = sorted(int(x) for x in sys.stdin.readline().split())\n"
                    + "    sys.stdout.write('Case #%d: %d\\n' % (1, sum(values, total)))\nif __name__ == '__main__':\n    main()",
            "from collections import Counter\ninput()\nfor x, count in Counter(input().split()).items():\n    total += int(x) * count\n"
                    + "print('Case #{}: {}'.format(1, total))");

    private final String file;
    private final String frame;
    private final ImmutableList<String> ways;

    SumLanguage(String file, String frame, String... ways) {
        this.file = file;
        this.frame = frame;
        this.ways = ImmutableList.copyOf(ways);
    }

    String file() {
        return file;
    }

    String source(int student, boolean wrong) {
        return frame.formatted(student, wrong ? 1 : 0, ways.get(student % ways.size()));
    }

    /** The language's name in rows and folders. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
