"""The VB port in a stand-in for SSRS's class, and the C# port."""

import re
import shutil

import samples
from hosts import HERE, PAGE, advice, block

# SSRS compiles a report's expressions without Option Strict.
REPORT = """
Module Report
    Class Field
        Public Value As Object
    End Class

    Sub Main()
        Dim Code As New CustomCode
        Dim Fields As New System.Collections.Hashtable
        For Each value As Object In New Object() {{{values}}}
            Fields("EAN") = New Field With {{.Value = value}}
            Console.Write("{{0}} ", {hidden})
            Try
                Console.WriteLine({expression})
            Catch refusal As ArgumentException
                Console.WriteLine(refusal.Message)
            End Try
        Next
        For Each mapper As Func(Of Object, String) In New Func(Of Object, String)() {{{functions}}}
            Try
                Console.WriteLine(mapper(96385074))
            Catch refusal As ArgumentException
                Console.WriteLine(refusal.Message)
            End Try
        Next
    End Sub
End Module
"""


def test_the_pages_expressions_take_text_fields_alone(dotnet):
    numbers = ["4006381333931L", "4006381333931D", "4006381333931R"]
    source = REPORT.format(
        values=", ".join(['"4006381333931"', "Nothing", "System.DBNull.Value", *numbers]),
        hidden=re.search(r"\*\*Hidden\*\* to\s`=(.*?)`", PAGE)[1],
        expression=block("SSRS", "vb").removeprefix("="),
        functions=", ".join(f"AddressOf Code.{advice(kind).function}" for kind in samples.PLAIN),
    )
    (dotnet.folder / "Report.vb").write_text(source)
    dotnet.vbc("Report.vb", "-r:CustomCode.dll", "-out:Report.dll")
    null = 'Eanfont: "null" is no number or code; leave this barcode out'
    number = "is not text, so it may have lost zeros in front; use a text column"
    assert dotnet.start("Report").splitlines() == [
        "False 4AKGDSL*dddjdb+",
        f"True {null}",
        f"False {null}",
        *[f'False Eanfont: "4006381333931" {number}'] * 3,
        *[f'Eanfont: "96385074" {number}'] * 4,
    ]


def test_the_vb_has_only_what_the_code_box_takes(package):
    """Microsoft asks for instance methods. Roslyn compiles nothing older than VB 9, so what that
    added to VB 8 is looked for here."""
    source = (package / "Eanfont.vb").read_bytes().decode()
    assert source.count("\n") == source.count("\r\n")
    code = re.sub(r'"[^"\n]*"|\'.*', "", source)
    assert not re.search(r"\b(Imports|Option|Module|Class|Shared|Declare)\b", code)
    assert not re.search(r"\b(If|Function)\(|\bFrom\b|\bWith \{|\?", code)


def test_the_pages_csharp(dotnet):
    source = f"{block('C#', 'csharp')}\nSystem.Console.Write(text);\n"
    (dotnet.folder / "Example.cs").write_text(source)
    dotnet.csc("Example.cs", "-r:Eanfont.dll", "-out:Example.dll")
    assert dotnet.start("Example") == "4AKGDSL*dddjdb+"


def test_the_formatter_changes_nothing(dotnet, package, tmp_path):
    shutil.copy(package / "Eanfont.cs", tmp_path)
    shutil.copy(HERE / "Driver.cs", tmp_path)
    (tmp_path / "Eanfont.vb").write_text((package / "Eanfont.vb").read_text())
    dotnet("format", "whitespace", tmp_path, "--folder", "--verify-no-changes")
