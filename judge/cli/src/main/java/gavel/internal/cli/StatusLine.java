package gavel.internal.cli;

import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Shows events on standard error. On a terminal, progress is one line that rewrites itself; elsewhere it is left out. */
final class StatusLine implements Consumer<Event> {
    private static final String ERASE = "\r\033[K";
    private static final int WIDTH = 76;

    private final PrintWriter err;
    private boolean live;
    private boolean showing;

    StatusLine(PrintWriter err, boolean live) {
        this.err = err;
        this.live = live;
    }

    @Override
    public synchronized void accept(Event event) {
        if (event instanceof Event.Step step) {
            clear();
            err.println(Excerpt.printable(step.text()));
        } else if (event instanceof Event.Warning warning) {
            clear();
            err.println("warning: " + Excerpt.printable(warning.text()));
        } else if (live && event instanceof Event.Progress progress) {
            err.print(ERASE + Excerpt.line(progress.text(), WIDTH));
            err.flush();
            showing = true;
        }
    }

    synchronized void clear() {
        if (showing) {
            err.print(ERASE);
            err.flush();
            showing = false;
        }
    }

    synchronized void close() {
        clear();
        live = false;
    }
}
