package gavel.internal.server.store;

import java.text.Normalizer;
import java.util.Locale;
import org.jdbi.v3.core.mapper.reflect.ColumnName;

/**
 * A student on the roster.
 *
 * @param login the unique name by which rosters know the student: the course site's id, else their address, else their name
 * @param linkUsed whether they have used their present sign-in link
 */
public record Account(
        long id,
        String login,
        String name,
        String email,
        @ColumnName("token_used") boolean linkUsed) {
    /** One line of a roster. */
    public record Listed(String login, String name, String email) {
        /** Returns the login in a form that ignores letter case. */
        public String key() {
            return Normalizer.normalize(login, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        }
    }

    /** A student's new token. It is shown once, and stored only as a hash. */
    public record Invitation(Account student, String token) {}

    /** Returns the name, followed by the login if that differs. */
    public String label() {
        return login.equals(name) ? name : name + " (" + login + ")";
    }

    /** Returns a key that no other student or member of staff has. */
    public String key() {
        return "student " + id;
    }
}
