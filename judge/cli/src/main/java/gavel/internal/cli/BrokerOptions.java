package gavel.internal.cli;

import gavel.internal.base.fault.UserError;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a server and its workers must agree on. */
final class BrokerOptions {
    static final String WORKER_TOKEN = "GAVEL_WORKER_TOKEN";

    @Option(
            names = "--broker",
            paramLabel = "AMQP_URL",
            description = "The RabbitMQ that carries the jobs: amqp://USER:PASSWORD@HOST, or amqps://.")
    private @Nullable String url;

    @Option(
            names = "--ca",
            paramLabel = "FILE",
            description = "The certificate authority to trust over TLS, in place of the JDK's.")
    private @Nullable Path authority;

    @Nullable
    String url() {
        return url;
    }

    @Nullable
    Path authority() {
        return authority;
    }

    /** Checks an option that gives the server's address, and returns it without a slash at its end. */
    static URI address(String option, String text) {
        try {
            URI address = new URI(text.replaceFirst("/+$", ""));
            if (text.matches("https?://[^/?#@]+/*") && address.getHost() != null && address.getPort() <= 65_535) {
                return address;
            }
        } catch (URISyntaxException e) {
            // The message below covers this too.
        }
        throw new UserError(
                option + " must be like https://judge.example.edu or http://localhost:8080, without a path.");
    }
}
