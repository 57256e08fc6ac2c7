package gavel.internal.inside.javac;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** Gives one compilation its library classes from memory, and keeps the classes that it writes. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> library;
    private final Map<String, byte[]> written = new TreeMap<>();

    MemoryFiles(JavaFileManager platform, Map<String, byte[]> library) {
        super(platform);
        this.library = library;
    }

    Map<String, byte[]> written() {
        return written;
    }

    long writtenBytes() {
        long total = 0;
        for (byte[] bytes : written.values()) {
            total += bytes.length;
        }
        return total;
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String name, Set<JavaFileObject.Kind> kinds, boolean deep)
            throws IOException {
        Iterable<JavaFileObject> outside = super.list(location, name, kinds, deep);
        if (location != StandardLocation.CLASS_PATH) {
            return outside;
        }
        String folder = name.isEmpty() ? "" : name.replace('.', '/') + "/";
        List<JavaFileObject> files = new ArrayList<>();
        outside.forEach(files::add);
        for (String path : library.keySet()) {
            if (path.startsWith(folder)
                    && path.endsWith(".class")
                    && (deep || path.indexOf('/', folder.length()) < 0)) {
                files.add(new ClassFile(path));
            }
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof ClassFile found
                ? found.path
                        .substring(0, found.path.length() - ".class".length())
                        .replace('/', '.')
                : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location at, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new ClassFile(name.replace('.', '/') + ".class");
    }

    private final class ClassFile extends SimpleJavaFileObject {
        private final String path;

        ClassFile(String path) {
            super(URI.create("memory:/Class.class"), Kind.CLASS);
            this.path = path;
        }

        @Override
        public String getName() {
            return path;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(requireNonNull(library.get(path)));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    written.put(path, toByteArray());
                }
            };
        }
    }
}
