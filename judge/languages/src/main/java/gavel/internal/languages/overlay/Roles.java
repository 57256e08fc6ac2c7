package gavel.internal.languages.overlay;

import com.google.common.io.ByteSource;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the files of code in a project are for, as one framework sees it. Any that is in none of these is withheld from students.
 *
 * @param secret the tests and helpers that students' code must not read
 * @param checks the tests and helpers that lie in the working folder
 * @param own the starter, or the solution
 * @param unsure what may be either a helper or a part of the work
 * @param wanted the paths of the work that the tests ask for, and that the project lacks
 * @param notes for the framework itself
 */
public record Roles(
        Map<String, ByteSource> secret,
        Set<String> checks,
        Set<String> own,
        Set<String> unsure,
        Set<String> wanted,
        Map<PartNote, Collection<String>> notes,
        List<String> warnings) {}
