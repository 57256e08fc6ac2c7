class Adder {
    static long same(long sum) {
        return sum;
    }
}
