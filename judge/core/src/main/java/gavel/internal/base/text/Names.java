package gavel.internal.base.text;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** People's names and columns' headers, made comparable. */
public final class Names {
    private Names() {}

    /** In lower case and without accents. The server's database sorts by this, so it must not change. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Its folded runs of letters and digits. */
    public static List<String> words(String name) {
        return Splitter.onPattern("[^\\p{L}\\p{N}]+").omitEmptyStrings().splitToList(folded(name));
    }
}
