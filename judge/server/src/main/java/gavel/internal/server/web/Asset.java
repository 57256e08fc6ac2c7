package gavel.internal.server.web;

import com.google.common.io.Resources;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Files that are part of Gavel. */
public final class Asset {
    private Asset() {}

    /** Serves the resource that is named like the end of the path. Browsers revalidate it at each use, by its ETag. */
    public static Route at(String path, String type) {
        return joined(path, type, List.of(FileNames.last(path)));
    }

    /** Serves several resources as one file. */
    public static Route joined(String path, String type, List<String> resources) {
        try {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (String name : resources) {
                all.writeBytes(all.size() == 0 ? new byte[0] : new byte[] {'\n'});
                Resources.copy(Resources.getResource(Asset.class, name), all);
            }
            byte[] content = all.toByteArray();
            String tag = '"' + Key.ofOwnFile(content) + '"';
            return Route.of("GET " + path, Access.ANYONE, call -> {
                boolean known = tag.equals(call.context().header("If-None-Match"));
                call.context()
                        .header("Cache-Control", "no-cache")
                        .header("ETag", tag)
                        .status(known ? 304 : 200)
                        .contentType(type)
                        .result(known ? new byte[0] : content);
            });
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }
}
