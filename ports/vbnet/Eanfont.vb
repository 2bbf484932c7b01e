' Eanfont for SSRS: paste all of this into Report Properties > Code. MIT or Apache-2.0.
' Anything but a complete number or a plain code throws, and its text box shows #Error.

' 13 digits, for the font Eanfont EAN.
Public Function Ean13(ByVal field As Object) As String
    Dim number As String = EanfontNumber(field, 13)
    Dim sets() As String = {"AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB", _
                            "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA"}
    Return number(0) & EanfontLetters(number, 1, sets(AscW(number(0)) - 48)) & "*" _
        & EanfontLetters(number, 7, "CCCCCC") & "+"
End Function

' 8 digits, for the font Eanfont EAN.
Public Function Ean8(ByVal field As Object) As String
    Dim number As String = EanfontNumber(field, 8)
    Return ":" & EanfontLetters(number, 0, "AAAA") & "*" & EanfontLetters(number, 4, "CCCC") & "+"
End Function

' 12 digits, for the font Eanfont EAN.
Public Function UpcA(ByVal field As Object) As String
    Dim number As String = EanfontNumber(field, 12)
    EanfontNeed(Not EanfontStarts(number, "97[789]"), number, _
        "may be a book without its last digit; give Ean13 all 13, or a UPC-A with 0 before it")
    Return EanfontLetters(number, 0, "FAAAAA") & "*" & EanfontLetters(number, 6, "CCCCCL")
End Function

' 1 to 80 printable ASCII characters, for the font Eanfont 128 Text.
Public Function Code128(ByVal field As Object) As String
    Dim text As String = EanfontText(field)
    EanfontNeed(EanfontStarts(text, "[ -~]{1,80}\z"), text, _
        "must be 1 to 80 printable ASCII characters")
    EanfontNeed(Not EanfontStarts(text, " |.* \z"), text, "starts or ends with a space; remove it")
    EanfontNeed(Not EanfontStarts(text, "[0-9]([.,][0-9]*[Ee]\+?|[Ee]\+)[0-9]{2}\z|="".*""\z"), _
        text, "looks like a spreadsheet's spelling; give the code itself")
    EanfontNeed(Not EanfontStarts(text, "(\([0-9]{2,4}\)|\[[0-9]{2,4}\])."), text, _
        "looks like GS1 data; make a GS1-128 with the eanfont command")

    ' A step draws one value. Set C holds two digits in each, and set B one character.
    Dim inC As Boolean = EanfontStarts(text, "[0-9]{2}")
    Dim total As Integer = CInt(IIf(inC, 105, 104))
    Dim steps As String = ChrW(&H1E70) & ChrW(CInt(IIf(inC, &H1E6C, &H1E6A)))
    Dim rest As String = text
    While rest.Length > 0
        Dim wantsC As Boolean = _
            EanfontStarts(rest, CStr(IIf(inC, "[0-9]{2}", "([0-9]{2}){3,}(?![0-9])|[0-9]{4}\z")))
        Dim value As Integer = CInt(IIf(wantsC, 99, 100))
        If wantsC = inC Then
            value = AscW(rest(0)) - 32
            If inC Then value = (AscW(rest(0)) - 48) * 10 + AscW(rest(1)) - 48
            rest = rest.Substring(CInt(IIf(inC, 2, 1)))
        End If
        inC = wantsC
        total += value * (steps.Length - 1)
        steps &= ChrW(&H1E00 + value)
    End While
    steps &= ChrW(&H1E00 + total Mod 103) & ChrW(&H1E6F) & ChrW(&H1E73)

    ' The code stands centred beneath, on two places at each joint of two steps.
    Dim first As Integer = (2 * steps.Length - 2 - text.Length) \ 2
    For at As Integer = text.Length - 1 To 0 Step -1
        Dim row As Integer = CInt(IIf((first + at) Mod 2 = 0, &H16C, &H1EA0))
        Dim shown As Integer = AscW(text(at)) - 33
        If shown >= 0 Then steps = steps.Insert((first + at) \ 2 + 1, ChrW(row + shown))
    Next
    Return steps
End Function

' Fields come as Object, since a String parameter would silently take a number without its zeros.
Private Function EanfontText(ByVal field As Object) As String
    EanfontNeed(Not (field Is Nothing OrElse TypeOf field Is System.DBNull), "null", _
        "is no number or code; leave this barcode out")
    EanfontNeed(TypeOf field Is String, field.ToString(), _
        "is not text, so it may have lost zeros in front; use a text column")
    Return CStr(field)
End Function

Private Function EanfontNumber(ByVal field As Object, ByVal length As Integer) As String
    Dim number As String = EanfontText(field)
    EanfontNeed(number.Length = length AndAlso EanfontStarts(number, "[0-9]*\z"), number, _
        "must be just " & length & " digits, with its check digit and any zeros in front")
    Dim total As Integer = 0
    For at As Integer = 0 To length - 1
        total += (AscW(number(at)) - 48) * (3 - ((length - at) Mod 2) * 2)
    Next
    EanfontNeed(total Mod 10 = 0, number, "fails its check digit; compare it with the source")
    Return number
End Function

' A, B and C are the sets of bars. F and L are a UPC-A's long first and last digit.
Private Function EanfontLetters(ByVal number As String, ByVal start As Integer, _
                                ByVal sets As String) As String
    Dim zeros() As Integer = {&H41, &H4B, &H61, &HC4, &HE0}
    Dim text As String = ""
    For at As Integer = 0 To sets.Length - 1
        text &= ChrW(zeros("ABCFL".IndexOf(sets(at))) + AscW(number(start + at)) - 48)
    Next
    Return text
End Function

Private Function EanfontStarts(ByVal text As String, ByVal pattern As String) As Boolean
    Return System.Text.RegularExpressions.Regex.IsMatch(text, "^(" & pattern & ")")
End Function

Private Sub EanfontNeed(ByVal holds As Boolean, ByVal text As String, ByVal problem As String)
    If Not holds Then Throw New System.ArgumentException("Eanfont: """ & text & """ " & problem)
End Sub
