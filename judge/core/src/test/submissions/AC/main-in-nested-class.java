class Outer {
    static class Inner {
        public static void main(String... args) {
            java.util.Scanner in = new java.util.Scanner(System.in);
            System.out.println(in.nextLong() + in.nextLong());
        }
    }
}
