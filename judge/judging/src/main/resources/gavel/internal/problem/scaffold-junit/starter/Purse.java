public class Purse {
    public Purse(int coins) {}

    public int coins() {
        throw new UnsupportedOperationException("not written yet");
    }

    public void add(int amount) {}

    public boolean pay(int amount) {
        throw new UnsupportedOperationException("not written yet");
    }
}
