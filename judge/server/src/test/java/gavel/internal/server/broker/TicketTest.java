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

    @Test
    void soAreThoseOfSubmissionsAndRunsInTheNextRelease() throws IOException {
        assertThat(Files.readAllLines(Path.of("../cli/src/test/released/b23a208/server/tickets.jsonl")))
                .hasSize(5)
                .allSatisfy(line -> assertThat(Ticket.read(line.getBytes(UTF_8)).map(it -> Ticket.write(it.job())))
                        .hasValueSatisfying(
                                written -> assertThat(written).asString(UTF_8).isEqualTo(line)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "17", "null", "{\"version\":2,\"job\":17}"})
    void anythingElseIsNoTicket(String body) {
        assertThat(Ticket.read(body.getBytes(UTF_8))).isEmpty();
    }
}
