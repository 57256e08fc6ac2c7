import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PurseTest {
    private final Purse purse = new Purse(10);

    @Test
    @DisplayName("starts with its coins")
    void starts() {
        assertEquals(10, purse.coins());
    }

    @Test
    @DisplayName("adds coins")
    void adds() {
        purse.add(5);
        assertEquals(15, purse.coins());
    }

    @ParameterizedTest(name = "{0} leaves {1}")
    @DisplayName("paying")
    @CsvSource({"3, 7", "10, 0"})
    void pays(int amount, int left) {
        assertTrue(purse.pay(amount), "it has enough");
        assertEquals(left, purse.coins());
    }

    @Test
    @DisplayName("refuses to pay too much")
    void refuses() {
        assertFalse(purse.pay(11));
        assertEquals(10, purse.coins());
    }
}
