package gavel.internal.server.store;

import java.text.Normalizer;
import java.util.Locale;

/**
 * A student on the roster.
 *
 * @param login what tells them from all others: the course site's id, else their address, else their name
 * @param linkUsed whether they have used their present sign-in link
 */
public record Account(long id, String login, String name, String email, boolean linkUsed) {
    /** One line of a roster. */
    public record Listed(String login, String name, String email) {
        /** The same for one login in any letter case. */
        public String key() {
            return Normalizer.normalize(login, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        }
    }

    /** A new token. It is shown once, and stored only as a hash. */
    public record Invitation(Account student, String token) {}

    /** The name, with the login if that says more. */
    public String label() {
        return login.equals(name) ? name : name + " (" + login + ")";
    }

    /** Tells them from everyone else who signs in. */
    public String key() {
        return "student " + id;
    }
}
