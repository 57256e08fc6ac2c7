package gavel.internal.server.store;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How values stand in the database. */
final class Columns {
    private static final int DECIMALS = 4;

    private Columns() {}

    static @Nullable Long number(ResultSet row, String column) throws SQLException {
        long value = row.getLong(column);
        return row.wasNull() ? null : value;
    }

    static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        Long millis = number(row, column);
        return millis == null ? null : Instant.ofEpochMilli(millis);
    }

    static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }

    static @Nullable BigDecimal points(ResultSet row, String column) throws SQLException {
        Long units = number(row, column);
        return units == null ? null : BigDecimal.valueOf(units, DECIMALS);
    }

    static @Nullable Long units(@Nullable BigDecimal points) {
        return points == null
                ? null
                : points.setScale(DECIMALS, RoundingMode.HALF_UP)
                        .unscaledValue()
                        .longValue();
    }
}
