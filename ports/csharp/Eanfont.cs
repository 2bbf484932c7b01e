// Eanfont for C# 2 and later. MIT or Apache-2.0.
using System;
using System.Text;
using System.Text.RegularExpressions;

/// <summary>Barcode text. Anything but a complete number or a plain code throws.</summary>
public static class Eanfont
{
    static readonly string[] Sets = { "AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB",
                                      "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA" };

    /// <summary>13 digits, for the font Eanfont EAN.</summary>
    public static string Ean13(string number)
    {
        Check(number, 13);
        return number[0] + Letters(number, 1, Sets[number[0] - '0']) + "*"
            + Letters(number, 7, "CCCCCC") + "+";
    }

    /// <summary>8 digits, for the font Eanfont EAN.</summary>
    public static string Ean8(string number)
    {
        Check(number, 8);
        return ":" + Letters(number, 0, "AAAA") + "*" + Letters(number, 4, "CCCC") + "+";
    }

    /// <summary>12 digits, for the font Eanfont EAN.</summary>
    public static string UpcA(string number)
    {
        Check(number, 12);
        Need(!Starts(number, "97[789]"), number,
            "may be a book without its last digit; give Ean13 all 13, or a UPC-A with 0 before it");
        return Letters(number, 0, "FAAAAA") + "*" + Letters(number, 6, "CCCCCL");
    }

    /// <summary>1 to 80 printable ASCII characters, for the font Eanfont 128 Text.</summary>
    public static string Code128(string code)
    {
        Need(code != null, "null", "is no code; leave this barcode out");
        Need(Starts(code, @"[ -~]{1,80}\z"), code, "must be 1 to 80 printable ASCII characters");
        Need(!Starts(code, @" |.* \z"), code, "starts or ends with a space; remove it");
        Need(!Starts(code, @"[0-9]([.,][0-9]*[Ee]\+?|[Ee]\+)[0-9]{2}\z|="".*""\z"), code,
            "looks like a spreadsheet's spelling; give the code itself");
        Need(!Starts(code, @"(\([0-9]{2,4}\)|\[[0-9]{2,4}\])."), code,
            "looks like GS1 data; make a GS1-128 with the eanfont command");

        // A step draws one value. Set C holds two digits in each, and set B one character.
        bool inC = Starts(code, "[0-9]{2}");
        StringBuilder steps = new StringBuilder(inC ? "\u1E70\u1E6C" : "\u1E70\u1E6A");
        int sum = inC ? 105 : 104;
        for (string rest = code; rest.Length > 0;)
        {
            bool wantsC = Starts(rest, inC ? "[0-9]{2}" : @"([0-9]{2}){3,}(?![0-9])|[0-9]{4}\z");
            int value = wantsC ? 99 : 100;
            if (wantsC == inC)
            {
                value = inC ? (rest[0] - '0') * 10 + rest[1] - '0' : rest[0] - ' ';
                rest = rest.Substring(inC ? 2 : 1);
            }
            inC = wantsC;
            sum += value * (steps.Length - 1);
            steps.Append((char)(0x1E00 + value));
        }
        steps.Append((char)(0x1E00 + sum % 103)).Append("\u1E6F\u1E73");

        // The code stands centred beneath, on two places at each joint of two steps.
        int first = (2 * steps.Length - 2 - code.Length) / 2;
        for (int at = code.Length - 1; at >= 0; at--)
        {
            int place = first + at, row = place % 2 == 0 ? 0x16C : 0x1EA0;
            if (code[at] != ' ') steps.Insert(place / 2 + 1, (char)(row + code[at] - '!'));
        }
        return steps.ToString();
    }

    static void Check(string number, int length)
    {
        Need(number != null, "null", "is no number; leave this barcode out");
        Need(number.Length == length && Starts(number, @"[0-9]*\z"), number,
            "must be just " + length + " digits, with its check digit and any zeros in front");
        int sum = 0;
        for (int at = 0; at < length; at++) sum += (number[at] - '0') * (3 - (length - at) % 2 * 2);
        Need(sum % 10 == 0, number, "fails its check digit; compare it with the source");
    }

    // A, B and C are the sets of bars. F and L are a UPC-A's long first and last digit.
    static string Letters(string number, int start, string sets)
    {
        string text = "";
        foreach (char set in sets)
            text += (char)("AKa\u00C4\u00E0"["ABCFL".IndexOf(set)] + number[start++] - '0');
        return text;
    }

    static bool Starts(string text, string pattern)
    {
        return Regex.IsMatch(text, "^(" + pattern + ")");
    }

    static void Need(bool holds, string input, string problem)
    {
        if (!holds) throw new ArgumentException("Eanfont: \"" + input + "\" " + problem);
    }
}
