package gavel.internal.server.testing;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new server with two problems and two students. */
public abstract class WithCourse {
    @TempDir
    protected Path folder;

    protected Classroom room;
    protected Client teacher;
    protected Client ana;
    protected Client ben;

    @BeforeEach
    protected void start() throws Exception {
        room = new Classroom(folder, Lesson.write(folder), ServerFixtures.bareProblem(folder));
        teacher = room.teacher();
        List<Client> students = teacher.enrol("Ana Müller", "=Ben()");
        ana = students.get(0);
        ben = students.get(1);
    }

    @AfterEach
    protected void stop() {
        room.close();
    }

    protected void restart(Path... problems) {
        room.close();
        room = new Classroom(folder, problems);
        teacher = room.teacher();
        ana = teacher.as(ana.token());
    }

    protected Client.Reply described(String path, Client.Reply reply) throws Exception {
        OpenApi.of(teacher).check("/api/v1" + path, reply);
        return reply;
    }
}
