public class Main {
    public static void main(String[] args) {
        System.out.println(javax.swing.JOptionPane.showInputDialog("Two numbers"));
    }
}
