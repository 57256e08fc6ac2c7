public class Purse {
    private int coins;

    public void add(int more) {
        coins += more;
    }

    public int coins() {
        return coins;
    }
}
