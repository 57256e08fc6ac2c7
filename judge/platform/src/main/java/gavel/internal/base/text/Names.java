package gavel.internal.base.text;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** People's names and columns' headers, made comparable. */
public final class Names {
    private static final Pattern MARK = Pattern.compile("\\p{M}");
    private static final Splitter WORDS = Splitter.onPattern("[^\\p{L}\\p{N}]+").omitEmptyStrings();

    private Names() {}

    /** Returns a name in lower case and without accents. The server's database sorts by this, so it must not change. */
    public static String folded(String name) {
        return MARK.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Returns the runs of letters and digits in a {@link #folded} name. */
    public static List<String> words(String name) {
        return WORDS.splitToList(folded(name));
    }

    /** Returns a name's {@link #words}, with a space between them. */
    public static String plain(String name) {
        return String.join(" ", words(name));
    }
}
