package gavel.internal.server.broker;

import com.google.common.base.Throwables;
import com.rabbitmq.client.AuthenticationFailureException;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.MessageProperties;
import com.rabbitmq.client.ShutdownSignalException;
import gavel.internal.base.fault.UserError;
import gavel.internal.server.job.Unreachable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** One connection, made again when it is needed and broken. No message from here holds the URL's password. */
public final class Broker implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int HEARTBEAT_SECONDS = 15;

    /**
     * The delivery limit is what RabbitMQ 4 has anyway; in 3 it also makes a returned message keep its place. The server
     * counts a job's tries itself, so that it can store the JE before the broker drops the message.
     */
    private static final Map<String, Object> QUEUE = Map.of("x-queue-type", "quorum", "x-delivery-limit", 20);

    /** A step that talks with the broker. */
    public interface Exchange<T> {
        T run() throws IOException, TimeoutException, InterruptedException;
    }

    private final ConnectionFactory factory = new ConnectionFactory();
    private volatile @Nullable Connection connection;

    /** A password that is not empty takes the place of the URL's. */
    public Broker(String url, String password, SSLContext trust) {
        try {
            URI uri = new URI(url);
            if (uri.getHost() == null || uri.getScheme() == null || uri.getPort() > 65_535) {
                throw new URISyntaxException("", "");
            }
            if (uri.getScheme().equalsIgnoreCase("amqps")) {
                factory.useSslProtocol(trust);
                factory.enableHostnameVerification();
            }
            factory.setUri(uri);
        } catch (URISyntaxException | GeneralSecurityException | IllegalArgumentException e) {
            throw new UserError(
                    "--broker must be like amqp://USER:PASSWORD@HOST:PORT/VHOST, or amqps://. Percent-encode signs in the password, or give it as GAVEL_BROKER_PASSWORD.");
        }
        // By the standard, a URL that ends in a slash names the empty virtual host, which nobody means.
        if (factory.getVirtualHost().isEmpty()) {
            factory.setVirtualHost("/");
        }
        if (!password.isEmpty()) {
            factory.setPassword(password);
        }
        // The client's own recovery does not cover the first connection, or a channel that the broker closed.
        factory.setAutomaticRecoveryEnabled(false);
        factory.setConnectionTimeout(PATIENCE_MILLIS);
        factory.setChannelRpcTimeout(PATIENCE_MILLIS);
        factory.setRequestedHeartbeat(HEARTBEAT_SECONDS);
    }

    /** Opens a new channel, and declares the queue on it. */
    public synchronized Channel channel(String queue) throws InterruptedException {
        return attempt(() -> {
            Connection open = connection;
            if (open == null || !open.isOpen()) {
                open = factory.newConnection("gavel");
                connection = open;
            }
            Channel channel = open.createChannel();
            ready(channel, queue);
            return channel;
        });
    }

    /** Returns how many tickets wait in the queue, and declares the queue again if someone has deleted it. */
    public int ready(Channel channel, String queue) throws InterruptedException {
        return attempt(
                () -> channel.queueDeclare(queue, true, false, false, QUEUE).getMessageCount());
    }

    /** Returns once the broker has confirmed them all. The channel must be in confirm mode. */
    public void publish(Channel channel, String queue, List<Long> jobs) throws InterruptedException {
        attempt(() -> {
            for (long job : jobs) {
                channel.basicPublish("", queue, MessageProperties.MINIMAL_PERSISTENT_BASIC, Ticket.write(job));
            }
            channel.waitForConfirmsOrDie(PATIENCE_MILLIS);
            return true;
        });
    }

    @com.google.errorprone.annotations.CanIgnoreReturnValue
    public <T> T attempt(Exchange<T> exchange) throws InterruptedException {
        try {
            return exchange.run();
        } catch (AuthenticationFailureException e) {
            throw new UserError("The broker at " + this + " refuses the user " + factory.getUsername()
                    + ". Check the name and the password.");
        } catch (IOException | TimeoutException | ShutdownSignalException e) {
            Throwable cause = Throwables.getRootCause(e);
            throw new Unreachable("Reaching the broker at " + this + " failed: "
                    + Objects.requireNonNullElse(
                            cause.getMessage(), cause.getClass().getSimpleName()) + "."
                    + (e instanceof javax.net.ssl.SSLException
                            ? " Its certificate must name that host; give its authority with --ca."
                            : ""));
        }
    }

    /** Closes a channel. Messages that it had not acknowledged go back to the queue. */
    public static void drop(@Nullable Channel channel) {
        try {
            if (channel != null) {
                channel.abort();
            }
        } catch (IOException | ShutdownSignalException e) {
            // It is closed either way.
        }
    }

    public boolean isConnected() {
        Connection open = connection;
        return open != null && open.isOpen();
    }

    @Override
    public String toString() {
        return factory.getHost() + ":" + factory.getPort();
    }

    @Override
    public void close() {
        Connection open = connection;
        if (open != null) {
            open.abort(2000);
        }
    }
}
