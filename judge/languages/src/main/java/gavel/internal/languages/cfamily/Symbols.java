package gavel.internal.languages.cfamily;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * The names that an object file gives to others and needs from them, as hashes. No look at the source can tell these as surely,
 * because of macros and overloads.
 *
 * @param strong those of the defined ones that no other file may define too
 */
public record Symbols(Set<Long> defined, Set<Long> strong, Set<Long> needed) {
    public static final Symbols NONE = new Symbols(Set.of(), Set.of(), Set.of());

    private static final int MAGIC = 0x7f454c46;
    private static final int SYMBOL_TABLE = 2;
    private static final int GLOBAL = 1;
    private static final int MOST = 20_000;
    private static final int LARGEST_TABLE = 4 << 20;

    /** Names may overlap in the file, so only this much of each is read. */
    private static final int LONGEST_NAME = 2000;

    public static long hash(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        return hash(bytes, 0);
    }

    private static long hash(byte[] names, int start) {
        int end = start;
        while (end < names.length && end - start < LONGEST_NAME && names[end] != 0) {
            end++;
        }
        return Hashing.farmHashFingerprint64()
                .hashBytes(names, start, end - start)
                .asLong();
    }

    boolean hasMain() {
        return defined.contains(hash("main"));
    }

    /** Of a 64-bit ELF file. Anything else has none: a source can make its compiler write any bytes. */
    public static Symbols of(ByteSource file) {
        try {
            ByteBuffer head = read(file, 0, 64, ByteOrder.BIG_ENDIAN);
            if (head.getInt(0) != MAGIC || head.get(4) != 2) {
                return NONE;
            }
            ByteOrder order = head.get(5) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            head.order(order);
            ByteBuffer sections = read(file, head.getLong(40), 64L * head.getChar(60), order);
            for (int at = 0; at < sections.limit(); at += 64) {
                if (sections.getInt(at + 4) == SYMBOL_TABLE) {
                    int names = 64 * sections.getInt(at + 40);
                    return of(
                            read(file, sections.getLong(at + 24), sections.getLong(at + 32), order),
                            read(file, sections.getLong(names + 24), sections.getLong(names + 32), order)
                                    .array());
                }
            }
            return NONE;
        } catch (IndexOutOfBoundsException e) {
            return NONE;
        }
    }

    private static Symbols of(ByteBuffer table, byte[] names) {
        Symbols symbols = new Symbols(new HashSet<>(), new HashSet<>(), new LinkedHashSet<>());
        for (int at = 0, count = 0; at < table.limit() && count < MOST; at += 24) {
            int binding = table.get(at + 4) >> 4 & 15;
            if (binding == 0) {
                continue;
            }
            count++;
            long name = hash(names, table.getInt(at));
            boolean defined = table.getShort(at + 6) != 0;
            if (defined) {
                symbols.defined.add(name);
            }
            if (binding == GLOBAL) {
                (defined ? symbols.strong : symbols.needed).add(name);
            }
        }
        return symbols;
    }

    private static ByteBuffer read(ByteSource file, long start, long length, ByteOrder order) {
        Objects.checkFromIndexSize(start, length, Contents.size(file));
        return ByteBuffer.wrap(Contents.read(file.slice(start, Objects.checkIndex(length, LARGEST_TABLE))))
                .order(order);
    }

    int size() {
        return defined.size() + needed.size();
    }
}
