package gavel.internal.author;

import java.util.List;

/** A list of named checks. */
public record Findings(List<Finding> all) {
    public boolean passed() {
        return all.stream().noneMatch(finding -> finding.status() == Finding.Status.FAIL);
    }

    /** The JSON that the commands print. */
    public record Printed(int version, boolean passed, List<Finding> checks) {}

    public Printed json() {
        return new Printed(1, passed(), all);
    }
}
