import static java.nio.charset.StandardCharsets.UTF_8;

import eanfont.Eanfont;
import java.util.Base64;
import java.util.Scanner;

/** Calls the Java port for each line of standard input. hosts.py has the lines' form. */
final class Driver {
    public static void main(String[] arguments) {
        for (Scanner lines = new Scanner(System.in, UTF_8); lines.hasNextLine();) {
            String[] cells = lines.nextLine().split("\t", -1);
            String input =
                cells.length == 1 ? null : new String(Base64.getDecoder().decode(cells[1]), UTF_8);
            try {
                answer("text", switch (cells[0]) {
                    case "ean13" -> Eanfont.ean13(input);
                    case "ean8" -> Eanfont.ean8(input);
                    case "upca" -> Eanfont.upcA(input);
                    case "code128" -> Eanfont.code128(input);
                    default -> throw new UnsupportedOperationException(cells[0]);
                });
            } catch (IllegalArgumentException error) {
                answer("refused", error.getMessage());
            }
        }
    }

    private static void answer(String outcome, String text) {
        System.out.println(outcome + "\t" + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }
}
