public class Halves {
    public static void main(String[] args) {
        int n = new java.util.Scanner(System.in).nextInt();
        System.out.println(n / 2 + " " + n / 2);
    }
}
