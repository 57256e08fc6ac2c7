public class Purse {
    private int coins;

    public Purse(int coins) {
        this.coins = coins;
    }

    public int coins() {
        return coins;
    }

    public void add(int amount) {
        coins += amount;
    }

    public boolean pay(int amount) {
        if (amount > coins) {
            return false;
        }
        coins -= amount;
        return true;
    }
}
