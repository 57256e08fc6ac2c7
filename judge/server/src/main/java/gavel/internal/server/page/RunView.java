package gavel.internal.server.page;

import gavel.internal.server.course.Exercise;
import gavel.internal.server.store.Runs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run, for its page.
 *
 * @param exercise null if its problem is no longer served
 */
public record RunView(Runs.Run run, @Nullable Exercise exercise, List<FailingLine> lines) {}
