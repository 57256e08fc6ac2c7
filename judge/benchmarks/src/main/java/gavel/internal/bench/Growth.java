package gavel.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How time and memory grow with the work. Memory is the resident size of Gavel and all its programs, sampled. */
record Growth(Workspace work) {
    private static long residentMib(Stream<ProcessHandle> processes) {
        return processes
                        .mapToLong(process -> {
                            try {
                                return Long.parseLong(Files.readString(Path.of("/proc/" + process.pid() + "/statm"))
                                                .split(" ", 3)[1])
                                        * 4096;
                            } catch (IOException ended) {
                                return 0;
                            }
                        })
                        .sum()
                >> 20;
    }

    /** Samples taken twice a second: Gavel's own memory, and the total with its programs. */
    private List<long[]> sample(String command) throws IOException, InterruptedException {
        Process gavel = work.start("exec " + command);
        List<long[]> samples = new ArrayList<>();
        while (!gavel.waitFor(500, TimeUnit.MILLISECONDS)) {
            long own = residentMib(Stream.of(gavel.toHandle()));
            samples.add(new long[] {own, own + residentMib(gavel.descendants())});
        }
        if (gavel.exitValue() != 0) {
            throw new IOException(command + " failed:\n" + work.read("err.txt"));
        }
        return samples;
    }

    private static String peaks(List<long[]> samples) {
        return samples.stream().mapToLong(sample -> sample[0]).max().orElse(0) + " MiB for Gavel, "
                + samples.stream().mapToLong(sample -> sample[1]).max().orElse(0) + " MiB in all";
    }

    void ofClass(SumLanguage language) throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        for (int students : new int[] {100, 1000}) {
            String name = language.id() + students;
            work.writeClass(name, language, students, false);
            String out = "\"$home\"/target/bench/graded-" + name;
            work.seconds("rm -rf cache/v1/program " + out);
            long began = System.nanoTime();
            List<long[]> samples = sample("\"$gavel\" grade twenty --submissions " + name + " --out " + out);
            double took = (double) (System.nanoTime() - began) / 1e9;
            seconds.add(took);
            work.seconds("test $(grep -c ,100,100,AC, " + out + "/grades.csv) = " + students);
            System.out.printf(
                    Locale.ROOT, "grade %d students, %s: %.1f s, %s%n", students, language.id(), took, peaks(samples));
        }
        System.out.printf(
                Locale.ROOT, "ten times the class takes %.1f times as long%n", seconds.get(1) / seconds.get(0));
    }

    void ofStress() throws IOException, InterruptedException {
        List<long[]> samples = sample(
                "\"$gavel\" stress merlin-qa \"$home\"/solutions/merlin-qa/wrong/RotationsOnly.java --dataset small --seconds 100");
        System.out.print(work.read("out.txt"));
        for (int quarter = 0; quarter < 4; quarter++) {
            System.out.println("quarter " + (quarter + 1) + ": "
                    + peaks(samples.subList(quarter * samples.size() / 4, (quarter + 1) * samples.size() / 4)));
        }
    }
}
