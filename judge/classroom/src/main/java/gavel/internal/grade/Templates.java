package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;

/** The pages in {@code src/main/jte}. */
final class Templates {
    static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Templates.class.getClassLoader(), "gavel.internal.grade.templates");

    private Templates() {}

    static void write(String template, Map<String, Object> parameters, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            ENGINE.render(template, parameters, new WriterOutput(writer));
        } catch (gg.jte.TemplateException e) {
            throw new IOException(Throwables.getRootCause(e).getMessage(), e);
        }
        writer.flush();
    }
}
