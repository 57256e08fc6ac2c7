import gavel.kit.Format;
import gavel.kit.Input;
import gavel.kit.Terms;

public final class UpstairsDownstairsFormat implements Format {
    @Override
    public void describe(Input in) {
        int mostTimes = in.is("small") ? 100 : 1_000_000;
        in.cases("T", 1, 100, () -> {
            int activities = in.integer("N", 1, in.is("small") ? 100 : 10_000);
            int least = in.space().integer("K", 1, mostTimes);
            in.newline();
            Terms times = in.terms("c", activities, 1, mostTimes, least, mostTimes);
            for (int i = 0; i < activities; i++) {
                int a = in.integer("a", 0, 1_000_000);
                in.literal("/").integer("b", Math.max(1, a), 1_000_000);
                in.space();
                times.next();
                in.newline();
            }
        });
    }
}
