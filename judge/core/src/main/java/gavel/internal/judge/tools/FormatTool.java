package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.Mistake;
import gavel.internal.inside.format.Bounds;
import gavel.internal.inside.tool.Reply;
import gavel.internal.inside.tool.Request;
import java.nio.file.Path;

/** A problem's input format. If it crashes, the problem is faulty. */
public record FormatTool(Path source, KitTool tool) {
    /** What the format made of a file: the bounds that it reached, as {@link Bounds#text}, or else what is wrong. */
    public record Validation(boolean valid, String text) {}

    public Validation validate(String dataset, ByteSource file) {
        KitTool.Answer answer =
                sound(tool.ask(wire -> wire.write(Request.VALIDATE).write(dataset), file));
        return new Validation(answer.reply() == Reply.DONE, answer.text());
    }

    /** The file for a {@code draw:} test that is declared at this place. */
    public byte[] draw(String dataset, String settings, long seed, String place) {
        KitTool.Answer answer = sound(tool.ask(
                wire -> wire.write(Request.DRAW).write(dataset).write(settings).write(seed)));
        if (answer.reply() != Reply.DONE) {
            throw new Mistake(place + ": " + answer.text() + ". Change the draw settings.");
        }
        return answer.content();
    }

    /** The answer, unless the format crashed. */
    public KitTool.Answer sound(KitTool.Answer answer) {
        if (answer.reply() == Reply.FAILED) {
            throw new Mistake(source.normalize() + ": the format failed: " + answer.failure());
        }
        return answer;
    }
}
