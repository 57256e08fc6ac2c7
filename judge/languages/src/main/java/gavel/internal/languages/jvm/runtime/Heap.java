package gavel.internal.languages.jvm.runtime;

import gavel.internal.base.unit.Size;
import java.util.List;

/**
 * The heap of a JVM with this memory limit. The old generation alone holds the limit, so data that fits passes in any
 * shape, even as one array. The young generation adds an eighth, of which a tenth stays empty, so data that is 15% over
 * fits nowhere.
 */
public record Heap(Size limit) {
    public static final Size STACK = Size.mib(128);

    /** For all that is not heap: the stack, classes, compiled code and native buffers. */
    public static final Size ALLOWANCE = Size.mib(176);

    private long youngMib() {
        return Math.max(2, (limit.bytes() >> 24) * 2);
    }

    private long totalMib() {
        long limitMib = (limit.bytes() + (1 << 20) - 1) >> 20;
        return limitMib + Math.max(2, limitMib / 64) + youngMib();
    }

    /** The resident memory at which the whole JVM is stopped. */
    public Size cap() {
        return Size.mib(totalMib()).plus(ALLOWANCE);
    }

    public List<String> flags() {
        return List.of(
                "-Xms" + totalMib() + "m",
                "-Xmx" + totalMib() + "m",
                "-Xmn" + youngMib() + "m",
                "-XX:MarkSweepAlwaysCompactCount=1",
                "-XX:MaxDirectMemorySize=" + limit.bytes());
    }
}
