package gavel.internal.server.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TicketTest {
    @Test
    void theReleasedMessageIsStillWrittenAndRead() throws IOException {
        byte[] released = Files.readAllBytes(Path.of("../cli/src/test/released/e800b99/server/ticket.json"));
        assertThat(Ticket.read(released)).map(Ticket::job).contains(17L);
        assertThat(Ticket.write(17)).isEqualTo(released);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "17", "null", "{\"version\":2,\"job\":17}"})
    void anythingElseIsNoTicket(String body) {
        assertThat(Ticket.read(body.getBytes(UTF_8))).isEmpty();
    }
}
