' The text of Code 128 (ISO/IEC 15417) and Code 39 (ISO/IEC 16388) symbols.

' The code sets, in the order in which they are preferred. The values that start a set fall in this
' order, and those that change to it rise.
Private Const SET_C As Long = 0
Private Const SET_B As Long = 1
Private Const SET_A As Long = 2
' More symbol characters than any data needs.
Private Const IMPOSSIBLE As Long = 1000
' What a scanner sends for the FNC1 that ends a field.
Private Const GROUP_SEPARATOR As Long = 29

' The code in a cell. Written as ="...", it is meant exactly, however it looks.
Private Function ReadCode(ByVal text As String, ByVal kind As String, _
        ByRef problem As String) As String
    Dim isMeant As Boolean
    isMeant = Len(text) > 2 And Left$(text, 2) = "=""" And Right$(text, 1) = """"
    If isMeant Then text = Mid$(text, 3, Len(text) - 3)
    If text = "" Then problem = "there is no number or code here" Else CheckCode text, kind, problem
    If problem = "" And Not isMeant Then RefuseSuspect text, problem
    ReadCode = text
End Function

Private Sub RefuseSuspect(ByVal text As String, ByRef problem As String)
    If FirstBeyond(Left$(text, 1) & Right$(text, 1), 33, 126) > 0 Then
        problem = "it starts or ends with a space or a control character, which will be " & _
            "scanned too; remove that"
    ElseIf IsScientific(text) Then
        problem = "it looks like a number that a spreadsheet has shortened; compare it with " & _
            "the source"
    ElseIf StartsWithField(text) Then
        problem = "it is written as GS1 data, but scanners will take this symbol as plain " & _
            "text, brackets and all; use GS1_128_TEXT"
    End If
    If problem <> "" Then problem = problem & ". If it is meant, write it inside =""..."""
End Sub

' Whether text is like 4.00638E+12, 4E+12 or 4.00638E12.
Private Function IsScientific(ByVal text As String) As Boolean
    Dim mantissa As String
    If text Like "[0-9]*[Ee]+[0-9][0-9]" Then
        mantissa = Left$(text, Len(text) - 4)
    ElseIf text Like "[0-9][.,]*[Ee][0-9][0-9]" Then
        mantissa = Left$(text, Len(text) - 3)
    Else
        Exit Function
    End If
    If Len(mantissa) = 1 Or IsOneOf(Mid$(mantissa, 2, 1), ".,") Then
        IsScientific = AllDigits(Left$(mantissa, 1) & Mid$(mantissa, 3))
    End If
End Function

' Refuses text that a Code 128 or a Code 39 cannot hold exactly.
Private Sub CheckCode(ByVal text As String, ByVal kind As String, ByRef problem As String)
    Dim place As Long, character As String
    If kind = "Code 39" Then
        place = FirstOutside(Left$(text, LONGEST_CODE + 1), CODE39_CHARACTERS)
    Else
        place = FirstBeyond(Left$(text, LONGEST_CODE + 1), 0, 127)
    End If
    If place > 0 Then
        character = Mid$(text, place, 1)
        problem = Shown(character) & " at position " & place & " is not in " & kind
        Select Case CodePoint(character)
        Case 42: problem = problem & "; leave out the stars at the ends, which are added for you"
        Case 97 To 122: problem = problem & ", which has no small letters; use capitals, or Code 128"
        Case 0 To 127
            problem = problem & ", which has capitals, digits, the space and -.$/+%; use Code 128"
        Case Else: problem = problem & "; replace it with a plain letter, digit or sign, or remove it"
        End Select
    ElseIf Len(text) > LONGEST_CODE Then
        problem = "it is too long: a " & kind & " takes at most " & LONGEST_CODE & " characters"
    End If
End Sub

Private Function Code39Text(ByVal data As String) As String
    Code39Text = "*" & Replace(data, " ", ChrW$(CODE39_SPACE)) & "*"
End Function

' A pass from the end finds, for each place and set, the fewest characters that encode the rest.
' A pass from the start follows them, and changes its set only where that is shorter.
Private Function Code128Text(ByVal data As String, ByVal isGs1 As Boolean) As String
    Dim cost(0 To LONGEST_CODE + 1, SET_C To SET_A) As Long, best(0 To LONGEST_CODE + 1) As Long
    Dim place As Long, codeSet As Long, value As Long, taken As Long, shifts As Long
    Dim rest As Long, changed As Long, text As String, total As Long
    For place = Len(data) To 1 Step -1
        For codeSet = SET_C To SET_A
            If Code128Value(Mid$(data, place, 2), codeSet, isGs1, taken, shifts) < 0 Then
                cost(place, codeSet) = IMPOSSIBLE
            Else
                rest = cost(place + taken, codeSet)
                changed = 1 + cost(place + taken, best(place + taken))
                If changed < rest Then rest = changed
                cost(place, codeSet) = 1 + shifts + rest
            End If
            If cost(place, codeSet) < cost(place, best(place)) Then best(place) = codeSet
        Next codeSet
    Next place

    codeSet = best(1)
    AppendValue CODE128_START_C - codeSet, text, total
    If isGs1 Then AppendValue CODE128_FNC1, text, total
    place = 1
    Do While place <= Len(data)
        If cost(place, best(place)) + 1 < cost(place, codeSet) Then
            codeSet = best(place)
            AppendValue CODE128_CODE_C + codeSet, text, total
        End If
        value = Code128Value(Mid$(data, place, 2), codeSet, isGs1, taken, shifts)
        If shifts = 1 Then AppendValue CODE128_SHIFT, text, total
        AppendValue value, text, total
        place = place + taken
    Loop
    Code128Text = text & Code128Letter(total Mod CODE128_MODULUS) & Code128Letter(CODE128_STOP)
End Function

' The value that encodes the start of "pair" in a set, or -1. It takes "taken" characters of the
' data, and "shifts" is 1 if a shift must precede it.
Private Function Code128Value(ByVal pair As String, ByVal codeSet As Long, _
        ByVal isGs1 As Boolean, ByRef taken As Long, ByRef shifts As Long) As Long
    Dim code As Long
    code = AscW(pair)
    taken = 1
    shifts = 0
    If isGs1 And code = GROUP_SEPARATOR Then
        Code128Value = CODE128_FNC1
    ElseIf codeSet = SET_C Then
        taken = 2
        If pair Like "[0-9][0-9]" Then Code128Value = CLng(pair) Else Code128Value = -1
    ElseIf code < 32 Then
        Code128Value = code + 64
        If codeSet = SET_B Then shifts = 1
    Else
        Code128Value = code - 32
        If codeSet = SET_A And code >= 96 Then shifts = 1
    End If
End Function

' "total" is the check character's sum: the start, and each later value times its place.
Private Sub AppendValue(ByVal value As Long, ByRef text As String, ByRef total As Long)
    If text = "" Then total = value Else total = total + value * Len(text)
    text = text & Code128Letter(value)
End Sub

Private Function Code128Letter(ByVal value As Long) As String
    Code128Letter = ChrW$(CLng(TableRow(CODE128_LETTERS, 3, value)))
End Function
