Attribute VB_Name = "Eanfont"
' Eanfont: from a product number or a code to the text that the Eanfont barcode fonts draw.
' For Excel, Word, Access and LibreOffice Calc. Licence: MIT OR Apache-2.0.
'
' In a cell:   =EAN13_TEXT(A2), in the font Eanfont EAN. =GTIN_PROBLEM(A2) explains a #VALUE!.
' For 12 digits that lack their check digit:   =EAN13_FROM12(A2)
'
' The rules are those of eanfont::cells in Rust, and tests compare the two. A private procedure
' that refuses its input says why in "problem", and its result then means nothing. VBA works out
' both sides of And and Or, so neither side may rely on the other.
'
' This file is put together from the parts in addins/vba/source. Make changes there.

' LibreOffice needs this option, and ignores #If. Microsoft Office skips it, and may show it in red.
#If False Then
Option VBASupport 1
#End If
Option Explicit
' Barcode text tells capitals from small letters, whatever the database's sort order.
Option Compare Binary
