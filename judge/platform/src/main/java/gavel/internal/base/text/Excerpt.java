package gavel.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.util.Collection;
import java.util.HexFormat;

/** Users' text, cut to a readable length and with nothing in it that a terminal would obey. */
public final class Excerpt {
    private Excerpt() {}

    /** Returns the start of a text on one line, with line breaks spelled out. */
    public static String line(String text, int most) {
        return printable(cut(text, most)).replace("\n", "\\n");
    }

    /** Returns the start of a text, with its line breaks. */
    public static String block(String text, int most) {
        return printable(cut(text, most).replace("\r\n", "\n"));
    }

    /** Returns the start and the end of a text, without its middle. */
    public static String ends(String text, int most) {
        return text.length() <= most
                ? block(text, most)
                : block(text, most / 2) + "\n" + block(text.substring(text.length() - most / 2), most);
    }

    /** The start of a file. */
    public static String of(ByteSource file, int most) {
        try {
            return block(new String(file.slice(0, 4L * most + 4).read(), UTF_8), most);
        } catch (IOException e) {
            throw new JudgeFailure("Reading a file", e);
        }
    }

    private static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "...";
    }

    /** Spells out control and invisible characters, which are often the very difference that is being shown. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || c == '\u00a0';
            if (hidden && c != '\n' && c != '\t') {
                shown.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** The first few names, and how many more there are. */
    public static String names(Collection<String> names) {
        String first = names.stream().limit(6).map(name -> line(name, 80)).collect(joining(", "));
        return names.size() > 6 ? first + " and " + (names.size() - 6) + " more" : first;
    }

    /** Such as {@code 1 test} or {@code 3 tests}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
