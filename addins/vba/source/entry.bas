' Numbers as people type them.

Private Const MOST_CHARACTERS As Long = 100
Private Const MOST_DIGITS As Long = 23
Private Const DECIMALS As String = "it has decimals, and a product number has none"
Private Const TOO_LONG As String = "it is far too long: give one number at a time"
Private Const NO_ADD_ON_HERE As String = "an add-on has no place here; leave it out"

' A number's digits, with any final X, and what the text around them says.
Private Type NumberEntry
    digits As String
    extra As String
    label As String
    ' How many digits precede each hyphen, as "(1)(9)".
    hyphens As String
    ' How many digits precede the first space or hyphen.
    firstRun As Long
    ' A space or hyphen sets the last two digits apart.
    endsInPair As Boolean
    ' A library's remark such as "(pbk.)" follows it.
    hasRemark As Boolean
End Type

' The digits of text that may have no X, add-on or remark.
Private Function DigitsAlone(ByVal text As String, ByRef problem As String) As String
    Dim entry As NumberEntry
    ParseEntry text, entry, problem
    If problem = "" And entry.hasRemark Then problem = Stray("(")
    If problem = "" And Not AllDigits(entry.digits) Then problem = Stray("X")
    If problem = "" And entry.extra <> "" Then problem = NO_ADD_ON_HERE
    DigitsAlone = entry.digits
End Function

Private Sub ParseEntry(ByVal text As String, ByRef entry As NumberEntry, ByRef problem As String)
    Dim label As String, extra As String, bare As String
    If AllDigits(text) Then
        entry.digits = text
    Else
        text = Unquoted(Tidied(text, problem))
        If problem = "" And IsWrittenAsDate(text) Then
            problem = "it looks like a date; if it is a product number, give its digits alone"
        End If
        If problem <> "" Then Exit Sub
        bare = WithoutRemark(text)
        entry.hasRemark = Len(bare) < Len(text)
        text = WithoutAddOn(WithoutLabel(bare, label), extra, problem)
        If problem = "" Then text = WholePart(text, problem)
        If problem = "" Then TakeDigits text, entry, problem
        If problem <> "" Then Exit Sub
        entry.label = label
        entry.extra = extra
    End If
    If entry.digits = "" Then
        problem = "there is no number here"
    ElseIf Len(entry.digits) > MOST_DIGITS Then
        problem = TOO_LONG
    ElseIf extra <> "" And Not AllDigits(extra) Then
        problem = Stray(Mid$(extra, FirstOutside(extra, NUMERALS), 1))
    ElseIf extra <> "" And Len(extra) <> 2 And Len(extra) <> 5 Then
        problem = WrongAddOnLength(extra)
    End If
End Sub

Private Sub TakeDigits(ByVal text As String, ByRef entry As NumberEntry, ByRef problem As String)
    Dim digits As String, character As String, place As Long
    For place = 1 To Len(text)
        character = Mid$(text, place, 1)
        If IsOneOf(character, NUMERALS) Then
            digits = digits & character
        ElseIf character = "-" Or character = " " Then
            If Len(digits) = place - 1 Then entry.firstRun = Len(digits)
            If character = "-" Then entry.hyphens = entry.hyphens & "(" & Len(digits) & ")"
        ElseIf character = "X" Or character = "x" Then
            If digits = "" Or place < Len(text) Then problem = Stray(character)
            digits = digits & "X"
        ElseIf character <> "." Then
            problem = Stray(character)
        End If
        If problem <> "" Then Exit Sub
    Next place
    entry.digits = digits
    entry.endsInPair = IsOneOf(Left$(Right$(text, 3), 1), " -") And AllDigits(Right$(text, 2))
End Sub

' The text in its plainest characters, without space around it.
Private Function Tidied(ByVal text As String, ByRef problem As String) As String
    Dim plain As String, character As String, place As Long, kept As Long
    For place = 1 To Len(text)
        character = Plainest(Mid$(text, place, 1))
        If Not IsSpace(character) Then
            plain = plain & character
            If character <> "" Then kept = Len(plain)
        ElseIf plain <> "" Then
            plain = plain & character
        End If
        If kept > MOST_CHARACTERS Then
            problem = TOO_LONG
            Exit Function
        End If
    Next place
    Tidied = Left$(plain, kept)
End Function

' The text inside ="...", quotation marks, square brackets and a spreadsheet's text mark.
Private Function Unquoted(ByVal text As String) As String
    Dim ends As String
    Do
        text = Trim$(text)
        ends = Left$(text, 1) & Right$(Mid$(text, 2), 1)
        If ends = "=""" And Mid$(text, 2, 1) = """" And Len(text) > 2 Then
            text = Mid$(text, 3, Len(text) - 3)
        ElseIf ends = """""" Or ends = "''" Or ends = "[]" Then
            text = Mid$(text, 2, Len(text) - 2)
        ElseIf Left$(text, 1) = "'" Then
            text = Mid$(text, 2)
        Else
            Exit Do
        End If
    Loop
    Unquoted = text
End Function

' One in ten dates such as 2024-01-31 or 31.01.2024 would pass as an EAN-8.
Private Function IsWrittenAsDate(ByVal text As String) As Boolean
    Dim parts As Variant
    If Len(text) < 8 Or Len(text) > 10 Then Exit Function
    parts = Split(Replace(text, ".", "-"), "-")
    If UBound(parts) <> 2 Then Exit Function
    IsWrittenAsDate = IsDayOrMonth(parts(1)) And ((IsYear(parts(0)) And IsDayOrMonth(parts(2))) _
        Or (IsDayOrMonth(parts(0)) And IsYear(parts(2))))
End Function

Private Function IsYear(ByVal text As String) As Boolean
    IsYear = Len(text) = 4 And AllDigits(text) And text >= "1900" And text <= "2099"
End Function

Private Function IsDayOrMonth(ByVal text As String) As Boolean
    IsDayOrMonth = AllDigits(text) And (Len(text) = 1 Or (Len(text) = 2 And text <= "31"))
End Function

' Takes a remark in brackets that starts with a letter off the end.
Private Function WithoutRemark(ByVal text As String) As String
    Dim place As Long
    WithoutRemark = text
    If Right$(text, 1) <> ")" Then Exit Function
    place = InStrRev(text, "(")
    If place < 2 Then Exit Function
    If IsOneOf(AsciiCapitals(Mid$(text, place + 1, 1)), CAPITALS) Then
        WithoutRemark = RTrim$(Left$(text, place - 1))
    End If
End Function

' The ASCII character that one stands for, or empty text if it is invisible.
Private Function Plainest(ByVal character As String) As String
    Dim code As Long
    code = CodePoint(character)
    Select Case code
    Case 0 To 127: Plainest = character
    Case &HA0&, &H2000& To &H200A&, &H202F&, &H205F&, &H3000&: Plainest = " "
    Case &H2010& To &H2015&, &H2212&: Plainest = "-"
    Case &H2018&, &H2019&: Plainest = "'"
    Case &HAD&, &H200B& To &H200F&, &H202A& To &H202E&, &H2060& To &H2069&, 65279: Plainest = ""
    ' The full-width forms, U+FF01 to U+FF5E.
    Case 65281 To 65374: Plainest = ChrW$(code - 65248)
    Case Else: Plainest = character
    End Select
End Function

' Takes "ISBN-13:", "ISSN", "SSCC", "UPC-A" or the like off the front.
Private Function WithoutLabel(ByVal text As String, ByRef label As String) As String
    Dim word As String, start As Long
    word = AsciiCapitals(Left$(text, 5))
    If word <> "UPC-A" Then word = Left$(word, 4)
    If word = "ISBN" Or word = "ISSN" Or word = "SSCC" Or word = "UPC-A" Then
        If word <> "SSCC" Then label = word
        start = IIf(IsOneOf(Mid$(text, 5, 1), " -_"), 6, 5)
        Select Case word & Mid$(text, start, 3)
        Case "ISBN10:", "ISBN10 ", "ISBN13:", "ISBN13 ": text = Mid$(text, start + 2)
        Case Else: text = Mid$(text, Len(word) + 1)
        End Select
        Do While IsOneOf(Left$(text, 1), " :#-.")
            text = Mid$(text, 2)
        Loop
    End If
    WithoutLabel = text
End Function

' An add-on follows a "+", or a space after 13 digits. A price also follows one after an ISBN-10.
Private Function WithoutAddOn(ByVal text As String, ByRef extra As String, _
        ByRef problem As String) As String
    Dim place As Long, cut As Long, seen As Long
    If IsOneOf(Left$(text, 1), "-+.,") Then problem = Stray(Left$(text, 1))
    If InStr(text, "E+") > 0 Or InStr(text, "e+") > 0 Then
        problem = "it is in scientific notation, which rounds digits away; " & _
            "go back to the source and store the number as text"
    End If
    If problem <> "" Then Exit Function
    For place = 1 To Len(text)
        If IsOneOf(Mid$(text, place, 1), NUMERALS) Then seen = seen + 1
        If cut = 0 And seen = 13 And Mid$(text, place, 1) = " " Then cut = place
    Next place
    If seen <> 15 And seen <> 18 Then cut = 0
    If InStr(text, " ") = Len(text) - 5 And AllDigits(Right$(text, 5)) Then
        If seen = IIf(IsOneOf(Left$(Right$(text, 7), 1), "Xx"), 14, 15) Then cut = Len(text) - 5
    End If
    If InStr(text, "+") > 0 Then cut = InStr(text, "+")
    If cut > 0 Then
        extra = Replace(Mid$(text, cut + 1), " ", "")
        If extra = "" Then extra = "+"
        text = RTrim$(Left$(text, cut - 1))
    End If
    WithoutAddOn = text
End Function

' Drops a fraction of zeros. A mark that stands twice, or among hyphens, only groups digits.
Private Function WholePart(ByVal text As String, ByRef problem As String) As String
    Dim place As Long, whole As String, fraction As String
    WholePart = text
    For place = Len(text) To 1 Step -1
        If IsOneOf(Mid$(text, place, 1), ".,") Then Exit For
    Next place
    If place = 0 Then Exit Function
    whole = Left$(text, place - 1)
    fraction = Mid$(text, place + 1)
    If InStr(whole, Mid$(text, place, 1)) > 0 Or InStr(whole, "-") > 0 Then Exit Function
    If Not AllDigits(fraction) Then Exit Function
    If IsAllZeros(fraction) Then
        WholePart = whole
    ElseIf Mid$(text, place, 1) = "." Or Len(fraction) <= 2 Then
        problem = DECIMALS
    End If
End Function
