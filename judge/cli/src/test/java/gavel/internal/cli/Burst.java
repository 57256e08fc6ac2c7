package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.Lesson;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** Many submissions with known verdicts, sent while a test breaks things. */
final class Burst {
    static final int SIZE = 200;

    private final Client teacher;
    private final Map<Long, String> accepted = new ConcurrentHashMap<>();
    private final FutureTask<Boolean> sending = new FutureTask<>(this::send);

    /** It begins at once. What is not answered is sent again, as a person would. */
    Burst(Client teacher) {
        this.teacher = teacher;
        Thread thread = new Thread(sending);
        thread.setDaemon(true);
        thread.start();
    }

    private boolean send() throws Exception {
        for (int number = 0; number < SIZE; number++) {
            Lesson.Known known = Lesson.known(number);
            Cli.await(() -> {
                try {
                    assertThat(accepted.put(teacher.submit("echo", known.file()), known.outcome()))
                            .as("an id given twice")
                            .isNull();
                    return true;
                } catch (IOException e) {
                    return false;
                }
            });
            Thread.sleep(25);
        }
        return true;
    }

    /** Waits until this many have been judged. */
    void awaitJudged(int count) throws Exception {
        Cli.await(() -> {
            Thread.sleep(200);
            return teacher.get("/api/v1/submissions?limit=500").json().findValuesAsText("status").stream()
                            .filter("done"::equals)
                            .count()
                    >= count;
        });
    }

    /** Gives the names of the workers. */
    Set<String> assertEachEndsWithOneRightResult() throws Exception {
        assertThat(sending.get()).isTrue();
        assertThat(accepted).hasSize(SIZE);
        Set<String> workers = new TreeSet<>();
        for (Map.Entry<Long, String> submission : accepted.entrySet()) {
            workers.add(teacher.result(submission.getKey()).path("worker").asText());
            assertThat(teacher.get("/api/v1/submissions/" + submission.getKey() + "/results")
                            .json()
                            .path("items"))
                    .map(Lesson::outcome)
                    .containsExactly(submission.getValue());
        }
        return workers;
    }
}
