import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PurseTest {
    @Test
    void startsEmpty() {
        assertEquals(0, new Purse().coins());
    }

    @Test
    void addsCoins() {
        Purse purse = new Purse();
        purse.add(2);
        purse.add(3);
        assertEquals(5, purse.coins());
    }
}
