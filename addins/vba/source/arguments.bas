' From arguments to an answer.

Private Const VALUE_ERROR As Long = 2015
Private Const MISSING_ERROR As Long = 448
' What VarType gives. LibreOffice looks up vbString and its like slowly, and 32-bit Office has no
' name for LongLong.
Private Const TYPE_EMPTY As Long = 0
Private Const TYPE_NULL As Long = 1
Private Const TYPE_INTEGER As Long = 2
Private Const TYPE_SINGLE As Long = 4
Private Const TYPE_DOUBLE As Long = 5
Private Const TYPE_CURRENCY As Long = 6
Private Const TYPE_STRING As Long = 8
Private Const TYPE_ERROR As Long = 10
Private Const TYPE_BOOLEAN As Long = 11
Private Const TYPE_DECIMAL As Long = 14
Private Const TYPE_BYTE As Long = 17
Private Const TYPE_LONGLONG As Long = 20

' From 12 digits on, Excel shows a number as 4.00638E+12, and saves just that in a CSV file.
Private Const FIRST_SHORTENED As Long = 12
Private Const SHORTENED_DIGITS As Long = 6

' Barcode text, or with wantsProblem the reason why there is none. An error is handed on.
' For a Code 39, check_digit is its full_ascii, and add_on its check_character. For a Digital Link
' it is the domain. A 2D symbol's answer is its bytes.
Private Function Answer(ByVal kind As String, ByVal number As Variant, ByVal add_on As Variant, _
        ByVal check_digit As Variant, ByVal with_text As Variant, _
        ByVal wantsProblem As Boolean) As Variant
    Dim main As Variant, beside As Variant, setting As Variant, captions As Variant
    Dim text As String, problem As String
    main = ValueOf(number)
    ' Calc makes text of a function's error, which must not become a barcode in turn.
    If VarType(main) = TYPE_STRING Then
        If main = "Error " & VALUE_ERROR Then main = Refusal()
    End If
    captions = SwitchOf(with_text)
    If kind = "Code 39" Then
        beside = SwitchOf(add_on)
        setting = SwitchOf(check_digit)
        If MayBeSkipped(check_digit) And Not IsEmpty(beside) Then setting = Empty
    Else
        beside = ValueOf(add_on)
        setting = ValueOf(check_digit)
    End If
    If IsError(main) Then
        Answer = main
    ElseIf IsError(beside) Then
        Answer = beside
    ElseIf IsError(setting) Then
        Answer = setting
    ElseIf IsError(captions) Then
        Answer = captions
    ElseIf IsEmpty(main) Then
        Answer = ""
    Else
        If IsCode(kind) Then main = CodeOf(main, number, problem)
        If problem = "" Then text = BarcodeText(kind, main, beside, setting, captions, problem)
        If problem = "" Then
            Answer = IIf(wantsProblem, "", text)
        ElseIf wantsProblem Then
            Answer = AsciiCapitals(Left$(problem, 1)) & Mid$(problem, 2) & "."
        Else
            Answer = Refusal()
        End If
    End If
End Function

Private Function BarcodeText(ByVal kind As String, ByVal main As Variant, ByVal beside As Variant, _
        ByVal setting As Variant, ByVal captions As Variant, ByRef problem As String) As String
    Dim mode As String, domain As String, text As String
    If kind <> "Code 39" And kind <> "Digital Link" Then mode = SettingName(setting)
    If mode <> "" And mode <> "ADD" And mode <> "VERIFY" Then
        problem = "the argument check_digit must be ""add"" or ""verify"""
        Exit Function
    End If
    Select Case kind
    Case "?"
        problem = "the argument kind must be ean13, ean13_from12, ean8, upca, upce, isbn, issn, " & _
            "ismn, itf14, code128, gs1-128, sscc, code39, itf, qr, datamatrix, gs1-datamatrix, " & _
            "digital-link or auto"
    Case "FROM12"
        BarcodeText = RetailText("EAN-13", main, beside, "FROM12", problem)
    Case "Code 39"
        BarcodeText = Code39Text(main, setting, IsOn(beside, "check_character", problem), problem)
    Case "Code 128", "GS1-128", "SSCC", "ITF"
        If kind = "ITF" Then
            BarcodeText = ItfCodeText(main, problem)
        Else
            BarcodeText = Code128Text(kind, main, mode, IsOn(captions, "with_text", problem), problem)
        End If
        If problem = "" And Not IsEmpty(beside) Then problem = NO_ADD_ON_HERE
    Case "QR Code", "Data Matrix"
        BarcodeText = TextBytes(kind, main, problem)
        If problem = "" And Not IsEmpty(beside) Then problem = NO_ADD_ON_HERE
    Case "GS1 DataMatrix", "Digital Link"
        If kind = "Digital Link" And Not IsEmpty(setting) Then domain = ReadDomain(setting, problem)
        If problem = "" Then text = TextOf(main, problem)
        If problem = "" Then BarcodeText = Gs1Bytes(kind, text, mode, domain, problem)
        If problem = "" And Not IsEmpty(beside) Then problem = NO_ADD_ON_HERE
    Case Else
        BarcodeText = RetailText(kind, main, beside, mode, problem)
    End Select
End Function

' Whether a kind's cell is taken as it stands, and not read as a number.
Private Function IsCode(ByVal kind As String) As Boolean
    Select Case kind
    Case "Code 128", "GS1-128", "Code 39", "ITF", "QR Code", "Data Matrix": IsCode = True
    End Select
End Function

Private Function RetailText(ByVal kind As String, ByVal main As Variant, ByVal beside As Variant, _
        ByVal mode As String, ByRef problem As String) As String
    Dim digits As String, extra As String
    digits = ReadNumber(main, kind, mode, extra, problem)
    If problem = "" And (extra <> "" Or Not IsEmpty(beside)) Then
        ReadAddOn beside, kind, extra, problem
    End If
    If problem <> "" Then Exit Function
    If extra = "" Then
        RetailText = SymbolText(kind, digits)
    Else
        RetailText = SymbolText(kind, digits) & "V" & AddOnCharacters(extra, False) & "X"
    End If
End Function

Private Function Refusal() As Variant
    Refusal = CVErr(VALUE_ERROR)
End Function

' What a range, a control or a field holds. Null, 0 and white space become Empty.
' What is no text, number or error, such as a date or several cells, becomes Null.
Private Function ValueOf(ByVal argument As Variant) As Variant
    Dim value As Variant
    value = argument
    Select Case VarType(value)
    Case TYPE_STRING
        ' Text that starts with a digit, as most does, needs no closer look.
        If value < "0" Or value >= ":" Then
            If AfterSpace(value, 1) > Len(value) Then value = Empty
        End If
    Case TYPE_EMPTY, TYPE_NULL
        value = Empty
    Case TYPE_INTEGER To TYPE_CURRENCY, TYPE_DECIMAL, TYPE_BYTE, TYPE_LONGLONG
        If value = 0 Then value = Empty
    Case TYPE_ERROR
        ' A skipped argument may arrive as Missing. In LibreOffice, IsMissing takes any error for it.
        If Right$(CStr(value), 4) = " " & MISSING_ERROR Then value = Empty
    Case Else
        value = Null
    End Select
    ValueOf = value
End Function

' The text, or the digits of a number that is exact.
Private Function TextOf(ByVal value As Variant, ByRef problem As String) As String
    Dim digits As String
    If VarType(value) = TYPE_STRING Then
        TextOf = value
    ElseIf IsNull(value) Then
        problem = "it is neither text nor a number; give one cell that holds either"
    ElseIf value < 0 Then
        problem = "it is negative; remove the minus sign"
    ElseIf CDbl(value) >= 1E+15 Then
        problem = "a number cell keeps only 15 digits; format the cell as text and enter it again"
    ElseIf VarType(value) = TYPE_SINGLE And CDbl(value) >= 10000000# Then
        problem = "a Single keeps only 7 digits; store the number as text and enter it again"
    ElseIf value <> Fix(value) Then
        problem = DECIMALS
    Else
        digits = Format$(CDbl(value), "0")
        If Len(digits) >= FIRST_SHORTENED And IsAllZeros(Mid$(digits, SHORTENED_DIGITS + 1)) Then
            problem = "it ends in zeros, as if a spreadsheet had rounded it to 6 digits; " & _
                "compare it with the source, format the cell as text and enter it again"
        End If
        TextOf = digits
    End If
End Function

' What a yes-or-no argument says: True, False, Empty for nothing, an error, or else Null.
Private Function SwitchOf(ByVal argument As Variant) As Variant
    Dim value As Variant
    value = argument
    Select Case VarType(value)
    Case TYPE_BOOLEAN, TYPE_INTEGER To TYPE_CURRENCY, TYPE_DECIMAL, TYPE_BYTE, TYPE_LONGLONG
        SwitchOf = value <> 0
    Case TYPE_STRING
        Select Case AsciiCapitals(Trimmed(value))
        Case "": SwitchOf = Empty
        Case "TRUE", "YES": SwitchOf = True
        Case "FALSE", "NO": SwitchOf = False
        Case Else: SwitchOf = Null
        End Select
    Case Else
        SwitchOf = ValueOf(value)
    End Select
End Function

Private Function IsOn(ByVal value As Variant, ByVal argument As String, _
        ByRef problem As String) As Boolean
    If IsNull(value) Then
        problem = "the argument " & argument & " must be TRUE or FALSE"
    ElseIf Not IsEmpty(value) Then
        IsOn = value
    End If
End Function

' Calc hands a macro the same 0 for FALSE as for the gap in CODE39_TEXT(A2;;TRUE).
Private Function MayBeSkipped(ByVal argument As Variant) As Boolean
    If IsObject(argument) Then Exit Function
    If VarType(argument) = TYPE_DOUBLE Then MayBeSkipped = argument = 0
End Function

Private Function SettingName(ByVal value As Variant) As String
    If IsEmpty(value) Then Exit Function
    If VarType(value) = TYPE_STRING Then
        SettingName = AsciiCapitals(Replace(Replace(Replace(value, " ", ""), "-", ""), "_", ""))
    Else
        SettingName = "?"
    End If
End Function

Private Function KindNamed(ByVal setting As String) As String
    Select Case setting
    Case "": KindNamed = "EAN-13"
    Case "AUTO": KindNamed = ""
    Case "EAN13FROM12": KindNamed = "FROM12"
    Case "EAN13", "EAN8", "UPCA", "UPCE", "ITF14"
        KindNamed = Left$(setting, 3) & "-" & Mid$(setting, 4)
    Case "ISBN", "ISSN", "ISMN", "SSCC", "ITF": KindNamed = setting
    Case "CODE128", "CODE39": KindNamed = "Code " & Mid$(setting, 5)
    Case "GS1128": KindNamed = "GS1-128"
    Case "QR": KindNamed = "QR Code"
    Case "DATAMATRIX": KindNamed = "Data Matrix"
    Case "GS1DATAMATRIX": KindNamed = "GS1 DataMatrix"
    Case "DIGITALLINK": KindNamed = "Digital Link"
    Case Else: KindNamed = "?"
    End Select
End Function

' Joins the add_on argument with any add-on that followed the number.
Private Sub ReadAddOn(ByVal value As Variant, ByVal kind As String, ByRef extra As String, _
        ByRef problem As String)
    Dim digits As String
    If Not IsEmpty(value) Then
        digits = TextOf(value, problem)
        If problem = "" Then digits = AddOnDigits(digits, problem)
        If VarType(value) <> TYPE_STRING And problem = "" Then
            If Len(digits) = 1 Then digits = "0" & digits
            If Len(digits) = 3 Or Len(digits) = 4 Then problem = PriceWithoutCurrency(digits)
        End If
        If problem <> "" Then
            problem = "in add_on, " & problem
        ElseIf extra <> "" And extra <> digits Then
            problem = "it has two add-ons, " & extra & " and " & digits & "; give one"
        End If
        extra = digits
    End If
    If problem <> "" Then Exit Sub
    If Len(extra) <> 2 And Len(extra) <> 5 Then
        problem = WrongAddOnLength(extra)
    ElseIf kind = "EAN-8" Or kind = "ITF-14" Then
        problem = Named(kind) & " takes no add-on; leave it out"
    End If
End Sub

Private Function WrongAddOnLength(ByVal digits As String) As String
    WrongAddOnLength = "the add-on has " & Counted(Len(digits)) & ", but needs 2 or 5"
End Function

' With zeros in front, 2495 would be a price in pounds.
Private Function PriceWithoutCurrency(ByVal digits As String) As String
    PriceWithoutCurrency = WrongAddOnLength(digits) & Replace("; a price starts with its " & _
        "currency: 5# in USD, 6# in CAD, 3# in AUD, 4# in NZD, and the text 0# in GBP", _
        "#", Resized(digits, 4))
End Function

' A price such as 20.00 is no add-on, though its decimals are zeros.
Private Function AddOnDigits(ByVal text As String, ByRef problem As String) As String
    Dim digits As String, hasCents As Boolean
    hasCents = WithoutEndSpace(text) Like "*[.,]??"
    digits = DigitsAlone(text, problem)
    If hasCents And Len(digits) < 5 Then
        problem = "an add-on is 2 or 5 digits and nothing else; the price USD 24.95, for one, " & _
            "is the add-on 52495"
    End If
    AddOnDigits = digits
End Function
