public class Solution {
    public static void main(String[] args) {
        int n = new java.util.Scanner(System.in).nextInt();
        System.out.println("1 " + (n - 1));
    }
}
