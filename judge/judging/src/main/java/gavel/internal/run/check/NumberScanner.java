package gavel.internal.run.check;

import java.io.IOException;

/**
 * Tells a text's numbers from its other characters. The checkers that leave something out all read through this, so they agree on
 * what the numbers are, and what one accepts is accepted by each that leaves out more.
 */
final class NumberScanner {
    enum Kind {
        /** A number's first character, which may be its sign or its point. */
        NUMBER,
        /** Any later character of a number. */
        NUMBER_GOES_ON,
        SPACE,
        PUNCTUATION,
        OTHER,
        END
    }

    private enum Part {
        NONE,
        WHOLE,
        FRACTION,
        EXPONENT_SIGN,
        EXPONENT
    }

    private final TextReader text;
    private Part part = Part.NONE;
    private Kind kind;

    NumberScanner(TextReader text) {
        this.text = text;
        kind = classify();
    }

    Kind kind() {
        return kind;
    }

    int character() {
        return text.current();
    }

    void advance() throws IOException {
        text.advance();
        kind = classify();
    }

    /** Moves to the start of a number, unless it is at one. False if there is none left. */
    boolean findNumber() throws IOException {
        while (kind != Kind.NUMBER && kind != Kind.END) {
            advance();
        }
        return kind == Kind.NUMBER;
    }

    /** Word processors put a minus sign or an en dash for the hyphen. */
    static boolean isMinus(int character) {
        return character == '-' || character == 0x2212 || character == 0x2013;
    }

    private Kind classify() {
        int character = text.current();
        if (part != Part.NONE && goesOn(character)) {
            return Kind.NUMBER_GOES_ON;
        }
        if (starts(character)) {
            part = character == '.' ? Part.FRACTION : Part.WHOLE;
            return Kind.NUMBER;
        }
        part = Part.NONE;
        if (character == TextReader.END) {
            return Kind.END;
        }
        return TextReader.isSpace(character) ? Kind.SPACE : isPunctuation(character) ? Kind.PUNCTUATION : Kind.OTHER;
    }

    /**
     * Whether a number starts here. The dash in 3-5 is no sign, and the dots in No.5 and ...5 are no decimal points.
     */
    private boolean starts(int character) {
        if (character == '.') {
            return digitAt(1) && text.peek(-1) != '.' && !Character.isLetterOrDigit(text.peek(-1));
        }
        return digitAt(0)
                || (isMinus(character) && !digitAt(-1) && (digitAt(1) || (text.peek(1) == '.' && digitAt(2))));
    }

    private boolean goesOn(int character) {
        if (part == Part.EXPONENT_SIGN) {
            part = Part.EXPONENT;
            return true;
        }
        if (character == '.' && part == Part.WHOLE && (digitAt(1) || exponentAt(1))) {
            part = Part.FRACTION;
            return true;
        }
        if (part != Part.EXPONENT && exponentAt(0)) {
            part = Part.EXPONENT_SIGN;
            return true;
        }
        return digitAt(0);
    }

    private boolean exponentAt(int offset) {
        return (text.peek(offset) == 'e' || text.peek(offset) == 'E')
                && (digitAt(offset + 1)
                        || ((text.peek(offset + 1) == '-' || text.peek(offset + 1) == '+') && digitAt(offset + 2)));
    }

    private boolean digitAt(int offset) {
        int character = text.peek(offset);
        return character >= '0' && character <= '9';
    }

    /** "Sum = 5" says what "Sum: 5" does. Other symbols, such as + and &lt;, say something of their own. */
    private static boolean isPunctuation(int character) {
        return switch (Character.getType(character)) {
            case Character.CONNECTOR_PUNCTUATION,
                    Character.DASH_PUNCTUATION,
                    Character.START_PUNCTUATION,
                    Character.END_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.OTHER_PUNCTUATION -> true;
            default -> character == '=';
        };
    }
}
