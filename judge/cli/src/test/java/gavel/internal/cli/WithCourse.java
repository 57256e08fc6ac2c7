package gavel.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new server with two problems and two students. */
abstract class WithCourse {
    @TempDir
    Path folder;

    Classroom room;
    Client teacher;
    Client ana;
    Client ben;

    @BeforeEach
    void start() throws Exception {
        room = new Classroom(folder, Lesson.write(folder), Cli.bareProblem(folder));
        teacher = room.teacher();
        List<Client> students = teacher.enrol("Ana Müller", "=Ben()");
        ana = students.get(0);
        ben = students.get(1);
    }

    @AfterEach
    void stop() {
        room.close();
    }

    void restart(Path... problems) {
        room.close();
        room = new Classroom(folder, problems);
        teacher = room.teacher();
        ana = teacher.as(ana.token());
    }

    Client.Reply described(String path, Client.Reply reply) throws Exception {
        OpenApi.of(teacher).check("/api/v1" + path, reply);
        return reply;
    }
}
