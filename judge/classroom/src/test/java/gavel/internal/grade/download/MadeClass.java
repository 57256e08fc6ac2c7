package gavel.internal.grade.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.grade.site.Item;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;

/** A random class with awkward names, and the download that a site would make of it. */
final class MadeClass {
    enum Form {
        CANVAS,
        CANVAS_GROUPS,
        CANVAS_QUIZ,
        CANVAS_ANONYMOUS,
        MOODLE_FOLDERS,
        MOODLE_FLAT,
        BLACKBOARD,
        BRIGHTSPACE_FOLDERS,
        BRIGHTSPACE_FLAT,
        PLAIN_FILES,
        PLAIN_FOLDERS
    }

    /** {@code files} are those of the latest attempt. {@code id} is empty if the layout has none. */
    record Person(String id, Set<ByteSource> files) {}

    private static final List<String> NAMES = List.of(
            "Jane Doe",
            "Jane Doe",
            "Bo Li",
            "van_der_Berg",
            "O'Neil - Smith",
            "Иван Петров",
            "李 明",
            "محمد علي",
            "Núñez Ana",
            "R2 D2",
            "Late",
            "May June",
            "anon",
            "Louis 14",
            "x_attempt",
            "Ada 2025");
    private static final List<String> GROUPS = List.of("team_", "team_", "squad_", "Group ", "lab_a_", "команда_");
    private static final List<String> FILES = List.of(
            "Main.java",
            "my_sum.py",
            "1_2_a.py",
            "01_intro.c",
            "2025_10_14.py",
            "20251234_lab.py",
            "501_add.py",
            "a - b.py",
            "решение.py",
            "q1_question_3_4_x.py",
            "x_LATE_3_4_y.py",
            "notes 10 Oct 2025 1000.txt",
            "A_7_assignsubmission_file_b.py");
    private static final List<String> PLAIN_ENDINGS = List.of(
            "", "_1", "_2025_10_%2$d", "_%2$d_10_2025_lab", "_%1$d", "_%1$d_2_lab", "_202510%2$d_1530_a", "-v2");
    private static final List<DateTimeFormatter> DATES = List.of(
            date("MMM d, yyyy hmm a", "en-US"),
            date("d MMMM yyyy hmm a", "en-GB"),
            date("d MMM yyyy HHmm", "fr"),
            date("d. MMMM yyyy HH_mm", "de"),
            date("d 'de' MMMM 'de' yyyy hmm a", "es"),
            date("d MMMM yyyy Hmm", "ru"),
            date("d MMM yyyy HHmm", "pl"),
            date("yyyy年M月d日 ahmm", "zh"),
            date("yyyy년 M월 d일 a hmm", "ko"),
            date("yyyy-MM-dd HHmm", "sv"),
            date("dd-MM-yyyy HHmm", "nl"),
            date("d MMMM yyyy hmm a", "ar"));

    final List<Item> items = new ArrayList<>();
    final List<Person> people = new ArrayList<>();
    final boolean zipped;

    private final Random random;
    private final Form form;
    private final String wrapper;
    private final DateTimeFormatter dates;
    private final String ending;
    private final boolean numbered;
    private final Set<String> taken = new HashSet<>();
    private long upload;

    MadeClass(Form form, Random random) {
        this.form = form;
        this.random = random;
        zipped = random.nextBoolean();
        wrapper = zipped && random.nextInt(4) == 0 ? any(List.of("Lab 3/", "lab_3_2025_all/")) : "";
        dates = any(DATES);
        ending = any(PLAIN_ENDINGS);
        numbered = random.nextBoolean();
        upload = any(List.of(900, 48_000, 7_300_000, 20_251_001, 190_000_000));
        int id = any(List.of(1, 100, 2020, 51_000, 20_251_001));
        int size = 2 + random.nextInt(random.nextBoolean() ? 4 : 30);
        for (int n = 1; n <= size; n++) {
            id += 1 + random.nextInt(9);
            addPerson(n, id);
        }
        items.sort(Comparator.comparing(Item::path));
    }

    private static DateTimeFormatter date(String pattern, String locale) {
        return DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(locale));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void addPerson(int n, int id) {
        String name = form == Form.CANVAS_GROUPS ? any(GROUPS) + (1 + random.nextInt(n)) : any(NAMES);
        String word = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]", "");
        String late = random.nextInt(5) == 0 ? "LATE_" : "";
        String anonymous = "x" + Integer.toString(50_000 + n, 36);
        String user = word + "_" + n;
        String plain = name + String.format(Locale.ROOT, ending, id, 10 + random.nextInt(19));
        while (!taken.add(plain)) {
            plain = "b" + plain;
        }
        boolean attempts = Set.of(Form.BLACKBOARD, Form.BRIGHTSPACE_FOLDERS, Form.BRIGHTSPACE_FLAT)
                .contains(form);
        LocalDateTime time = LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(random.nextInt(500_000));
        Set<ByteSource> latest = new HashSet<>();
        for (int attempt = attempts ? random.nextInt(3) : 0; attempt >= 0; attempt--) {
            time = time.plusMinutes(1 + random.nextInt(random.nextBoolean() ? 900 : 60_000));
            String blackboard = "Lab_3_" + user + "_attempt_" + time.format(date("yyyy-MM-dd-HH-mm-ss", "en"));
            String brightspace =
                    id + "-900 - " + (numbered ? "N000" + id + " - " : "") + name + " - " + time.format(dates);
            String moodle = name.replace('_', ' ') + "_" + id + "_assignsubmission_file";
            if (form == Form.BLACKBOARD && (n == 1 || numbered)) {
                add(blackboard + ".txt", "Name: " + name + " (" + user + ")\n");
            }
            List<String> files = new ArrayList<>(FILES);
            Collections.shuffle(files, random);
            latest.clear();
            for (String file : files.subList(0, form == Form.PLAIN_FILES ? 1 : 1 + random.nextInt(3))) {
                upload += 1 + random.nextInt(5);
                latest.add(add(
                        switch (form) {
                            case CANVAS, CANVAS_GROUPS -> word + "_" + late + id + "_" + upload + "_" + file;
                            case CANVAS_QUIZ ->
                                word.replaceAll("[^a-z_]", "") + id + "_question_" + (70 + random.nextInt(2)) + "_"
                                        + upload + "_" + file;
                            case CANVAS_ANONYMOUS -> late + "anon_" + anonymous + "_" + upload + "_" + file;
                            case MOODLE_FOLDERS -> moodle + (numbered ? "_/" : "/src/") + file;
                            case MOODLE_FLAT -> moodle + "_" + file;
                            case BLACKBOARD -> blackboard + "_" + file;
                            case BRIGHTSPACE_FOLDERS -> brightspace + "/" + file;
                            case BRIGHTSPACE_FLAT -> brightspace + " - " + file;
                            case PLAIN_FILES -> plain + ".py";
                            case PLAIN_FOLDERS -> plain + "/" + file;
                        },
                        ""));
            }
        }
        people.add(new Person(
                switch (form) {
                    case CANVAS_ANONYMOUS -> anonymous;
                    case BLACKBOARD -> user;
                    case PLAIN_FILES, PLAIN_FOLDERS -> "";
                    default -> Integer.toString(id);
                },
                latest));
    }

    /** Each content is an object of its own, by which it is known again. */
    private ByteSource add(String path, String text) {
        if (path.contains("/") && !zipped && taken.add(path.substring(0, path.indexOf('/') + 1))) {
            items.add(Item.of(path.substring(0, path.indexOf('/') + 1), null));
        }
        ByteSource content = ByteSource.wrap(text.getBytes(UTF_8));
        items.add(Item.of(wrapper + path, content));
        return content;
    }
}
