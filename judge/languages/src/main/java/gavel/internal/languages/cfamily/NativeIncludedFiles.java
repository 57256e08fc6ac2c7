package gavel.internal.languages.cfamily;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.judge.compile.IncludedFiles;
import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import gavel.internal.submission.Bundle;
import java.util.SortedMap;
import java.util.TreeMap;

/** A teacher's C or C++ files. They are linked with the student's, so only one of all may have a main function. */
final class NativeIncludedFiles extends IncludedFiles {
    NativeIncludedFiles(Language language, SortedMap<String, ByteSource> files) {
        super(language, files);
    }

    /** A file with a main function cannot be a library. */
    @Override
    protected boolean isUsed(String stem, Bundle submission) {
        return false;
    }

    @Override
    protected Bundle into(Bundle submission, boolean driven) {
        SortedMap<String, ByteSource> own = new TreeMap<>(submission.files());
        own.replaceAll((path, source) ->
                driven && (language.isOwn(path) || path.endsWith(".c")) ? withoutMain(source) : source);
        return super.into(submission.withOnly(own), driven);
    }

    /** A student's own main function gets another name, so that the driver's is the only one. */
    private ByteSource withoutMain(ByteSource source) {
        if (Contents.size(source) > LONGEST_READ
                || !language.finding(LanguageKeys.MAIN_FUNCTION).test(text(source))) {
            return source;
        }
        String name = "main_" + Key.of(text(source)).substring(0, 8);
        return ByteSource.wrap(
                ("#define main " + name + "\n#line 1\n" + text(source) + "\n#undef main\n").getBytes(UTF_8));
    }
}
