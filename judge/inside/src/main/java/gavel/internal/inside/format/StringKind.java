package gavel.internal.inside.format;
/**
 * What a string is made of.
 *
 * @param nameOfLength the variable that its length is
 * @param spaced whether spaces stand only between its words, so that one at its end is not part of it
 * @param step its length, and each of its bounds, is a multiple of this
 */
record StringKind(String name, String nameOfLength, String letters, boolean spaced, int step) {
    static StringKind plain(String name, String letters) {
        return new StringKind(name, nameOfLength(name), letters, false, 1);
    }

    static String nameOfLength(String name) {
        return "len(" + name + ")";
    }

    boolean has(int character) {
        return letters.indexOf(character) >= 0;
    }
}
