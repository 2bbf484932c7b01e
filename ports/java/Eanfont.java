// Eanfont for Java 8 and later. MIT or Apache-2.0.
package eanfont;

/** Barcode text. Anything but a complete number or a plain code throws. */
public final class Eanfont {
    private static final String[] SETS = {"AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB",
                                          "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA"};

    private Eanfont() {}

    /** 13 digits, for the font Eanfont EAN. */
    public static String ean13(String number) {
        check(number, 13);
        return number.charAt(0) + letters(number, 1, SETS[digit(number, 0)]) + "*"
            + letters(number, 7, "CCCCCC") + "+";
    }

    /** 8 digits, for the font Eanfont EAN. */
    public static String ean8(String number) {
        check(number, 8);
        return ":" + letters(number, 0, "AAAA") + "*" + letters(number, 4, "CCCC") + "+";
    }

    /** 12 digits, for the font Eanfont EAN. */
    public static String upcA(String number) {
        check(number, 12);
        need(!number.matches("97[789].*"), number,
            "may be a book without its last digit; give ean13 all 13, or a UPC-A with 0 before it");
        return letters(number, 0, "FAAAAA") + "*" + letters(number, 6, "CCCCCL");
    }

    /** 1 to 80 printable ASCII characters, for the font Eanfont 128 Text. */
    public static String code128(String code) {
        need(code != null, "null", "is no code; leave this barcode out");
        need(code.matches("[ -~]{1,80}"), code, "must be 1 to 80 printable ASCII characters");
        need(!code.matches(" .*|.* "), code, "starts or ends with a space; remove it");
        need(!code.matches("[0-9]([.,][0-9]*[Ee]\\+?|[Ee]\\+)[0-9]{2}|=\".*\""), code,
            "looks like a spreadsheet's spelling; give the code itself");
        need(!code.matches("(\\([0-9]{2,4}\\)|\\[[0-9]{2,4}\\]).+"), code,
            "looks like GS1 data; make a GS1-128 with the eanfont command");

        // A step draws one value. Set C holds two digits in each, and set B one character.
        boolean inC = code.matches("[0-9]{2}.*");
        StringBuilder steps = new StringBuilder(inC ? "\u1E70\u1E6C" : "\u1E70\u1E6A");
        int sum = inC ? 105 : 104;
        for (String rest = code; !rest.isEmpty();) {
            boolean wantsC =
                rest.matches(inC ? "[0-9]{2}.*" : "([0-9]{2}){3,}([^0-9].*)?|[0-9]{4}");
            int value = wantsC ? 99 : 100;
            if (wantsC == inC) {
                value = inC ? digit(rest, 0) * 10 + digit(rest, 1) : rest.charAt(0) - ' ';
                rest = rest.substring(inC ? 2 : 1);
            }
            inC = wantsC;
            sum += value * (steps.length() - 1);
            steps.append((char) (0x1E00 + value));
        }
        steps.append((char) (0x1E00 + sum % 103)).append("\u1E6F\u1E73");

        // The code stands centred beneath, on two places at each joint of two steps.
        int first = (2 * steps.length() - 2 - code.length()) / 2;
        for (int at = code.length() - 1; at >= 0; at--) {
            int place = first + at, row = place % 2 == 0 ? 0x16C : 0x1EA0, shown = code.charAt(at);
            if (shown != ' ') steps.insert(place / 2 + 1, (char) (row + shown - '!'));
        }
        return steps.toString();
    }

    private static void check(String number, int length) {
        need(number != null, "null", "is no number; leave this barcode out");
        need(number.length() == length && number.matches("[0-9]*"), number,
            "must be just " + length + " digits, with its check digit and any zeros in front");
        int sum = 0;
        for (int at = 0; at < length; at++) sum += digit(number, at) * (3 - (length - at) % 2 * 2);
        need(sum % 10 == 0, number, "fails its check digit; compare it with the source");
    }

    // A, B and C are the sets of bars. F and L are a UPC-A's long first and last digit.
    private static String letters(String number, int start, String sets) {
        String text = "";
        for (char set : sets.toCharArray()) {
            text += (char) ("AKa\u00C4\u00E0".charAt("ABCFL".indexOf(set)) + digit(number, start++));
        }
        return text;
    }

    private static int digit(String text, int at) {
        return text.charAt(at) - '0';
    }

    private static void need(boolean holds, String input, String problem) {
        if (!holds) throw new IllegalArgumentException("Eanfont: \"" + input + "\" " + problem);
    }
}
