import gavel.kit.Rng;

/** Prints as many values as its first argument says, none of them further from 0 than its second. */
public class Values {
    public static void main(String[] args) {
        Rng rng = Rng.fromArguments(args);
        int n = Integer.parseInt(args[0]);
        int most = Integer.parseInt(args[1]);
        System.out.println(n);
        for (int i = 1; i <= n; i++) {
            System.out.print(rng.between(-most, most) + (i < n ? " " : "\n"));
        }
    }
}
