package gavel.internal.inside.format;

/** Alphabets as a format writes them, such as {@code a-z0-9_}. */
final class Alphabet {
    private Alphabet() {}

    static String letters(String alphabet) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < alphabet.length(); i++) {
            char first = alphabet.charAt(i);
            boolean range = i + 2 < alphabet.length() && alphabet.charAt(i + 1) == '-';
            char last = range ? alphabet.charAt(i + 2) : first;
            if (first < ' ' || last > '~' || last < first) {
                throw new IllegalArgumentException("the alphabet \"" + alphabet
                        + "\" must be printable ASCII, with ranges that go upwards; put a minus sign first or last");
            }
            for (char letter = first; letter <= last; letter++) {
                letters.append(letter);
            }
            i += range ? 2 : 0;
        }
        if (letters.length() == 0) {
            throw new IllegalArgumentException("an alphabet cannot be empty");
        }
        return letters.toString();
    }
}
