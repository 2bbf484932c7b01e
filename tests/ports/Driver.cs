// Calls the C# or the VB port for each line of standard input. hosts.py has the lines' form.
using System;
using System.Globalization;
using System.Text;

static class Driver
{
    static void Main(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(arguments[1], true);
        var code = new CustomCode();
        for (string line; (line = Console.ReadLine()) != null;)
        {
            string[] cells = line.Split('\t');
            string input = cells.Length == 1
                ? null : Encoding.UTF8.GetString(Convert.FromBase64String(cells[1]));
            try
            {
                Answer("text", (arguments[0], cells[0]) switch
                {
                    ("csharp", "ean13") => Eanfont.Ean13(input),
                    ("csharp", "ean8") => Eanfont.Ean8(input),
                    ("csharp", "upca") => Eanfont.UpcA(input),
                    ("csharp", "code128") => Eanfont.Code128(input),
                    ("vbnet", "ean13") => code.Ean13(input),
                    ("vbnet", "ean8") => code.Ean8(input),
                    ("vbnet", "upca") => code.UpcA(input),
                    ("vbnet", "code128") => code.Code128(input),
                    _ => throw new NotSupportedException(line),
                });
            }
            catch (ArgumentException error) when (error.GetType() == typeof(ArgumentException))
            {
                Answer("refused", error.Message);
            }
        }
    }

    static void Answer(string outcome, string text)
    {
        Console.WriteLine(outcome + "\t" + Convert.ToBase64String(Encoding.UTF8.GetBytes(text)));
    }
}
