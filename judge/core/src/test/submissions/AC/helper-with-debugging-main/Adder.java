class Adder {
    static long same(long sum) {
        return sum;
    }

    public static void main(String[] args) {
        System.out.println(same(1));
    }
}
