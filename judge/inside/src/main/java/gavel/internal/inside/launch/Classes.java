package gavel.internal.inside.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A program's class files, held so that they can be loaded again and again with fresh static state. */
public final class Classes {
    private final Map<String, byte[]> byName = new HashMap<>();

    /** Takes files by path, and keeps the classes among them. */
    public Classes(Map<String, byte[]> files) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            String path = file.getKey();
            if (path.endsWith(".class")) {
                byName.put(path.substring(0, path.length() - ".class".length()).replace('/', '.'), file.getValue());
            }
        }
    }

    /** The files in a jar that Gavel wrote, by path. */
    public static SortedMap<String, byte[]> read(File jar) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    files.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return files;
    }

    /** The class, not yet initialised, from a loader that has loaded nothing else. */
    public Class<?> loadAfresh(String name) throws ClassNotFoundException {
        return new Loader().loadClass(name);
    }

    private final class Loader extends ClassLoader {
        Loader() {
            super(Classes.class.getClassLoader());
        }

        /** Looks here first: asking the parent first would cost an exception for each of the program's classes. */
        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytes = byName.get(name);
            if (bytes == null) {
                return Class.forName(name, false, getParent());
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
