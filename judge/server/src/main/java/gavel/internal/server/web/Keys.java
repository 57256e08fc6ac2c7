package gavel.internal.server.web;

import gavel.internal.server.store.Secrets;
import java.util.function.UnaryOperator;

/** The hashes of the tokens that the server is started with. One that is empty fits nothing. */
public record Keys(String teacher, String worker, String monitor) {
    public static Keys of(String teacher, String worker, String monitor) {
        UnaryOperator<String> hash = token -> token.isEmpty() ? "" : Secrets.hash(token);
        return new Keys(hash.apply(teacher), hash.apply(worker), hash.apply(monitor));
    }
}
