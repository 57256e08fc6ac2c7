package gavel.internal.inside.javac;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;

/** A source text that may hold a public class of any name. */
final class SourceFile extends SimpleJavaFileObject {
    private final String path;
    private final String text;
    private String name;

    SourceFile(String path, String text) {
        super(URI.create("memory:/Source.java"), Kind.SOURCE);
        this.path = path;
        this.text = text;
        this.name = path.substring(path.lastIndexOf('/') + 1);
    }

    /** Makes the file's name an identifier. False if that was done before. */
    boolean takeLegalName() {
        if (name.startsWith("_")) {
            return false;
        }
        name = "_" + name.substring(0, name.lastIndexOf('.')).replaceAll("\\W", "_") + ".java";
        return true;
    }

    @Override
    public URI toUri() {
        try {
            return new URI("memory", "/" + name, null);
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String getName() {
        return path;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        if (simpleName.equals("module-info") || simpleName.equals("package-info")) {
            return name.equals(simpleName + ".java");
        }
        return kind == Kind.SOURCE;
    }
}
