package gavel.internal.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.UserError;
import gavel.internal.inside.shrink.Extremes;
import gavel.internal.inside.shrink.Probes;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import gavel.internal.judge.tools.FormatTool;
import gavel.internal.judge.tools.KitTool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Inputs from a format: lanes from tiny to large, and then, if extremes are wanted, the corners and the climb. */
final class DrawnInputs implements Inputs {
    private static final int[] WARM_WEIGHTS = {1, 1, 2, 4, 8, 8, 32, 128};
    private static final int[] COLD_WEIGHTS = {1, 1, 1, 2, 2, 2, 4, 8};
    private static final int CORNERS = Probes.LANES;
    private static final int CLIMB = CORNERS + 1;

    /** The share of time for the listed corners and for a climb that gets somewhere, and the share for them otherwise. */
    private static final double MUCH = 4;

    private static final double LITTLE = 0.5;

    /** A climb gets somewhere once the submission takes this much of a limit. */
    private static final double PROMISING = 0.1;

    private final FormatTool format;
    private final Stress.Plan plan;
    private final String settings;
    private final Predicate<byte[]> wanted;
    private final Climb climb = new Climb();

    /** A draw that is not wanted comes to nothing. */
    DrawnInputs(FormatTool format, Stress.Plan plan, String settings, Predicate<byte[]> wanted) {
        this.wanted = wanted;
        this.format = format;
        this.plan = plan;
        this.settings = settings;
    }

    @Override
    public List<Lane> lanes() {
        List<Lane> lanes = new ArrayList<>();
        for (int lane = 0; lane < Probes.LANES; lane++) {
            lanes.add(Lane.plain(lane, WARM_WEIGHTS[lane], COLD_WEIGHTS[lane]));
        }
        if (plan.extremes()) {
            lanes.add(new Lane(128, 4, Duration.ofMillis(160), Extremes.LISTED_CORNERS, false));
            lanes.add(new Lane(128, 4, Duration.ofMillis(600), 0, true));
        }
        return lanes;
    }

    @Override
    public double share(int lane, long index) {
        if (lane < CORNERS) {
            return 1;
        }
        return (lane == CORNERS ? index < Extremes.LISTED_CORNERS : climb.height() > PROMISING) ? MUCH : LITTLE;
    }

    @Override
    public List<byte[]> draw(int lane, long first, int count) {
        return drawAny(lane, first, count).stream()
                .map(input -> wanted.test(input) ? input : new byte[0])
                .toList();
    }

    private List<byte[]> drawAny(int lane, long first, int count) {
        if (lane >= CORNERS) {
            return LongStream.range(first, first + count)
                    .mapToObj(index -> extreme(lane == CLIMB ? climb.next(index) : new Climb.Route(index, List.of())))
                    .toList();
        }
        KitTool.Answer answer =
                ask(Request.PROBE, wire -> wire.write(lane).write(first).write(count));
        return Splitter.on('\0')
                .splitToStream(answer.text())
                .limit(count)
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    private byte[] extreme(Climb.Route route) {
        return ask(Request.EXTREME, wire -> {
                    wire.write(route.corner()).write(route.steps().size());
                    for (long step : route.steps()) {
                        wire.write(step);
                    }
                })
                .content();
    }

    private KitTool.Answer ask(Request request, KitTool.Header rest) {
        KitTool.Answer answer = format.sound(format.tool()
                .ask(wire -> rest.write(wire.write(request)
                        .write(plan.dataset().name())
                        .write(settings)
                        .write(plan.seed()))));
        if (answer.reply() != Reply.DONE) {
            throw new UserError(
                    "In the draw settings \"" + settings.strip() + "\", " + answer.text() + ". Change them.");
        }
        return answer;
    }

    @Override
    public void heard(int lane, long index, Cost cost) {
        if (lane == CORNERS) {
            climb.heardOfCorner(index, cost);
        } else if (lane == CLIMB) {
            climb.heardOfStep(index, cost);
        }
    }
}
