package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.inside.format.Bounds;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A problem's input format. If it crashes, the problem is faulty. */
public record FormatTool(Path source, KitTool tool) {
    /** What the format made of a file: the bounds that it reached, as {@link Bounds#text}, or else what is wrong. */
    public record Validation(boolean valid, String text) {}

    public Validation validate(String dataset, ByteSource file) {
        KitTool.Answer answer =
                sound(tool.ask(wire -> wire.write(Request.VALIDATE).write(dataset), file));
        return new Validation(answer.reply() == Reply.DONE, answer.text());
    }

    /** The file for a {@code draw:} test that is declared at this place. A slow draw tells why none has come yet. */
    public byte[] draw(String dataset, String settings, long seed, String place, Consumer<String> setbacks) {
        StringBuilder last = new StringBuilder();
        KitTool.Answer answer = tool.ask(
                wire -> wire.write(Request.DRAW).write(dataset).write(settings).write(seed),
                setbacks.andThen(setback -> last.replace(0, last.length(), setback)));
        if (answer.reply() == Reply.FAILED && !last.isEmpty()) {
            throw undrawn(place, last + "; then the format failed: " + answer.failure());
        }
        if (sound(answer).reply() != Reply.DONE) {
            throw undrawn(place, answer.text());
        }
        return answer.content();
    }

    private static UserError undrawn(String place, String why) {
        return new UserError(
                place + ": " + why
                        + ". Mend the format or the draw settings. If few draws keep a rule, let the format draw only a part again.");
    }

    /** The answer, unless the format crashed. */
    public KitTool.Answer sound(KitTool.Answer answer) {
        if (answer.reply() == Reply.FAILED) {
            throw new UserError(source.normalize() + ": the format failed: " + answer.failure());
        }
        return answer;
    }
}
