package gavel.internal.cli;

import gavel.internal.author.Finding;
import gavel.internal.author.Findings;
import java.util.Locale;

/** Named checks as a table. */
final class FindingsView {
    private FindingsView() {}

    static String of(Findings findings, boolean colour) {
        Table table = new Table("", colour);
        for (Finding finding : findings.all()) {
            String status = finding.status().name();
            table.row(
                    finding.status() == Finding.Status.FAIL ? status : status.toLowerCase(Locale.ROOT),
                    finding.name(),
                    finding.detail());
        }
        return table.toString();
    }
}
