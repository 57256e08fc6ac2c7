package gavel.internal.author;

import gavel.internal.base.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A list of named checks. */
public record Findings(List<Finding> all) {
    public boolean passed() {
        return all.stream().noneMatch(finding -> finding.status() == Finding.Status.FAIL);
    }

    public Map<String, Object> json() {
        return Json.object("version", 1, "passed", passed(), "checks", checks());
    }

    /** That part of the JSON. */
    public List<Map<String, Object>> checks() {
        return all.stream()
                .map(finding -> Json.object(
                        "name",
                        finding.name(),
                        "status",
                        finding.status().name().toLowerCase(Locale.ROOT),
                        "detail",
                        finding.detail()))
                .toList();
    }
}
