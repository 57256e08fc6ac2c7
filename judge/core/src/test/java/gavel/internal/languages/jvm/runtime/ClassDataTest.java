package gavel.internal.languages.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassDataTest {
    @Test
    void anArchiveIsWholeWhenAnotherIsPublishedWhileItIsWritten(@TempDir Path folder) {
        Path file = folder.resolve("classes.jsa");
        ByteSource overtaken = new ByteSource() {
            @Override
            public InputStream openStream() {
                ClassData.publish(ByteSource.wrap("the other's".getBytes(UTF_8)), file);
                return new ByteArrayInputStream("ours".getBytes(UTF_8));
            }
        };

        ClassData.publish(overtaken, file);

        assertThat(file).hasContent("ours");
        assertThat(folder.toFile().list()).containsExactly("classes.jsa");
    }
}
