package gavel.internal.server.broker;

import gavel.internal.base.fault.UserError;
import gavel.internal.server.job.Messages;
import java.util.Optional;

/** The one message in the queue. It only names a job, so the broker holds nothing that the database lacks. */
public record Ticket(int version, long job) {
    private static final int VERSION = 1;

    static byte[] write(long job) {
        return Messages.write(new Ticket(VERSION, job));
    }

    /** Reads a message. Returns nothing for anything but a ticket of this version. */
    public static Optional<Ticket> read(byte[] body) {
        try {
            return Optional.of(Messages.read(body, Ticket.class)).filter(ticket -> ticket.version() == VERSION);
        } catch (UserError e) {
            return Optional.empty();
        }
    }
}
