package gavel.internal.server.web;

import gavel.internal.server.store.Secrets;
import java.util.function.UnaryOperator;

/** The hashes of the tokens that the server is started with. One that is empty fits nothing. */
public record TokenHashes(String teacher, String worker, String monitor) {
    public static TokenHashes of(String teacher, String worker, String monitor) {
        UnaryOperator<String> hash = token -> token.isEmpty() ? "" : Secrets.hash(token);
        return new TokenHashes(hash.apply(teacher), hash.apply(worker), hash.apply(monitor));
    }
}
