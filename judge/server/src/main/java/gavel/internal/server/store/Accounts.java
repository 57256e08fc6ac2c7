package gavel.internal.server.store;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** The roster, and its students' tokens. */
public record Accounts(Database database) {
    private static final RowMapper<Account> ROW = (row, context) -> new Account(
            row.getLong("id"),
            row.getString("login"),
            row.getString("name"),
            row.getString("email"),
            row.getBoolean("token_used"));

    /** Adds those who are new, and gives their tokens. The others keep theirs, and take the roster's name and address. */
    public List<Account.Invitation> enrol(List<Account.Listed> roster) {
        return database.write(handle -> {
            List<Account.Invitation> invitations = new ArrayList<>();
            for (Account.Listed listed : roster) {
                if (mergeByAddress(handle, listed)) {
                    continue;
                }
                String token = Secrets.fresh();
                Optional<Account> added = handle.select(
                                "INSERT INTO students (id, login, login_key, name, sort_key, email, token_hash) VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING *",
                                Ids.next(handle, "students"),
                                listed.login(),
                                listed.key(),
                                listed.name(),
                                Names.folded(listed.name()),
                                listed.email(),
                                Secrets.hash(token))
                        .map(ROW)
                        .findOne();
                if (added.isPresent()) {
                    invitations.add(new Account.Invitation(added.get(), token));
                } else {
                    update(handle, listed);
                }
            }
            return invitations;
        });
    }

    /** One roster may have ids and another only addresses. True if this line is a student who is known by the other. */
    private static boolean mergeByAddress(Handle handle, Account.Listed listed) {
        // Version 1 stored "Name <address>" whole, as the login and the name.
        handle.execute(
                "UPDATE OR IGNORE students SET login = ?, login_key = ?, name = ? WHERE login_key = ?",
                listed.login(),
                listed.key(),
                listed.name(),
                new Account.Listed(listed.name() + " <" + listed.email() + ">", "", "").key());
        boolean hasId = !listed.login().equalsIgnoreCase(listed.email());
        if (hasId && !listed.email().isEmpty()) {
            handle.execute(
                    "UPDATE OR IGNORE students SET login = ?, login_key = ? WHERE login_key = lower(?)",
                    listed.login(),
                    listed.key(),
                    listed.email());
        }
        return !hasId
                && handle.select(
                                        "SELECT count(*) FROM students WHERE lower(email) = lower(?) AND login_key <> ?",
                                        listed.email(),
                                        listed.key())
                                .mapTo(int.class)
                                .one()
                        > 0;
    }

    /** An id that comes with a wholly different name is another person's, who must not get this student's marks. */
    private static void update(Handle handle, Account.Listed listed) {
        Account known = handle.select("SELECT * FROM students WHERE login_key = ?", listed.key())
                .map(ROW)
                .one();
        String name = listed.name().equals(listed.login()) ? known.name() : listed.name();
        Function<String, List<String>> words =
                text -> Splitter.onPattern("[\\s,]+").splitToList(Names.folded(text));
        boolean same = known.name().equals(known.login())
                || (!known.email().isEmpty() && known.email().equalsIgnoreCase(listed.email()))
                || !Collections.disjoint(words.apply(name), words.apply(known.name()));
        if (!same) {
            throw new Mistake(
                    "The roster gives the id " + listed.login() + " to " + name + ", but it is " + known.name()
                            + "'s. Nobody was imported. Give each student an id of their own, or leave that line out.");
        }
        handle.execute(
                "UPDATE students SET name = ?, sort_key = ?, email = ? WHERE id = ?",
                name,
                Names.folded(name),
                listed.email().isEmpty() ? known.email() : listed.email(),
                known.id());
    }

    /** Their old tokens and sessions end. */
    public List<Account.Invitation> inviteAgain(List<Account> students) {
        List<Account.Invitation> invitations = students.stream()
                .map(student -> new Account.Invitation(student, Secrets.fresh()))
                .toList();
        return database.write(handle -> {
            invitations.forEach(invitation -> handle.execute(
                    "UPDATE students SET token_hash = ?, token_used = 0 WHERE id = ?",
                    Secrets.hash(invitation.token()),
                    invitation.student().id()));
            return invitations;
        });
    }

    /** New tokens for all who have not used theirs. */
    public List<Account.Invitation> inviteAbsent() {
        return inviteAgain(select("WHERE NOT token_used ORDER BY sort_key, id"));
    }

    /** With all that they handed in, and all that was said of it. */
    public void remove(Account student) {
        database.change(handle -> {
            for (String table : List.of("students", "submissions", "jobs")) {
                Ids.take(handle, table, Ids.last(handle, table));
            }
            List<String> files = handle.select(
                            "SELECT DISTINCT file_hash FROM submissions WHERE student = ?", student.id())
                    .mapTo(String.class)
                    .list();
            String own = "submission IN (SELECT id FROM submissions WHERE student = ?)";
            for (String rows : List.of(
                    "examples WHERE job IN (SELECT id FROM jobs WHERE " + own + ")",
                    "results WHERE " + own,
                    "jobs WHERE " + own,
                    "submissions WHERE student = ?",
                    "standings WHERE student = ?",
                    "extensions WHERE student = ?",
                    "marks WHERE student = ?",
                    "sessions WHERE token_hash = (SELECT token_hash FROM students WHERE id = ?)",
                    "students WHERE id = ?")) {
                handle.execute("DELETE FROM " + rows, student.id());
            }
            handle.execute("DELETE FROM runs WHERE owner = ?", student.key());
            // Another student may have handed in the very same file.
            files.forEach(hash -> handle.execute(
                    "DELETE FROM files WHERE hash = ? AND NOT EXISTS (SELECT 1 FROM submissions WHERE file_hash = hash)",
                    hash));
        });
    }

    public Optional<Account> withId(long id) {
        return select("WHERE id = ?", id).stream().findFirst();
    }

    public Optional<Account> withToken(String tokenHash) {
        return select("WHERE token_hash = ?", tokenHash).stream().findFirst();
    }

    public void markLinkUsed(Account student) {
        if (!student.linkUsed()) {
            database.update("UPDATE students SET token_used = 1 WHERE id = ?", student.id());
        }
    }

    public List<Account> all() {
        return select("ORDER BY sort_key, id");
    }

    /** Those whose name, login or address holds the text, by name. */
    public Slice<Account> search(String text, Slice.Request page) {
        return page.of(select(
                "WHERE instr(sort_key, ?) OR instr(login_key || ' ' || lower(email), ?) ORDER BY sort_key, id LIMIT ? OFFSET ?",
                Names.folded(text),
                text.toLowerCase(Locale.ROOT),
                page.fetched(),
                page.cursor()));
    }

    public long count() {
        return database.read(handle ->
                handle.select("SELECT count(*) FROM students").mapTo(long.class).one());
    }

    private List<Account> select(String rest, Object... values) {
        return database.read(handle ->
                handle.select("SELECT * FROM students " + rest, values).map(ROW).list());
    }
}
