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

' With more zeros brought back, one in ten short codes would pass as a product.
Private Const MOST_LOST_ZEROS As Long = 3
' This comes first in the refusal of a short number, since any other remedy may give another product.
Private Const MAY_BE_MISSING As String = "a digit may be missing: "

' The codes of the digit 0 in each half. On the left, set B follows set A.
Private Const LEFT_HALF As Long = 65
Private Const RIGHT_HALF As Long = 97

' Latin-1 characters are given by number, because each system reads a module in its own code page.
Private Const UPCA_FIRST As Long = 196
Private Const UPCE_END As Long = 206
Private Const UPCA_LAST As Long = 224
Private Const ADD_ON_FIRST As Long = 234

' One row for each digit from 0, with 0 for set A and 1 for set B.
Private Const EAN13_SETS As String = _
    "000000 001011 001101 001110 010011 011001 011100 010101 010110 011010"
Private Const UPCE_SETS As String = _
    "111000 110100 110010 110001 101100 100110 100011 101010 101001 100101"
Private Const FIVE_SETS As String = _
    "11000 10100 10010 10001 01100 00110 00011 01010 01001 00101"
Private Const TWO_SETS As String = "00 01 10 11"

Private Const NO_CODE As String = "there is no number or code here"
Private Const IF_MEANT As String = ". If it is meant, write it inside =""..."""

' The code sets, in the order in which they are preferred. The values that start a set fall in this
' order, and those that change to it rise.
Private Const SET_C As Long = 0
Private Const SET_B As Long = 1
Private Const SET_A As Long = 2
' More symbol characters than any data needs.
Private Const IMPOSSIBLE As Long = 1000
' What a scanner sends for the FNC1 that ends a field.
Private Const GROUP_SEPARATOR As Long = 29

' The columns of a row that Gs1Row gives.
Private Const ROW_TITLE As Long = 0
Private Const ROW_IS_PREDEFINED As Long = 1
Private Const ROW_PARTS As Long = 2
Private Const ROW_NEEDS As Long = 3
Private Const ROW_EXCLUDES As Long = 4
' Of a link's key: each order of its qualifiers, as ",22,10,21/,235".
Private Const ROW_QUALIFIERS As Long = 5
' Whether a link's query may have it.
Private Const ROW_IS_ATTRIBUTE As Long = 6
' More than fit in any symbol.
Private Const MOST_FIELDS As Long = 100

' The words of a part in a row that Gs1Row gives. Its rules follow them.
Private Const PART_CHARACTERS As Long = 0
Private Const PART_LEAST As Long = 1
Private Const PART_MOST As Long = 2
Private Const PART_IS_OPTIONAL As Long = 3
Private Const PART_RULES As Long = 4

Private Const UNRESERVED As String = _
    "-._~0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
Private Const NO_PRODUCT As String = "it holds no product number, which a link has in (01)"
Private Const NOT_A_LINK As String = "it is no GS1 Digital Link, which has no spaces and whose " & _
    "path ends in pairs of identifier and value, as in https://id.gs1.org/01/09524810000018/10/A7"

' The first halves of characters beyond U+FFFF, in 1024s. The second halves follow.
Private Const HIGH_HALVES As Long = 54

Private Const NUMERALS As String = "0123456789"
Private Const CAPITALS As String = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

Private Const MOST_BYTES As Long = 200
Private Const LONGEST_DOMAIN As Long = 100
Private Const LONGEST_CODE As Long = 80
Private Const CODE128_SHIFT As Long = 98
Private Const CODE128_CODE_C As Long = 99
Private Const CODE128_FNC1 As Long = 102
Private Const CODE128_START_C As Long = 105
Private Const CODE128_STOP As Long = 106
Private Const CODE128_MODULUS As Long = 103
Private Const LETTER_DIGITS As Long = 4
Private Const WITH_TEXT_MARGIN As Long = 7792
Private Const WITH_TEXT_END As Long = 7795
Private Const CODE39_SPACE As Long = 194
Private Const GS1_MOST_CHARACTERS As Long = 48
Private Const CODE128_LETTERS As String = _
    "0194 0207 0208 0209 0210 0211 0212 0213 0214 0216 0217 0218 0219 0220 0221 0222 0048" & _
    " 0049 0050 0051 0052 0053 0054 0055 0056 0057 0226 0227 0228 0229 0230 0231 0235 006" & _
    "5 0066 0067 0068 0069 0070 0071 0072 0073 0074 0075 0076 0077 0078 0079 0080 0081 00" & _
    "82 0083 0084 0085 0086 0087 0088 0089 0090 0238 0239 0240 0241 0244 0245 0097 0098 0" & _
    "099 0100 0101 0102 0103 0104 0105 0106 0107 0108 0109 0110 0111 0112 0113 0114 0115 " & _
    "0116 0117 0118 0119 0120 0121 0122 0246 0248 0251 0253 0195 0196 0197 0198 0199 0200" & _
    " 0201 0202 0203 0204 0205 0206"
Private Const WITH_TEXT_VALUES As String = _
    "7680 7681 7682 7683 7684 7685 7686 7687 7688 7689 7690 7691 7692 7693 7694 7695 7696" & _
    " 7697 7698 7699 7700 7701 7702 7703 7704 7705 7706 7707 7708 7709 7710 7711 7712 771" & _
    "3 7714 7715 7716 7717 7718 7719 7720 7721 7722 7723 7724 7725 7726 7727 7728 7729 77" & _
    "30 7731 7732 7733 7734 7735 7736 7737 7738 7739 7740 7741 7742 7743 7744 7745 7746 7" & _
    "747 7748 7749 7750 7751 7752 7753 7754 7755 7756 7757 7758 7759 7760 7761 7762 7763 " & _
    "7764 7765 7766 7767 7768 7769 7770 7771 7772 7773 7774 7775 7776 7777 7778 7779 7780" & _
    " 7781 7782 7784 7786 7788 7791"
Private Const WITH_TEXT_LEFT As String = _
    "0364 0365 0366 0367 0368 0369 0370 0371 0372 0373 0374 0375 0376 0377 0378 0379 0380" & _
    " 0381 0382 0383 0384 0385 0386 0387 0388 0389 0390 0391 0392 0393 0394 0395 0396 039" & _
    "7 0398 0399 0400 0401 0402 0403 0404 0405 0406 0407 0408 0409 0410 0411 0412 0413 04" & _
    "14 0415 0416 0417 0418 0419 0420 0421 0422 0423 0424 0425 0426 0427 0428 0429 0430 0" & _
    "431 0432 0433 0434 0435 0436 0437 0438 0439 0440 0441 0442 0443 0444 0445 0446 0447 " & _
    "0448 0449 0450 0451 0452 0453 0454 0455 0456 0457"
Private Const WITH_TEXT_RIGHT As String = _
    "7840 7841 7842 7843 7844 7845 7846 7847 7848 7849 7850 7851 7852 7853 7854 7855 7856" & _
    " 7857 7858 7859 7860 7861 7862 7863 7864 7865 7866 7867 7868 7869 7870 7871 7872 787" & _
    "3 7874 7875 7876 7877 7878 7879 7880 7881 7882 7883 7884 7885 7886 7887 7888 7889 78" & _
    "90 7891 7892 7893 7894 7895 7896 7897 7898 7899 7900 7901 7902 7903 7904 7905 7906 7" & _
    "907 7908 7909 7910 7911 7912 7913 7914 7915 7916 7917 7918 7919 7920 7921 7922 7923 " & _
    "7924 7925 7926 7927 7928 7929 7930 7931 7932 7933"
Private Const CODE39_CHARACTERS As String = _
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%"
Private Const CODE39_SHIFTS As String = _
    "$%/+"
Private Const CODE39_PAIRS As String = _
    "%U $A $B $C $D $E $F $G $H $I $J $K $L $M $N $O $P $Q $R $S $T $U $V $W $X $Y $Z %A " & _
    "%B %C %D %E    /A /B /C /D /E /F /G /H /I /J /K /L       /O                         " & _
    "      /Z %F %G %H %I %J %V                                                          " & _
    "                     %K %L %M %N %O %W +A +B +C +D +E +F +G +H +I +J +K +L +M +N +O " & _
    "+P +Q +R +S +T +U +V +W +X +Y +Z %P %Q %R %S %T"
Private Const GS1_DOMAIN As String = _
    "https://id.gs1.org"
Private Const GS1_SET_82 As String = _
    "!""%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"
Private Const GS1_SET_32 As String = _
    "23456789ABCDEFGHJKLMNPQRSTUVWXYZ"
Private Const GS1_SET_39 As String = _
    "#-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
Private Const GS1_BASE_64 As String = _
    "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"
Private Const GS1_COUNTRIES As String = _
    "004 008 010 012 016 020 024 028 031 032 036 040 044 048 050 051 052 056 060 064 068 " & _
    "070 072 074 076 084 086 090 092 096 100 104 108 112 116 120 124 132 136 140 144 148 " & _
    "152 156 158 162 166 170 174 175 178 180 184 188 191 192 196 203 204 208 212 214 218 " & _
    "222 226 231 232 233 234 238 239 242 246 248 250 254 258 260 262 266 268 270 275 276 " & _
    "288 292 296 300 304 308 312 316 320 324 328 332 334 336 340 344 348 352 356 360 364 " & _
    "368 372 376 380 384 388 392 398 400 404 408 410 414 417 418 422 426 428 430 434 438 " & _
    "440 442 446 450 454 458 462 466 470 474 478 480 484 492 496 498 499 500 504 508 512 " & _
    "516 520 524 528 531 533 534 535 540 548 554 558 562 566 570 574 578 580 581 583 584 " & _
    "585 586 591 598 600 604 608 612 616 620 624 626 630 634 638 642 643 646 652 654 659 " & _
    "660 662 663 666 670 674 678 682 686 688 690 694 702 703 704 705 706 710 716 724 728 " & _
    "729 732 740 744 748 752 756 760 762 764 768 772 776 780 784 788 792 795 796 798 800 " & _
    "804 807 818 826 831 832 833 834 840 850 854 858 860 862 876 882 887 894"
Private Const GS1_COUNTRY_LETTERS As String = _
    "AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN " & _
    "BO BQ BR BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ " & _
    "DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL " & _
    "GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM " & _
    "JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME " & _
    "MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP " & _
    "NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD " & _
    "SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO " & _
    "TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW"
Private Const GS1_CURRENCIES As String = _
    "008 012 032 036 044 048 050 051 052 060 064 068 072 084 090 096 104 108 116 124 132 " & _
    "136 144 152 156 170 174 188 191 192 203 208 214 222 230 232 238 242 262 270 292 320 " & _
    "324 328 332 340 344 348 352 356 360 364 368 376 388 392 396 398 400 404 408 410 414 " & _
    "417 418 422 426 430 434 446 454 458 462 480 484 496 498 504 512 516 524 532 533 548 " & _
    "554 558 566 578 586 590 598 600 604 608 634 643 646 654 682 690 694 702 704 706 710 " & _
    "728 748 752 756 760 764 776 780 784 788 800 807 818 826 834 840 858 860 882 886 901 " & _
    "924 925 926 927 928 929 930 931 932 933 934 936 938 940 941 943 944 946 947 948 949 " & _
    "950 951 952 953 955 956 957 958 959 960 961 962 963 964 965 967 968 969 970 971 972 " & _
    "973 975 976 977 978 979 980 981 984 985 986 990 994 997 999"

' --------------------------------------------------------------------------------------------------
' The cell functions.
' The number 0 counts as blank, since that is what a look-up makes of a blank cell. Where FALSE,
' which may arrive as 0, must be told from an argument that is left out, the default is a space.
' A code follows its number cell's format, whose change recalculates only a volatile function.
' LibreOffice marks the procedure that calls Volatile, so each function calls it itself.

Public Function EAN13_TEXT(ByVal number As Variant, Optional ByVal add_on As Variant = 0, _
        Optional ByVal check_digit As Variant = 0) As Variant
    EAN13_TEXT = QuickAnswer("EAN-13", number, add_on, check_digit)
End Function

Public Function EAN13_FROM12(ByVal number As Variant, _
        Optional ByVal add_on As Variant = 0) As Variant
    EAN13_FROM12 = QuickAnswer("FROM12", number, add_on, 0)
End Function

Public Function EAN8_TEXT(ByVal number As Variant, _
        Optional ByVal check_digit As Variant = 0) As Variant
    EAN8_TEXT = QuickAnswer("EAN-8", number, 0, check_digit)
End Function

Public Function UPCA_TEXT(ByVal number As Variant, Optional ByVal add_on As Variant = 0, _
        Optional ByVal check_digit As Variant = 0) As Variant
    UPCA_TEXT = QuickAnswer("UPC-A", number, add_on, check_digit)
End Function

Public Function UPCE_TEXT(ByVal number As Variant, Optional ByVal add_on As Variant = 0, _
        Optional ByVal check_digit As Variant = 0) As Variant
    UPCE_TEXT = Answer("UPC-E", number, add_on, check_digit, 0, False)
End Function

Public Function ISBN_TEXT(ByVal number As Variant, Optional ByVal add_on As Variant = 0, _
        Optional ByVal check_digit As Variant = 0) As Variant
    ISBN_TEXT = QuickAnswer("ISBN", number, add_on, check_digit)
End Function

Public Function ISSN_TEXT(ByVal number As Variant, Optional ByVal add_on As Variant = 0, _
        Optional ByVal check_digit As Variant = 0) As Variant
    ISSN_TEXT = QuickAnswer("ISSN", number, add_on, check_digit)
End Function

Public Function ITF14_TEXT(ByVal number As Variant, _
        Optional ByVal check_digit As Variant = 0) As Variant
    ITF14_TEXT = QuickAnswer("ITF-14", number, 0, check_digit)
End Function

Public Function CODE128_TEXT(ByVal text As Variant, _
        Optional ByVal with_text As Variant = 0) As Variant
    If IsNumberCell(text) Then HostOf(text).Volatile
    CODE128_TEXT = Answer("Code 128", text, 0, 0, with_text, False)
End Function

Public Function CODE39_TEXT(ByVal text As Variant, Optional ByVal full_ascii As Variant = " ", _
        Optional ByVal check_character As Variant = " ") As Variant
    If IsNumberCell(text) Then HostOf(text).Volatile
    CODE39_TEXT = Answer("Code 39", text, check_character, full_ascii, 0, False)
End Function

Public Function ITF_TEXT(ByVal digits As Variant) As Variant
    If IsNumberCell(digits) Then HostOf(digits).Volatile
    ITF_TEXT = Answer("ITF", digits, 0, 0, 0, False)
End Function

Public Function GS1_128_TEXT(ByVal data As Variant, _
        Optional ByVal with_text As Variant = 0) As Variant
    GS1_128_TEXT = Answer("GS1-128", data, 0, 0, with_text, False)
End Function

Public Function SSCC_TEXT(ByVal number As Variant, Optional ByVal check_digit As Variant = 0, _
        Optional ByVal with_text As Variant = 0) As Variant
    SSCC_TEXT = Answer("SSCC", number, 0, check_digit, with_text, False)
End Function

' The web address. QR_TEXT, in the module Eanfont2D, makes its symbol.
Public Function DIGITAL_LINK(ByVal data As Variant, Optional ByVal domain As Variant = 0) As Variant
    DIGITAL_LINK = Answer("Digital Link", data, 0, domain, 0, False)
End Function

Public Function GTIN_CHECKDIGIT(ByVal body As Variant) As Variant
    Dim value As Variant, digits As String, problem As String
    value = ValueOf(body)
    If IsError(value) Then
        GTIN_CHECKDIGIT = value
    ElseIf IsEmpty(value) Then
        GTIN_CHECKDIGIT = ""
    Else
        digits = TextOf(value, problem)
        If problem = "" Then digits = DigitsAlone(digits, problem)
        If problem = "" And Len(digits) <= 17 Then
            GTIN_CHECKDIGIT = CLng(Mod10(digits))
        Else
            GTIN_CHECKDIGIT = Refusal()
        End If
    End If
End Function

' Without a kind it explains EAN13_TEXT, so that it is empty just where that gives a barcode.
' For a Code 39, full_ascii and check_character stand in place of the last two arguments.
' For a Digital Link, the domain follows the kind.
Public Function GTIN_PROBLEM(ByVal number As Variant, Optional ByVal kind As Variant = 0, _
        Optional ByVal check_digit As Variant = " ", _
        Optional ByVal add_on As Variant = " ") As Variant
    Dim value As Variant, known As String
    value = ValueOf(kind)
    If IsError(value) Then
        GTIN_PROBLEM = value
    Else
        known = KindNamed(SettingName(value))
        If IsCode(known) And IsNumberCell(number) Then HostOf(number).Volatile
        GTIN_PROBLEM = Answer(known, number, add_on, check_digit, 0, True)
    End If
End Function

' --------------------------------------------------------------------------------------------------
' The classic functions, for old macros.
' Each takes an exact count of digits, and gives empty text for anything else. EAN13 and EAN8
' leave the check digit appended to their argument, where old macros may read it.

Public Function EAN13(ByRef digits As String) As String
    If Len(digits) = 12 And AllDigits(digits) Then
        digits = digits & Mod10(digits)
        EAN13 = SymbolText("EAN-13", digits)
    End If
End Function

Public Function EAN8(ByRef digits As String) As String
    If Len(digits) = 7 And AllDigits(digits) Then
        digits = digits & Mod10(digits)
        EAN8 = SymbolText("EAN-8", digits)
    End If
End Function

Public Function AddOn(ByVal digits As String) As String
    If (Len(digits) = 2 Or Len(digits) = 5) And AllDigits(digits) Then
        AddOn = "[" & AddOnCharacters(digits, True)
    End If
End Function

' --------------------------------------------------------------------------------------------------
' The quick way for what most formulas give: the bare digits of one number, and no other argument.

' What Answer gives. It takes only a right number to which no rule but the check digit's can apply,
' and leaves the rest to Answer. It is one procedure, because each call is slow in LibreOffice.
Private Function QuickAnswer(ByVal kind As String, ByVal number As Variant, _
        ByVal add_on As Variant, ByVal check_digit As Variant) As Variant
    Dim value As Variant, digits As String, isBare As Boolean
    value = number
    ' An argument that is left out is the Integer 0, which no cell gives.
    If VarType(add_on) = TYPE_INTEGER And VarType(check_digit) = TYPE_INTEGER Then
        If VarType(value) = TYPE_STRING Then
            digits = value
        ElseIf VarType(value) = TYPE_DOUBLE Then
            If value = Fix(value) Then digits = CStr(value)
            ' A spreadsheet may have rounded it.
            If Right$(digits, 6) = "000000" Then digits = ""
        End If
        If add_on = 0 And check_digit = 0 Then isBare = AllDigits(digits)
    End If

    If isBare Then
        Select Case kind & " " & Len(digits)
        Case "EAN-13 13", "EAN-8 8", "ITF-14 14": isBare = True
        Case "FROM12 12"
            QuickAnswer = SymbolText("EAN-13", digits & Mod10(digits))
            Exit Function
        Case "UPC-A 12": isBare = PublicationKind(digits) = ""
        Case "ISBN 13", "ISSN 13": isBare = PublicationKind(digits) = kind
        Case Else: isBare = False
        End Select
    End If
    If isBare Then isBare = Mod10(Left$(digits, Len(digits) - 1)) = Right$(digits, 1)
    If isBare Then
        QuickAnswer = SymbolText(kind, digits)
    Else
        QuickAnswer = Answer(kind, value, add_on, check_digit, 0, False)
    End If
End Function

' --------------------------------------------------------------------------------------------------
' From arguments to an answer.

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

' --------------------------------------------------------------------------------------------------
' A code in a number cell, which is what the cell shows.

' The text of "value", which "argument" holds. A code may hold a sign or decimals, but a number cell
' does not keep how they were written.
Private Function CodeOf(ByVal value As Variant, ByVal argument As Variant, _
        ByRef problem As String) As String
    Dim code As String
    If VarType(value) <> TYPE_STRING And Not IsNull(value) Then
        If value < 0 Or value <> Fix(value) Then
            problem = "it is a number with a sign or decimals, which has no one spelling; " & _
                "format the cell as text and enter it again"
            Exit Function
        End If
    End If
    code = TextOf(value, problem)
    If problem = "" And IsNumberCell(argument) Then code = AsShown(argument, code, problem)
    CodeOf = code
End Function

Private Function IsNumberCell(ByVal argument As Variant) As Boolean
    Dim value As Variant
    If TypeName(argument) <> "Range" Then Exit Function
    value = argument
    IsNumberCell = VarType(value) = TYPE_DOUBLE Or VarType(value) = TYPE_CURRENCY
End Function

' Excel's Text depends on the column's width, as in #### and 4.00638E+12, so the usual formats are
' worked out here. Separators and currencies are refused, since each computer has its own.
Private Function AsShown(ByVal cell As Object, ByVal digits As String, _
        ByRef problem As String) As String
    Dim pattern As String, text As String
    pattern = cell.NumberFormat
    If pattern = "General" Or pattern = "@" Then
        text = digits
    ElseIf IsAllZeros(pattern) Then
        text = Resized(digits, IIf(Len(pattern) > Len(digits), Len(pattern), Len(digits)))
    Else
        text = Trim$(cell.Text)
        If text = "" Or FirstOutside(AsciiCapitals(text), NUMERALS & CAPITALS & "-") > 0 Then
            problem = "it is a number that shows as """ & text & """, which may not be the code; " & _
                "widen its column if that is too narrow, or format the cell as text and enter it again"
        End If
    End If
    AsShown = text
End Function

' Excel or Calc, by way of a cell, because the module must compile in Word and Access too.
Private Function HostOf(ByVal cell As Object) As Object
    Set HostOf = cell.Application
End Function

' --------------------------------------------------------------------------------------------------
' Numbers as people type them.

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

' --------------------------------------------------------------------------------------------------
' The rules of each kind of number.
' A mode is "" for a complete number, "VERIFY" for one that may have lost zeros in front, "ADD"
' for one without its check digit, or "FROM12" for exactly 12 such digits.

' The whole number. "kind" becomes what the number says it is; empty text takes any complete one.
Private Function ReadNumber(ByVal value As Variant, ByRef kind As String, ByVal mode As String, _
        ByRef extra As String, ByRef problem As String) As String
    Dim entry As NumberEntry, digits As String, whole As String, asked As String
    Dim isLikeIsbn As Boolean
    digits = TextOf(value, problem)
    If InStr(digits, "/01/") > 0 Then
        If IsMeantAsLink(Trimmed(digits)) Then
            digits = ProductOfLink(Trimmed(digits), problem)
            ' A link's number is complete.
            If mode <> "FROM12" Then mode = ""
        End If
    End If
    If problem = "" Then ParseEntry digits, entry, problem
    If problem = "" And kind = "" And mode = "ADD" Then
        problem = "name the kind of number to add a check digit to"
    ElseIf problem = "" And mode = "FROM12" Then
        mode = "ADD"
        If entry.label = "UPC-A" Then problem = OtherLabel(entry.label, kind)
        If Len(entry.digits) <> 12 Then problem = WrongLength(entry.digits, kind, mode)
    End If
    If problem <> "" Then Exit Function
    asked = kind
    extra = entry.extra

    ' Most cells hold the digits of one number and nothing else, and need no closer look.
    If digits <> entry.digits Or Len(digits) > 14 Or Right$(digits, 1) = "X" Then
        digits = entry.digits
        If Len(digits) = 10 Then
            isLikeIsbn = Right$(digits, 1) = "X" Or InStr(entry.hyphens, "(9)") > 0 Or _
                entry.hasRemark
        End If
        kind = StatedKind(entry, kind, isLikeIsbn, problem)
        If problem = "" Then RefuseMixtures entry, kind, problem
        If problem <> "" Then Exit Function
    End If

    Select Case kind
    Case "ISBN", "ISSN", "ISMN": whole = ReadPublication(digits, kind, mode, problem)
    Case "": whole = ReadAny(digits, kind, mode, entry.hyphens = "(4)", problem)
    Case "UPC-E": whole = ReadUpcE(digits, mode, problem)
    Case Else
        whole = ReadKind(digits, kind, mode, problem)
        ' Lost zeros must not turn a hyphenated ISBN-10 into another product.
        If isLikeIsbn And kind <> "EAN-8" Then RefuseIfAlso digits, kind, "ISBN", problem
    End Select

    If kind = "UPC-A" And asked = "EAN-13" Then
        whole = "0" & whole
        kind = asked
    ElseIf Len(digits) = 12 And problem = "" And mode <> "ADD" And entry.label = "" Then
        ' One in ten books and magazines without their last digit pass as a UPC-A.
        If PublicationKind(digits) <> "" Then
            problem = MAY_BE_MISSING & "it passes as a UPC-A, but is likelier " & _
                Named(PublicationKind(digits)) & " without its last digit; give all 13 digits, " & _
                "or if it is a UPC-A, write 0 before it"
        End If
    End If
    ReadNumber = whole
End Function

' The kind that was asked for, narrowed by what the text says of itself.
Private Function StatedKind(ByRef entry As NumberEntry, ByVal kind As String, _
        ByVal isLikeIsbn As Boolean, ByRef problem As String) As String
    Dim stated As String, isOpen As Boolean
    isOpen = kind = "" Or kind = "EAN-13"
    stated = entry.label
    If stated = "" And kind = "" And isLikeIsbn Then stated = "ISBN"
    If stated = "" And isOpen And entry.hasRemark Then stated = PublicationKind(entry.digits)
    If stated = "" Then stated = kind
    If Not isOpen And stated <> kind Then problem = OtherLabel(stated, kind)
    StatedKind = stated
End Function

Private Function OtherLabel(ByVal stated As String, ByVal kind As String) As String
    OtherLabel = "it is written as " & Named(stated) & ", but " & Named(kind) & " was asked for"
End Function

' Refuses what is more than one number. Joined up, one in ten would pass as another product.
Private Sub RefuseMixtures(ByRef entry As NumberEntry, ByVal kind As String, _
        ByRef problem As String)
    Dim digits As String, first As String
    digits = entry.digits
    If kind <> "ISBN" And kind <> "ISSN" And (entry.hasRemark Or Right$(digits, 1) = "X") Then
        problem = Stray(IIf(entry.hasRemark, "(", "X"))
    ElseIf Len(digits) = 14 And entry.endsInPair And kind <> "ITF-14" Then
        problem = "it is ambiguous: its last two digits stand apart; put + before them if " & _
            "they are an add-on, or else join them to the rest"
    ElseIf Len(digits) = 15 Or Len(digits) = 17 Or Len(digits) = 18 Then
        first = Left$(digits, IIf(Len(digits) = 17, 12, 13))
        If IsWholeNumber(first) And Resized(digits, 14) = "" And Resized(first, 8) = "" Then
            problem = "it seems to be a number with an add-on; if so, write " & first & "+" & _
                Mid$(digits, Len(first) + 1)
        End If
    End If
    If problem <> "" Or entry.firstRun = 0 Or entry.firstRun = Len(digits) Then Exit Sub
    If entry.firstRun < 13 And PublicationKind(digits) <> "" Then Exit Sub
    first = Left$(digits, entry.firstRun)
    If IsWholeNumber(first) And Not IsAllZeros(first) Then
        problem = "it seems to be two values: its first " & Len(first) & " digits are a number " & _
            "by themselves; remove the rest, or join the parts if they are one number"
    End If
End Sub

Private Function IsWholeNumber(ByVal digits As String) As Boolean
    Select Case Len(digits)
    Case 8: IsWholeNumber = IsValid(digits, "EAN-8") Or IsValid(digits, "UPC-E")
    Case 12 To 14: IsWholeNumber = IsValid(Resized(digits, 14), "ITF-14")
    End Select
End Function

' The rules that every kind shares. An ISBN or ISSN here is the short one.
Private Function ReadKind(ByVal digits As String, ByVal kind As String, ByVal mode As String, _
        ByRef problem As String) As String
    Dim full As Long, lost As Long, whole As String, check As String
    full = FullLength(kind)
    lost = full - Len(digits)
    If mode = "ADD" Then
        If lost <= 1 Then whole = Resized(digits, full - 1)
    ElseIf lost = 0 Then
        whole = digits
    ElseIf lost < 0 Then
        ' Catalogues pad a number to 13 or 14 digits. Any other single extra digit may be doubled.
        If lost < -1 Or full = 12 Or full = 13 Then whole = Resized(digits, full)
    ElseIf mode = "VERIFY" And lost <= MOST_LOST_ZEROS Then
        whole = Resized(digits, full)
    End If
    If whole = "" Then
        problem = WrongLength(digits, kind, mode)
        Exit Function
    End If

    check = CheckDigitOf(Left$(whole, full - 1), kind, problem)
    If mode = "ADD" Then
        whole = whole & check
    ElseIf problem = "" And Right$(whole, 1) <> check Then
        problem = "the check digit should be " & check & ", not " & Right$(whole, 1) & ", for " & _
            Named(kind) & "; compare every digit with the source"
        If lost > 0 Then problem = MAY_BE_MISSING & HasDigits(digits, kind, 0) & _
            ". If none is missing, " & problem
    End If
    ReadKind = whole
End Function

Private Function IsValid(ByVal whole As String, ByVal kind As String) As Boolean
    Dim problem As String, check As String
    If Len(whole) <> FullLength(kind) Then Exit Function
    check = CheckDigitOf(Left$(whole, Len(whole) - 1), kind, problem)
    IsValid = problem = "" And check = Right$(whole, 1)
End Function

Private Sub RefuseIfAlso(ByVal digits As String, ByVal kind As String, ByVal other As String, _
        ByRef problem As String)
    If problem = "" And IsValid(Resized(digits, FullLength(other)), other) Then
        problem = "it is ambiguous: valid as " & Named(kind) & " and as " & Named(other)
    End If
End Sub

Private Function ReadAny(ByVal digits As String, ByRef kind As String, ByVal mode As String, _
        ByVal isLikeIssn As Boolean, ByRef problem As String) As String
    Dim count As Long
    count = Len(digits)
    If count = 8 Then
        kind = IIf(IsValid(digits, "UPC-E") And Not IsValid(digits, "EAN-8"), "UPC-E", "EAN-8")
    ElseIf count < IIf(mode = "VERIFY", 9, 12) Or count > 14 Then
        problem = "it has " & Counted(count) & ", but a product number has 8, 12, 13 or 14"
        If count = 7 Or count = 11 Then problem = MAY_BE_MISSING & problem
        Exit Function
    ElseIf count >= 13 And Resized(digits, 8) <> "" Then
        kind = "EAN-8"
    ElseIf count >= 13 Then
        kind = IIf(Resized(digits, 13) = "", "ITF-14", "EAN-13")
    Else
        kind = "UPC-A"
    End If

    ReadAny = ReadKind(digits, kind, "VERIFY", problem)
    If count = 12 And problem <> "" Then problem = WrongLength(digits, "EAN-13", "")
    If count = 8 And kind = "EAN-8" Then RefuseIfAlso digits, kind, "UPC-E", problem
    If count = 8 And isLikeIssn Then RefuseIfAlso digits, kind, "ISSN", problem
    If count > 8 And count < 11 Then RefuseIfAlso digits, kind, "ISBN", problem
End Function

Private Function ReadPublication(ByVal digits As String, ByVal kind As String, _
        ByVal mode As String, ByRef problem As String) As String
    Dim whole As String, hasTen As Boolean, start As String
    hasTen = Right$(digits, 1) = "X"
    If Len(digits) >= 12 And Not hasTen Then
        ' These numbers start with 9, so no zero can have been lost.
        whole = ReadKind(digits, "EAN-13", IIf(mode = "ADD", mode, ""), problem)
        If whole = "" Then
            problem = WrongLength(digits, kind, mode)
        ElseIf problem = "" And PublicationKind(whole) <> kind Then
            start = IIf(kind = "ISBN", "978, or 9791 to 9799", IIf(kind = "ISSN", "977", "9790"))
            problem = Named(kind) & " of 13 digits starts with " & start
        End If
        ReadPublication = whole
    ElseIf kind = "ISMN" Or Len(digits) > FullLength(kind) Or _
            (mode = "ADD" And (hasTen Or Len(digits) = FullLength(kind))) Then
        problem = WrongLength(digits, kind, mode)
    Else
        whole = ReadKind(digits, kind, mode, problem)
        If problem <> "" Then Exit Function
        whole = IIf(kind = "ISBN", "978" & Left$(whole, 9), "977" & Left$(whole, 7) & "00")
        ReadPublication = whole & Mod10(whole)
    End If
End Function

Private Function PublicationKind(ByVal digits As String) As String
    If Not AllDigits(Left$(digits, 4)) Then Exit Function
    Select Case CLng(Left$(digits, 4))
    Case 9770 To 9779: PublicationKind = "ISSN"
    Case 9790: PublicationKind = "ISMN"
    Case 9780 To 9799: PublicationKind = "ISBN"
    End Select
End Function

' An SSCC stands alone, or after its identifier: in brackets, or as a scanner sends it.
Private Function ReadSscc(ByVal text As String, ByVal mode As String, _
        ByRef problem As String) As String
    Dim digits As String, whole As String, start As String, isBracketed As Boolean
    text = Mid$(text, AfterSpace(text, 1))
    start = Left$(text, 4)
    isBracketed = start = "(00)" Or start = "[00]"
    digits = DigitsAlone(Mid$(text, IIf(isBracketed, 5, 1)), problem)
    If problem <> "" Then Exit Function
    If Len(digits) > IIf(mode = "ADD", 17, 18) And _
            (Len(digits) <> 20 Or isBracketed Or mode = "ADD") Then
        problem = WrongLength(digits, "SSCC", mode)
    Else
        whole = ReadKind(digits, "SSCC", mode, problem)
    End If
    ReadSscc = whole
    If problem <> "" Or mode = "ADD" Then Exit Function
    If isBracketed Or AsciiCapitals(start) = "SSCC" Then Exit Function
    If Right$(whole, 3) = "000" Then
        problem = "it ends in 000, as it would if a spreadsheet had kept only 15 of its digits"
    ElseIf PublicationKind(whole) <> "" And IsValid(Left$(whole, 13), "EAN-13") Then
        problem = "its digits are also " & Named(PublicationKind(whole)) & " and an add-on"
    End If
    If problem <> "" Then problem = problem & "; if it is meant, put (00) or SSCC in front"
End Function

Private Function ReadUpcE(ByVal digits As String, ByVal mode As String, _
        ByRef problem As String) As String
    Dim upcA As String, body As String, asTyped As String
    If Len(digits) = 6 And mode = "ADD" Then digits = "0" & digits
    If Len(digits) = 11 And mode = "" Then
        problem = WrongLength(digits, "UPC-A", mode)
        Exit Function
    End If
    ' Catalogues store a UPC-E as the UPC-A that it stands for.
    If Len(digits) > 8 Then upcA = ReadKind(digits, "UPC-A", mode, problem)
    If upcA <> "" And problem = "" Then
        body = Compressed(Left$(upcA, 11))
        If body = "" Then problem = "it has no UPC-E form: the UPC-A has too few zeros"
        ReadUpcE = body & Right$(upcA, 1)
    Else
        ReadUpcE = ReadKind(digits, "UPC-E", mode, asTyped)
        If asTyped = "" Or upcA = "" Then problem = asTyped
    End If
End Function

' The 11 digits of the UPC-A that the first 7 of a UPC-E stand for.
Private Function Expanded(ByVal body As String) As String
    Dim last As String
    last = Right$(body, 1)
    Select Case last
    Case "0", "1", "2": Expanded = Left$(body, 3) & last & "0000" & Mid$(body, 4, 3)
    Case "3": Expanded = Left$(body, 4) & "00000" & Mid$(body, 5, 2)
    Case "4": Expanded = Left$(body, 5) & "00000" & Mid$(body, 6, 1)
    Case Else: Expanded = Left$(body, 6) & "0000" & last
    End Select
End Function

' The reverse, by the first rule that fits, or empty text.
Private Function Compressed(ByVal body As String) As String
    Dim rule As Long, candidate As String
    If Left$(body, 1) <> "0" Then Exit Function
    For rule = 1 To 4
        Select Case rule
        Case 1: candidate = Left$(body, 3) & Mid$(body, 9, 3) & Mid$(body, 4, 1)
        Case 2: candidate = Left$(body, 4) & Mid$(body, 10, 2) & "3"
        Case 3: candidate = Left$(body, 5) & Mid$(body, 11, 1) & "4"
        Case 4: candidate = Left$(body, 6) & Mid$(body, 11, 1)
        End Select
        If Expanded(candidate) = body And (rule > 1 Or CLng(Mid$(body, 4, 1)) <= 2) Then
            Compressed = candidate
            Exit Function
        End If
    Next rule
End Function

Private Function FullLength(ByVal kind As String) As Long
    Select Case kind
    Case "EAN-13", "ISMN": FullLength = 13
    Case "UPC-A": FullLength = 12
    Case "ITF-14": FullLength = 14
    Case "SSCC": FullLength = 18
    Case "ISBN": FullLength = 10
    Case Else: FullLength = 8
    End Select
End Function

' The digits with zeros added or dropped in front, or empty text if they do not fit.
Private Function Resized(ByVal digits As String, ByVal count As Long) As String
    Dim spare As Long
    spare = Len(digits) - count
    If spare <= 0 Then
        Resized = String$(-spare, "0") & digits
    ElseIf Left$(digits, spare) = String$(spare, "0") Then
        Resized = Right$(digits, count)
    End If
End Function

Private Function WrongLength(ByVal digits As String, ByVal kind As String, _
        ByVal mode As String) As String
    Dim lost As Long, text As String
    text = HasDigits(digits, kind, IIf(mode = "ADD", 1, 0))
    lost = FullLength(kind) - Len(digits)
    If mode = "ADD" Then
        text = text & " before its check digit"
    ElseIf lost = 1 Or (Len(digits) = 12 And (kind = "ISBN" Or kind = "ISSN")) Then
        text = MAY_BE_MISSING & text & ". If it only lacks its check digit, give check_digit " & _
            "as ""add"""
    End If
    If mode = "" And lost > 0 And lost <= MOST_LOST_ZEROS Then
        text = text & ". If zeros were lost in front, give check_digit as ""verify"""
    End If
    If kind = "EAN-13" And IsWholeNumber(digits) Then
        text = text & ". For another kind of number, use its own function, such as EAN8_TEXT " & _
            "or UPCA_TEXT, and give GTIN_PROBLEM that kind, or ""auto"""
    End If
    WrongLength = text
End Function

' "less" is 1 where the check digit does not count.
Private Function HasDigits(ByVal digits As String, ByVal kind As String, _
        ByVal less As Long) As String
    Dim text As String
    text = "it has " & Counted(Len(digits)) & ", but " & Named(kind) & " has " & _
        (FullLength(kind) - less)
    If kind = "ISBN" Or kind = "ISSN" Then text = text & " or " & (13 - less)
    HasDigits = text
End Function

Private Function Counted(ByVal count As Long) As String
    Counted = count & IIf(count = 1, " digit", " digits")
End Function

Private Function Named(ByVal kind As String) As String
    Named = IIf(Left$(kind, 1) = "U", "a ", "an ") & kind
End Function

' --------------------------------------------------------------------------------------------------
' Check digits.

Private Function CheckDigitOf(ByVal body As String, ByVal kind As String, _
        ByRef problem As String) As String
    If kind = "ISBN" Or kind = "ISSN" Then
        CheckDigitOf = Mod11(body)
    ElseIf kind <> "UPC-E" Then
        CheckDigitOf = Mod10(body)
    ElseIf Left$(body, 1) <> "0" Then
        problem = "a UPC-E starts with 0: GS1 has no symbol for number system " & Left$(body, 1)
    ElseIf Compressed(Expanded(body)) <> body Then
        problem = "it is no valid UPC-E; use the 12-digit UPC-A that it came from"
    Else
        CheckDigitOf = Mod10(Expanded(body))
    End If
End Function

' The weights are 3, 1, 3 and so on from the right. A Long holds eight digits at a time.
Private Function Mod10(ByVal body As String) As String
    Dim count As Long, part As Long, total As Long
    For count = Len(body) To 1 Step -8
        part = CLng(Right$(Left$(body, count), 8))
        Do While part > 0
            total = total + 3 * (part Mod 10) + (part \ 10) Mod 10
            part = part \ 100
        Loop
    Next count
    Mod10 = CStr((10 - total Mod 10) Mod 10)
End Function

' The weights fall to 2 at the last digit, and ten is written X.
Private Function Mod11(ByVal body As String) As String
    Dim place As Long, total As Long
    For place = 1 To Len(body)
        total = total + (Len(body) + 2 - place) * DigitAt(body, place)
    Next place
    Mod11 = Mid$("0X987654321", total Mod 11 + 1, 1)
End Function

' --------------------------------------------------------------------------------------------------
' The text of EAN, UPC and ITF symbols.

Private Function SymbolText(ByVal kind As String, ByVal digits As String) As String
    Dim text As String, check As Long
    Select Case kind
    Case "EAN-8"
        text = ":" & Halves(digits, "0000") & "+"
    Case "UPC-A"
        text = Latin1(UPCA_FIRST, DigitAt(digits, 1)) & Halves(Mid$(digits, 2, 10), "00000") & _
            Latin1(UPCA_LAST, DigitAt(digits, 12))
    Case "UPC-E"
        check = DigitAt(digits, 8)
        ' A UPC-E has a left half alone.
        text = "U" & Left$(Halves(Mid$(digits, 2, 6), TableRow(UPCE_SETS, 6, check)), 6) & _
            Latin1(UPCE_END, check)
    Case "ITF-14"
        text = ItfText(digits)
    Case Else
        text = Left$(digits, 1)
        text = text & Halves(Mid$(digits, 2), TableRow(EAN13_SETS, 6, CLng(text))) & "+"
    End Select
    SymbolText = text
End Function

' The left half in the given sets, the centre guard, and the right half.
Private Function Halves(ByVal digits As String, ByVal sets As String) As String
    Dim leftText As String, rightText As String, place As Long, count As Long
    Dim leftRest As Long, rightRest As Long, setRest As Long
    count = Len(sets)
    leftRest = CLng(Left$(digits, count))
    rightRest = CLng(Right$(digits, count))
    setRest = CLng(sets)
    For place = 1 To count
        leftText = ChrW$(LEFT_HALF + 10 * (setRest Mod 10) + leftRest Mod 10) & leftText
        rightText = ChrW$(RIGHT_HALF + rightRest Mod 10) & rightText
        leftRest = leftRest \ 10
        rightRest = rightRest \ 10
        setRest = setRest \ 10
    Next place
    Halves = leftText & "*" & rightText
End Function

' An add-on's characters with their separators: numerals beneath if isClassic, else above.
Private Function AddOnCharacters(ByVal digits As String, ByVal isClassic As Boolean) As String
    Dim text As String, sets As String, place As Long, total As Long, index As Long
    If Len(digits) = 2 Then
        sets = TableRow(TWO_SETS, 2, CLng(digits) Mod 4)
    Else
        For place = 1 To 5
            total = total + IIf(place Mod 2 = 1, 3, 9) * DigitAt(digits, place)
        Next place
        sets = TableRow(FIVE_SETS, 5, total Mod 10)
    End If
    For place = 1 To Len(digits)
        index = 10 * DigitAt(sets, place) + DigitAt(digits, place)
        If isClassic Then
            text = text & "\" & ChrW$(LEFT_HALF + index)
        Else
            text = text & "W" & Latin1(ADD_ON_FIRST, index)
        End If
    Next place
    AddOnCharacters = Mid$(text, 2)
End Function

Private Function ItfText(ByVal digits As String) As String
    Dim text As String, place As Long
    For place = 1 To Len(digits) Step 2
        text = text & ItfPair(CLng(Mid$(digits, place, 2)))
    Next place
    ItfText = "Z" & text & "y"
End Function

' The pairs 00 to 49 are capitals: A to X, then Latin-1. Their small letters are 50 to 99.
Private Function ItfPair(ByVal pair As Long) As String
    Dim toSmall As Long
    If pair >= 50 Then toSmall = 32
    If pair Mod 50 < 24 Then
        ItfPair = ChrW$(65 + toSmall + pair Mod 50)
    Else
        ItfPair = Latin1(UPCA_FIRST + toSmall, pair Mod 50 - 24)
    End If
End Function

' A letter counted from "first". The signs for times and divide, 215 and 247, are stepped over.
Private Function Latin1(ByVal first As Long, ByVal index As Long) As String
    Dim code As Long
    code = first + index
    If code >= IIf(first < 224, 215, 247) Then code = code + 1
    Latin1 = ChrW$(code)
End Function

Private Function TableRow(ByVal table As String, ByVal size As Long, ByVal index As Long) As String
    TableRow = Mid$(table, index * (size + 1) + 1, size)
End Function

' --------------------------------------------------------------------------------------------------
' Codes, which are taken exactly as they stand.

' The code in a cell, if the symbology can hold it exactly. "characters" are those that it has, or
' empty text for all of ASCII.
Private Function ReadCode(ByVal text As String, ByVal symbology As String, _
        ByVal characters As String, ByRef problem As String) As String
    Dim place As Long
    If IsMeant(text) Then text = Mid$(text, 3, Len(text) - 3)
    If characters = "" Then
        place = FirstBeyond(Left$(text, LONGEST_CODE + 1), 0, 127)
    Else
        place = FirstOutside(Left$(text, LONGEST_CODE + 1), characters)
    End If
    If text = "" Then
        problem = NO_CODE
    ElseIf place > 0 Then
        problem = Shown(Mid$(text, place, 1)) & " at position " & place & " is not in " & _
            symbology & Remedy(CodePoint(Mid$(text, place, 1)), characters = NUMERALS)
    ElseIf Len(text) > LONGEST_CODE Then
        problem = "it is too long: " & symbology & " takes at most " & LONGEST_CODE & " characters"
    End If
    ReadCode = text
End Function

Private Function Remedy(ByVal code As Long, ByVal hasDigitsAlone As Boolean) As String
    If code > 127 Then
        Remedy = "; replace it with a plain letter, digit or sign, or remove it"
    ElseIf hasDigitsAlone Then
        Remedy = ", which has digits alone; use Code 128"
    ElseIf code = 42 Then
        Remedy = "; leave out the stars at the ends, which are added for you"
    Else
        Remedy = ", which has capitals, digits, the space and -.$/+%; use Code 128, or if the " & _
            "scanner is set for Full ASCII, give full_ascii as TRUE"
    End If
End Function

' Written as ="...", a code is meant exactly, however it looks.
Private Function IsMeant(ByVal text As String) As Boolean
    IsMeant = Len(text) > 2 And Left$(text, 2) = "=""" And Right$(text, 1) = """"
End Function

' Text has no check digit that would show damage, so what damage leaves is refused.
Private Sub RefuseSuspect(ByVal text As String, ByRef problem As String)
    If problem <> "" Or IsMeant(text) Then Exit Sub
    If IsInvisible(Left$(text, 1)) Or IsInvisible(Right$(text, 1)) Then
        problem = "it starts or ends with a space or a control character, which will be " & _
            "scanned too; remove that"
    ElseIf IsScientific(text) Then
        problem = "it looks like a number that a spreadsheet has shortened; compare it with " & _
            "the source"
    ElseIf StartsWithField(text) Then
        problem = "it is written as GS1 data, but scanners will take this symbol as plain " & _
            "text, brackets and all; use GS1_128_TEXT or GS1_DATAMATRIX_TEXT"
    End If
    If problem <> "" Then problem = problem & IF_MEANT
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

Private Function ItfCodeText(ByVal text As String, ByRef problem As String) As String
    Dim digits As String
    digits = ReadCode(text, "Interleaved 2 of 5", NUMERALS, problem)
    If problem = "" And Len(digits) Mod 2 = 1 Then
        problem = "it has " & Counted(Len(digits)) & ", but an Interleaved 2 of 5 holds pairs; " & _
            "if none is missing, and your system expects a 0 in front, write that too"
    End If
    If problem = "" Then ItfCodeText = ItfText(digits)
End Function

' --------------------------------------------------------------------------------------------------
' The text of Code 39 symbols (ISO/IEC 16388).

' fullAscii is what SwitchOf gives. Where it is Empty, every scanner must read the text alike.
Private Function Code39Text(ByVal text As String, ByVal fullAscii As Variant, _
        ByVal hasCheck As Boolean, ByRef problem As String) As String
    Dim data As String, isFull As Boolean
    isFull = IsOn(fullAscii, "full_ascii", problem)
    If problem <> "" Then Exit Function
    data = ReadCode(text, "Code 39", IIf(isFull, "", CODE39_CHARACTERS), problem)
    If problem = "" And isFull Then data = InFullAscii(data, problem)
    If problem = "" And IsEmpty(fullAscii) Then RefusePairs data, problem
    RefuseSuspect text, problem
    If problem <> "" Then Exit Function
    If hasCheck Then data = data & Mod43(data)
    Code39Text = "*" & Replace(data, " ", ChrW$(CODE39_SPACE)) & "*"
End Function

Private Function InFullAscii(ByVal text As String, ByRef problem As String) As String
    Dim data As String, place As Long, pair As String
    For place = 1 To Len(text)
        pair = TableRow(CODE39_PAIRS, 2, AscW(Mid$(text, place, 1)))
        If pair = "  " Then data = data & Mid$(text, place, 1) Else data = data & pair
    Next place
    If Len(data) > LONGEST_CODE Then
        problem = "it is too long: Code 39 takes at most " & LONGEST_CODE & " characters, and " & _
            "small letters and most signs count twice; shorten it, or use Code 128"
    End If
    InFullAscii = data
End Function

Private Sub RefusePairs(ByVal text As String, ByRef problem As String)
    Dim place As Long
    For place = 1 To Len(text) - 1
        If InStr(CODE39_SHIFTS, Mid$(text, place, 1)) > 0 And _
                InStr(CAPITALS, Mid$(text, place + 1, 1)) > 0 Then
            problem = "it is ambiguous: a scanner that is set for Full ASCII reads '" & _
                Mid$(text, place, 2) & "' at position " & place & " as one other character, and " & _
                "a plain one as it stands. Give full_ascii as ""yes"" for the first or ""no"" for " & _
                "the second, or use CODE128_TEXT, which every scanner reads alike"
            Exit Sub
        End If
    Next place
End Sub

Private Function Mod43(ByVal data As String) As String
    Dim place As Long, total As Long
    For place = 1 To Len(data)
        total = total + InStr(CODE39_CHARACTERS, Mid$(data, place, 1)) - 1
    Next place
    Mod43 = Mid$(CODE39_CHARACTERS, total Mod Len(CODE39_CHARACTERS) + 1, 1)
End Function

' --------------------------------------------------------------------------------------------------
' The text of Code 128 and GS1-128 symbols (ISO/IEC 15417).

Private Function Code128Text(ByVal kind As String, ByVal main As Variant, ByVal mode As String, _
        ByVal hasCaptions As Boolean, ByRef problem As String) As String
    Dim data As String, readable As String, values As String, text As String, place As Long
    If problem = "" Then data = TextOf(main, problem)
    If problem <> "" Then Exit Function
    Select Case kind
    Case "SSCC"
        data = "00" & ReadSscc(data, mode, problem)
        readable = "(00)" & Mid$(data, 3)
    Case "GS1-128"
        data = ReadGs1(data, readable, problem)
    Case Else
        readable = ReadCode(data, kind, "", problem)
        RefuseSuspect data, problem
        data = readable
    End Select
    If problem <> "" Then Exit Function

    values = Code128Values(data, kind <> "Code 128")
    If hasCaptions Then
        text = Captioned(values, readable)
    Else
        For place = 1 To Len(values)
            text = text & LetterOf(CODE128_LETTERS, AscW(Mid$(values, place, 1)))
        Next place
    End If
    Code128Text = text
End Function

' The text for Eanfont 128 Text. Each margin or symbol character is followed by up to two captions,
' which centre the readable line beneath the bars. A line that is longer than they widens the margins.
Private Function Captioned(ByVal values As String, ByVal readable As String) As String
    Dim margins As Long, count As Long, place As Long, text As String
    margins = (Len(readable) + 2 - 2 * Len(values) + 3) \ 4
    If margins < 1 Then margins = 1
    count = Len(values) + 2 * margins - 1
    readable = Space$((2 * count - Len(readable)) \ 2) & readable & Space$(2 * count)
    For place = 1 To count
        If place <= margins Or place > margins + Len(values) Then
            text = text & ChrW$(WITH_TEXT_MARGIN)
        Else
            text = text & LetterOf(WITH_TEXT_VALUES, AscW(Mid$(values, place - margins, 1)))
        End If
        text = text & CaptionOf(WITH_TEXT_LEFT, AscW(Mid$(readable, 2 * place - 1, 1))) & _
            CaptionOf(WITH_TEXT_RIGHT, AscW(Mid$(readable, 2 * place, 1)))
    Next place
    Captioned = text & ChrW$(WITH_TEXT_END)
End Function

' A space or a control character has none.
Private Function CaptionOf(ByVal table As String, ByVal code As Long) As String
    If code > 32 And code < 127 Then CaptionOf = LetterOf(table, code - 33)
End Function

Private Function LetterOf(ByVal table As String, ByVal index As Long) As String
    LetterOf = ChrW$(CLng(TableRow(table, LETTER_DIGITS, index)))
End Function

' The symbol characters, from the start to the stop, each as the character whose code is its value.
' A pass from the end finds, for each place and set, the fewest characters that encode the rest.
' A pass from the start follows them, and changes its set only where that is shorter.
Private Function Code128Values(ByVal data As String, ByVal isGs1 As Boolean) As String
    Dim cost(0 To LONGEST_CODE + 1, SET_C To SET_A) As Long, best(0 To LONGEST_CODE + 1) As Long
    Dim place As Long, codeSet As Long, value As Long, taken As Long, shifts As Long
    Dim rest As Long, changed As Long, values As String, total As Long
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
    AppendValue CODE128_START_C - codeSet, values, total
    If isGs1 Then AppendValue CODE128_FNC1, values, total
    place = 1
    Do While place <= Len(data)
        If cost(place, best(place)) + 1 < cost(place, codeSet) Then
            codeSet = best(place)
            AppendValue CODE128_CODE_C + codeSet, values, total
        End If
        value = Code128Value(Mid$(data, place, 2), codeSet, isGs1, taken, shifts)
        If shifts = 1 Then AppendValue CODE128_SHIFT, values, total
        AppendValue value, values, total
        place = place + taken
    Loop
    Code128Values = values & ChrW$(total Mod CODE128_MODULUS) & ChrW$(CODE128_STOP)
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
Private Sub AppendValue(ByVal value As Long, ByRef values As String, ByRef total As Long)
    If Len(values) = 0 Then total = value Else total = total + value * Len(values)
    values = values & ChrW$(value)
End Sub

' --------------------------------------------------------------------------------------------------
' GS1 data: fields that each start with an application identifier in brackets.

' What a scanner sends for a GS1-128. "readable" becomes the line for people.
Private Function ReadGs1(ByVal text As String, ByRef readable As String, _
        ByRef problem As String) As String
    Dim identifiers(0 To MOST_FIELDS) As String, values(0 To MOST_FIELDS) As String
    Dim count As Long, one As Long
    ReadFields text, "GS1-128", identifiers, values, count, problem
    If problem = "" Then CheckNeeds identifiers, count, problem
    If problem <> "" Then Exit Function
    For one = 1 To count
        readable = readable & "(" & identifiers(one) & ")" & values(one)
    Next one
    ReadGs1 = Joined(identifiers, values, count)
End Function

' Reads text such as (01)14006381333938(10)A7. A value may hold round brackets only if every
' identifier stands in square ones.
Private Sub ReadFields(ByVal text As String, ByVal kind As String, ByRef identifiers() As String, _
        ByRef values() As String, ByRef count As Long, ByRef problem As String)
    Dim identifier As String, value As String, place As Long, used As Long, most As Long
    most = IIf(kind = "GS1-128", GS1_MOST_CHARACTERS, MOST_BYTES)
    text = WithoutEndSpace(text)
    place = AfterSpace(text, 1)
    Do While place <= Len(text)
        ReadField text, place, identifier, value, problem
        used = used + Len(identifier & value)
        If problem = "" And used > most Then problem = TooMuchData(kind, most)
        If problem <> "" Then Exit Sub
        used = used + Len(SeparatorAfter(identifier))
        count = count + 1
        identifiers(count) = identifier
        values(count) = value
    Loop
    CheckConflicts identifiers, values, count, problem
End Sub

Private Function TooMuchData(ByVal kind As String, ByVal most As Long) As String
    Dim advice As String
    Select Case kind
    Case "GS1-128": advice = "identifiers and separators; share the fields between two symbols"
    Case "GS1 DataMatrix": advice = "identifiers and separators; leave a field out"
    Case "Digital Link": advice = "the domain; shorten that, or leave a field out"
    Case Else: advice = "a letter beyond ASCII two to four times; shorten it"
    End Select
    TooMuchData = "a " & kind & " holds at most " & most & " characters, counting " & advice
End Function

' The fields as a scanner sends them.
Private Function Joined(ByRef identifiers() As String, ByRef values() As String, _
        ByVal count As Long) As String
    Dim one As Long, data As String
    For one = 1 To count
        data = data & identifiers(one) & values(one)
        If one < count Then data = data & SeparatorAfter(identifiers(one))
    Next one
    Joined = data
End Function

Private Function SeparatorAfter(ByVal identifier As String) As String
    If Gs1Column(identifier, ROW_IS_PREDEFINED) = "0" Then SeparatorAfter = ChrW$(GROUP_SEPARATOR)
End Function

' Reads the field at "place", and moves that on to the next.
Private Sub ReadField(ByVal text As String, ByRef place As Long, ByRef identifier As String, _
        ByRef value As String, ByRef problem As String)
    Dim brackets As String, first As Long, start As Long
    first = AfterSpace(text, 1)
    brackets = IIf(Mid$(text, first, 1) = "[", "[]", "()")
    identifier = IdentifierAt(text, place, brackets, place = first, problem)
    If problem <> "" Then Exit Sub
    start = AfterSpace(text, place + Len(identifier) + 2)
    For place = start To Len(text)
        If InStr(brackets, Mid$(text, place, 1)) > 0 Then Exit For
    Next place
    value = WithoutEndSpace(Mid$(text, start, place - start))
    CheckField identifier, value, start, problem
End Sub

Private Sub CheckField(ByVal identifier As String, ByVal value As String, ByVal start As Long, _
        ByRef problem As String)
    CheckValue value, Gs1Column(identifier, ROW_PARTS), start, problem
    If problem <> "" Then problem = Titled(identifier) & ": " & problem
End Sub

' Whether an identifier in brackets and a value come first. The value need not be right.
Private Function StartsWithField(ByVal text As String) As Boolean
    Dim identifier As String, brackets As String, problem As String
    If Not IsOneOf(Left$(text, 1), "([") Then Exit Function
    If Left$(text, 1) = "[" Then brackets = "[]" Else brackets = "()"
    identifier = IdentifierAt(text, 1, brackets, True, problem)
    StartsWithField = problem = "" And Len(text) > Len(identifier) + 2
End Function

Private Function IdentifierAt(ByVal text As String, ByVal place As Long, _
        ByVal brackets As String, ByVal isFirst As Boolean, ByRef problem As String) As String
    Dim closing As Long, digits As String
    closing = InStr(place, text, Right$(brackets, 1))
    If Mid$(text, place, 1) = Left$(brackets, 1) And closing > place Then
        digits = Mid$(text, place + 1, closing - place - 1)
    End If
    If Len(digits) >= 2 And AllDigits(digits) Then
        If Not IsIdentifier(digits) Then problem = UnknownIdentifier(place)
    ElseIf isFirst Or brackets = "[]" Then
        problem = "an identifier in brackets must stand at position " & place & _
            ", as in (01)14006381333938(17)271231"
    Else
        problem = "the bracket at position " & place & " encloses no identifier; if it belongs " & _
            "to a value, put every identifier in square brackets"
    End If
    IdentifierAt = digits
End Function

Private Function IsIdentifier(ByVal text As String) As Boolean
    If AllDigits(text) Then IsIdentifier = Gs1Row(text) <> ""
End Function

Private Function UnknownIdentifier(ByVal place As Long) As String
    UnknownIdentifier = "GS1 has no identifier like the one at position " & place & _
        "; compare it with the source"
End Function

Private Function Gs1Column(ByVal identifier As String, ByVal column As Long) As String
    Dim row As Variant
    row = Split(Gs1Row(identifier), "|")
    Gs1Column = row(column)
End Function

Private Function Titled(ByVal identifier As String) As String
    Titled = "(" & identifier & ") " & Gs1Column(identifier, ROW_TITLE)
End Function

' Which fields exclude or need others: GS1 General Specifications, 4.13.
Private Sub CheckConflicts(ByRef identifiers() As String, ByRef values() As String, _
        ByVal count As Long, ByRef problem As String)
    Dim one As Long, other As Long, pattern As Variant, excluded As String
    For one = 1 To count
        excluded = Gs1Column(identifiers(one), ROW_EXCLUDES)
        For other = 1 To count
            If identifiers(one) = identifiers(other) Then
                If values(one) <> values(other) Then
                    problem = Titled(identifiers(one)) & " has two different values; give one"
                End If
            ElseIf excluded <> "" Then
                For Each pattern In Split(excluded, ",")
                    If Fits(identifiers(other), pattern) Then
                        problem = Titled(identifiers(one)) & " and " & _
                            Titled(identifiers(other)) & " may not mark the same item; leave one out"
                    End If
                Next pattern
            End If
            If problem <> "" Then Exit Sub
        Next other
    Next one
End Sub

Private Sub CheckNeeds(ByRef identifiers() As String, ByVal count As Long, ByRef problem As String)
    Dim one As Long, needs As String, choice As Variant, isMet As Boolean
    For one = 1 To count
        needs = Gs1Column(identifiers(one), ROW_NEEDS)
        If needs <> "" Then
            isMet = False
            For Each choice In Split(needs, ",")
                If HasAll(identifiers, count, choice) Then isMet = True
            Next choice
            If Not isMet Then
                needs = Replace(Replace(needs, "+", ") with ("), ",", ") or (")
                problem = Titled(identifiers(one)) & " needs (" & needs & _
                    ") on the same item; add it"
                Exit Sub
            End If
        End If
    Next one
End Sub

' Whether each pattern of a choice such as "01+21" fits some identifier.
Private Function HasAll(ByRef identifiers() As String, ByVal count As Long, _
        ByVal choice As String) As Boolean
    Dim pattern As Variant, one As Long
    For Each pattern In Split(choice, "+")
        For one = 1 To count
            If Fits(identifiers(one), pattern) Then Exit For
        Next one
        If one > count Then Exit Function
    Next pattern
    HasAll = True
End Function

' In a pattern, n stands for any digit.
Private Function Fits(ByVal identifier As String, ByVal pattern As String) As Boolean
    Fits = identifier Like Replace(pattern, "n", "[0-9]")
End Function

' --------------------------------------------------------------------------------------------------
' What the value of a GS1 field may hold.

' "start" is the value's place in the user's text.
Private Sub CheckValue(ByVal value As String, ByVal parts As String, ByVal start As Long, _
        ByRef problem As String)
    Dim part As Variant, words As Variant, text As String, place As Long, before As Long
    Dim rule As Long
    place = FirstBeyond(value, 33, 126)
    If place = 0 And Not HasRightLength(value, parts, problem) Then Exit Sub
    For Each part In Split(parts, ";")
        If place > 0 Or before = Len(value) Then Exit For
        words = Split(part, " ")
        text = Mid$(value, before + 1, CLng(words(PART_MOST)))
        place = FirstNotAllowed(text, words(PART_CHARACTERS))
        If place > 0 Then
            place = place + before
        Else
            For rule = PART_RULES To UBound(words)
                If problem = "" Then problem = RuleProblem(words(rule), text, start + before)
            Next rule
            If problem <> "" Then Exit Sub
        End If
        before = before + Len(text)
    Next part
    If place > 0 Then
        problem = Shown(Mid$(value, place, 1)) & " at position " & (start + place - 1) & _
            " is not allowed by GS1; correct or remove it"
    End If
End Sub

' Only the last part may vary in length, and a value may end before an optional one.
Private Function HasRightLength(ByVal value As String, ByVal parts As String, _
        ByRef problem As String) As Boolean
    Dim part As Variant, words As Variant, lengths As String
    Dim before As Long, least As Long, most As Long, isRight As Boolean
    For Each part In Split(parts, ";")
        words = Split(part, " ")
        before = most
        least = before + CLng(words(PART_LEAST))
        most = before + CLng(words(PART_MOST))
        If words(PART_IS_OPTIONAL) = "1" Then
            lengths = lengths & before & " or "
            If Len(value) = before Then isRight = True
        End If
    Next part
    If least < most Then lengths = lengths & least & " to "
    If Len(value) >= least And Len(value) <= most Then isRight = True
    If Not isRight Then
        problem = "it has " & Len(value) & IIf(Len(value) = 1, " character", " characters") & _
            ", but takes " & lengths & most
    End If
    HasRightLength = isRight
End Function

' The character sets: GS1 General Specifications, 7.11.
Private Function FirstNotAllowed(ByVal text As String, ByVal characters As String) As Long
    Select Case characters
    Case "Digits": FirstNotAllowed = FirstOutside(text, NUMERALS)
    Case "Set82": FirstNotAllowed = FirstOutside(text, GS1_SET_82)
    Case "Set39": FirstNotAllowed = FirstOutside(text, GS1_SET_39)
    Case "Base64"
        ' One or two = may fill the last group of four.
        If Len(text) Mod 4 = 0 And Right$(text, 1) = "=" And Right$(text, 3) <> "===" Then
            text = Left$(text, Len(text) - IIf(Right$(text, 2) = "==", 2, 1))
        End If
        FirstNotAllowed = FirstOutside(text, GS1_BASE_64)
    Case Else: FirstNotAllowed = 1
    End Select
End Function

' Why a part with the right length and characters breaks a rule, or empty text.
Private Function RuleProblem(ByVal rule As String, ByVal text As String, _
        ByVal place As Long) As String
    Dim check As String, setting As String, where As String
    If InStr(rule, "=") > 0 Then
        setting = Mid$(rule, InStr(rule, "=") + 1)
        rule = Left$(rule, InStr(rule, "=") - 1)
    End If
    If rule = "CheckDigit" Then
        check = Mod10(Left$(text, Len(text) - 1))
        If check <> Right$(text, 1) Then
            RuleProblem = "the check digit should be " & check & ", not " & Right$(text, 1) & _
                "; compare every digit with the source"
        End If
        Exit Function
    End If
    If Holds(rule, setting, text) Then Exit Function
    where = " at position " & place
    Select Case rule
    Case "CheckPair", "Iban"
        RuleProblem = "its check characters are wrong; compare it with the source"
    Case "CompanyPrefix": RuleProblem = "it must start with the digits of a company prefix"
    Case "Date", "DateOrMonth"
        RuleProblem = "there is no such date" & where & "; write year, month and day, as in " & _
            Right$("20271231", Len(text))
    Case "Time", "Sixtieths": RuleProblem = "there is no such time" & where & "; use 0000 to 2359"
    Case "Country", "CountryOr999", "CountryLetters"
        RuleProblem = "no country has the ISO 3166 code" & where
    Case "Currency": RuleProblem = "no currency has the ISO 4217 code" & where
    Case Else: RuleProblem = "GS1 does not allow the value" & where & "; compare it with the source"
    End Select
End Function

' The rules have the names that eanfont-map gives them. One that is not known here never holds.
Private Function Holds(ByVal rule As String, ByVal setting As String, _
        ByVal text As String) As Boolean
    Select Case rule
    Case "CheckPair": Holds = HasCheckPair(text)
    Case "Iban": Holds = IsIban(text)
    Case "CompanyPrefix": Holds = Len(text) >= 4 And AllDigits(Left$(text, 4))
    Case "Date": Holds = IsCalendarDay(text, 1)
    Case "DateOrMonth": Holds = IsCalendarDay(text, 0)
    Case "Time": Holds = Left$(text, 2) < "24" And Mid$(text, 3) < "60"
    Case "Sixtieths": Holds = text < "60"
    Case "Country": Holds = IsListed(text, GS1_COUNTRIES)
    Case "CountryOr999": Holds = IsListed(text, GS1_COUNTRIES & " 999")
    Case "CountryLetters": Holds = IsListed(text, GS1_COUNTRY_LETTERS)
    Case "Currency": Holds = IsListed(text, GS1_CURRENCIES)
    Case "PercentEncoded": Holds = IsPercentEncoded(text)
    Case "AtMost": Holds = CDbl(text) <= CDbl(setting)
    Case "OneOf": Holds = IsOneOf(text, setting)
    Case "ImporterIndex": Holds = FirstOutside(text, GS1_BASE_64) = 0
    Case "MediaType": Holds = (text >= "01" And text <= "10") Or text >= "80"
    Case "PlaceInSequence": Holds = (text Like "[1-9]/[1-9]") And Left$(text, 1) <= Right$(text, 1)
    Case "PieceOfTotal": Holds = Left$(text, 2) >= "01" And Left$(text, 2) <= Mid$(text, 3)
    Case "NotZero": Holds = Not IsAllZeros(text)
    Case "NoLeadingZero": Holds = Len(text) = 1 Or Left$(text, 1) <> "0"
    Case "NotOnlyDigits": Holds = Not AllDigits(text)
    Case "OnlyDigits": Holds = AllDigits(text)
    End Select
End Function

Private Function IsListed(ByVal code As String, ByVal codes As String) As Boolean
    IsListed = InStr(" " & codes & " ", " " & code & " ") > 0
End Function

' YYMMDD or YYYYMMDD. The year 00 counts as 2000, which was a leap year.
Private Function IsCalendarDay(ByVal digits As String, ByVal firstDay As Long) As Boolean
    Dim years As Long, days As Long, lastDay As Long
    years = CLng(Left$(digits, Len(digits) - 4))
    days = CLng(Right$(digits, 2))
    Select Case CLng(Left$(Right$(digits, 4), 2))
    Case 1, 3, 5, 7, 8, 10, 12: lastDay = 31
    Case 4, 6, 9, 11: lastDay = 30
    Case 2: lastDay = IIf(years Mod 4 = 0 And (years Mod 100 <> 0 Or years Mod 400 = 0), 29, 28)
    Case Else: lastDay = -1
    End Select
    IsCalendarDay = days >= firstDay And days <= lastDay
End Function

Private Function IsPercentEncoded(ByVal text As String) As Boolean
    Dim place As Long
    For place = 1 To Len(text)
        If Mid$(text, place, 1) = "%" Then
            If Not (Mid$(text, place + 1, 2) Like "[0-9A-Fa-f][0-9A-Fa-f]") Then Exit Function
        End If
    Next place
    IsPercentEncoded = True
End Function

' GS1 General Specifications, 7.9.5: the primes weigh the characters from the right.
Private Function HasCheckPair(ByVal text As String) As Boolean
    Dim place As Long, prime As Long, total As Long
    If Len(text) < 2 Then Exit Function
    prime = 1
    For place = Len(text) - 2 To 1 Step -1
        prime = NextPrime(prime)
        total = (total + prime * (InStr(GS1_SET_82, Mid$(text, place, 1)) - 1)) Mod 1021
    Next place
    HasCheckPair = Right$(text, 2) = _
        Mid$(GS1_SET_32, total \ 32 + 1, 1) & Mid$(GS1_SET_32, total Mod 32 + 1, 1)
End Function

Private Function NextPrime(ByVal number As Long) As Long
    Dim divisor As Long
    Do
        number = number + 1
        For divisor = 2 To number
            If number Mod divisor = 0 Then Exit For
        Next divisor
    Loop Until divisor = number
    NextPrime = number
End Function

' ISO 13616: with its country and check digits moved to the end, it leaves 1 when divided by 97.
Private Function IsIban(ByVal text As String) As Boolean
    Dim place As Long, value As Long, remainder As Long
    If Len(text) < 5 Or Not IsListed(Left$(text, 2), GS1_COUNTRY_LETTERS) Then Exit Function
    text = Mid$(text, 5) & Left$(text, 4)
    For place = 1 To Len(text)
        value = InStr(NUMERALS & CAPITALS, Mid$(text, place, 1)) - 1
        If value < 0 Then Exit Function
        remainder = (remainder * IIf(value < 10, 10, 100) + value) Mod 97
    Next place
    IsIban = remainder = 1
End Function

' --------------------------------------------------------------------------------------------------
' GS1 Digital Links, which are GS1 data as a web address.

' The path and the query of the fields' link. "inPath" becomes the path's identifiers, as "/01/10/".
Private Function LinkTail(ByRef identifiers() As String, ByRef values() As String, _
        ByVal count As Long, ByRef inPath As String, ByRef problem As String) As String
    Dim key As Long, one As Long, sequence As Variant, identifier As Variant
    Dim tail As String, misfit As String, dropped As String
    For key = 1 To count
        If Gs1Column(identifiers(key), ROW_QUALIFIERS) <> "" Then Exit For
    Next key
    If key > count Then
        problem = "a Digital Link needs a key, such as a product's (01) or a pallet's (00); add one"
        Exit Function
    End If
    For Each sequence In Split(Gs1Column(identifiers(key), ROW_QUALIFIERS), "/")
        tail = ""
        inPath = "/"
        dropped = ""
        For Each identifier In Split(identifiers(key) & sequence, ",")
            For one = 1 To count
                If identifiers(one) = identifier Then Exit For
            Next one
            If one <= count Then
                tail = tail & "/" & identifier & "/" & Escaped(values(one))
                inPath = inPath & identifier & "/"
                ' A browser drops a segment of dots, however it is escaped.
                If values(one) = "." Or values(one) = ".." Then dropped = identifier
            End If
        Next identifier
        LinkTail = tail & LinkQuery(identifiers, values, count, inPath, misfit)
        If misfit = "" Then Exit For
    Next sequence
    If misfit = "" Then misfit = dropped
    If misfit = "" Then Exit Function
    problem = Titled(misfit) & " has no place in the Digital Link of " & Titled(identifiers(key)) & _
        "; leave it out, or use a GS1 DataMatrix"
End Function

' The fields that are not in the path, in the order of their identifiers. "misfit" becomes the
' identifier of one that no query may have.
Private Function LinkQuery(ByRef identifiers() As String, ByRef values() As String, _
        ByVal count As Long, ByVal inPath As String, ByRef misfit As String) As String
    Dim one As Long, least As Long, last As String, query As String
    misfit = ""
    Do
        least = 0
        For one = 1 To count
            If identifiers(one) > last And InStr(inPath, "/" & identifiers(one) & "/") = 0 Then
                If least = 0 Or identifiers(one) < identifiers(least) Then least = one
            End If
        Next one
        If least = 0 Then Exit Do
        last = identifiers(least)
        If Gs1Column(last, ROW_IS_ATTRIBUTE) = "0" Then misfit = last
        query = query & IIf(query = "", "?", "&") & last & "=" & Escaped(values(least))
    Loop While misfit = ""
    LinkQuery = query
End Function

' Reads a link of any domain with all of GS1's checks, and gives what follows the domain.
Private Function ReadLink(ByVal text As String, ByRef identifiers() As String, _
        ByRef values() As String, ByRef count As Long, ByRef problem As String) As String
    Dim path As String, segments As Variant, parameter As Variant, identifier As String
    Dim first As Long, one As Long, place As Long, written As String, inPath As String
    problem = NOT_A_LINK
    If SchemeLength(text) = 0 Or FirstBeyond(text, 33, 126) > 0 Then Exit Function
    path = UpTo(UpTo(text, "#"), "?")
    segments = Split(Left$(path, Len(path) - IIf(Right$(path, 1) = "/", 1, 0)), "/")
    ' A domain may have a path of its own, so the pairs are taken from the end.
    first = UBound(segments) + 1
    Do
        first = first - 2
        If first < 3 Then Exit Function
        If Not IsIdentifier(segments(first)) Then Exit Function
    Loop While Gs1Column(segments(first), ROW_QUALIFIERS) = ""
    If first = 3 And segments(2) = "" Then Exit Function
    problem = ""

    For one = 0 To first - 1
        place = place + Len(segments(one)) + 1
    Next one
    ReadLink = Mid$(text, place)
    written = "/"
    For one = first To UBound(segments) Step 2
        AddLinkField segments(one), segments(one + 1), place, identifiers, values, count, problem
        place = place + Len(segments(one)) + Len(segments(one + 1)) + 2
        written = written & segments(one) & "/"
    Next one
    place = Len(path) + 1
    For Each parameter In Split(Mid$(UpTo(text, "#"), place + 1) & "&", "&")
        identifier = UpTo(parameter, "=")
        ' Most readers take a plus for a space, which no value has.
        If AllDigits(identifier) Then AddLinkField identifier, Replace(Mid$(parameter, _
            Len(identifier) + 2), "+", " "), place, identifiers, values, count, problem
        place = place + Len(parameter) + 1
    Next parameter
    If problem = "" Then CheckConflicts identifiers, values, count, problem
    If problem = "" Then CheckNeeds identifiers, count, problem
    If problem = "" Then path = LinkTail(identifiers, values, count, inPath, problem)
    If problem = "" And inPath <> written Then
        problem = "a Digital Link has only its key's qualifiers in its path, all of them, and " & _
            "in GS1's order; make it again from the data"
    End If
End Function

' "skipped" is how many characters precede the identifier.
Private Sub AddLinkField(ByVal identifier As String, ByVal value As String, ByVal skipped As Long, _
        ByRef identifiers() As String, ByRef values() As String, ByRef count As Long, _
        ByRef problem As String)
    If problem <> "" Then Exit Sub
    If count = MOST_FIELDS Then
        problem = TOO_LONG
    ElseIf IsIdentifier(identifier) Then
        count = count + 1
        identifiers(count) = identifier
        values(count) = Unescaped(value)
        CheckField identifier, values(count), skipped + Len(identifier) + 2, problem
    Else
        problem = UnknownIdentifier(skipped + 1)
    End If
End Sub

' The 14 digits of the product that a link names.
Private Function ProductOfLink(ByVal text As String, ByRef problem As String) As String
    Dim identifiers(0 To MOST_FIELDS) As String, values(0 To MOST_FIELDS) As String
    Dim count As Long, tail As String
    tail = ReadLink(text, identifiers, values, count, problem)
    If problem = "" And identifiers(1) <> "01" Then problem = NO_PRODUCT
    ProductOfLink = values(1)
End Function

' Whether text is a web address that has a product's number where a link does, whatever else is
' wrong with it. Fewer digits than twelve may well be a month and an article.
Private Function IsMeantAsLink(ByVal text As String) As Boolean
    Dim path As String, place As Long, digits As String
    If SchemeLength(text) = 0 Then Exit Function
    path = UpTo(UpTo(text, "#"), "?")
    place = InStr(path, "/01/")
    Do While place > 0
        digits = UpTo(Mid$(path, place + 4), "/")
        If Len(digits) >= 12 And Len(digits) <= 14 And AllDigits(digits) Then IsMeantAsLink = True
        place = InStr(place + 1, path, "/01/")
    Loop
End Function

' The start of a link, with its scheme and no final slash.
Private Function ReadDomain(ByVal value As Variant, ByRef problem As String) As String
    Dim text As String, segments As Variant, host As String, port As String, one As Long
    Dim isRight As Boolean
    text = Trimmed(TextOf(value, problem))
    If problem <> "" Then Exit Function
    Do While Right$(text, 1) = "/"
        text = Left$(text, Len(text) - 1)
    Loop
    If SchemeLength(text) = 0 Then text = "https://" & text
    segments = Split(text, "/")
    host = UpTo(segments(2), ":")
    port = Mid$(segments(2), Len(host) + 1)
    isRight = Len(text) <= LONGEST_DOMAIN And InStr(host, ".") > 0 And _
        InStr("." & host & ".", "..") = 0 And _
        FirstOutside(AsciiCapitals(host), CAPITALS & NUMERALS & "-.") = 0 And _
        (port = "" Or (Len(port) <= 6 And AllDigits(Mid$(port, 2))))
    For one = 3 To UBound(segments)
        Select Case segments(one)
        ' A browser drops a segment of dots, and 01 is for the link itself to add.
        Case "", ".", "..", "01": isRight = False
        Case Else: If FirstOutside(segments(one), UNRESERVED & "%") > 0 Then isRight = False
        End Select
    Next one
    If Not isRight Then
        problem = "a domain is a web address such as https://example.com, of at most " & _
            LONGEST_DOMAIN & " characters of ASCII; leave out any query, and /01/ with the number"
    End If
    ReadDomain = text
End Function

' That of http:// or https:// at the start, in any case, or 0.
Private Function SchemeLength(ByVal text As String) As Long
    If text Like "[Hh][Tt][Tt][Pp]://*" Then SchemeLength = 7
    If text Like "[Hh][Tt][Tt][Pp][Ss]://*" Then SchemeLength = 8
End Function

Private Function UpTo(ByVal text As String, ByVal mark As String) As String
    UpTo = Left$(text, InStr(text & mark, mark) - 1)
End Function

Private Function Escaped(ByVal value As String) As String
    Dim place As Long, character As String, text As String
    For place = 1 To Len(value)
        character = Mid$(value, place, 1)
        If InStr(UNRESERVED, character) = 0 Then character = "%" & Hex$(AscW(character))
        text = text & character
    Next place
    Escaped = text
End Function

Private Function Unescaped(ByVal text As String) As String
    Dim place As Long
    place = InStr(text, "%")
    Do While place > 0
        If Mid$(text, place + 1, 2) Like "[0-9A-Fa-f][0-9A-Fa-f]" Then
            text = Left$(text, place - 1) & ChrW$(CLng("&H" & Mid$(text, place + 1, 2))) & _
                Mid$(text, place + 3)
        End If
        place = InStr(place + 1, text & " ", "%")
    Loop
    Unescaped = text
End Function

' --------------------------------------------------------------------------------------------------
' What a QR Code or a Data Matrix holds. The module Eanfont2D makes their modules.

' For that module alone. "bytes" becomes a character for each byte, or else what the cell is to show.
' "host" becomes the program, if the cell's function must be volatile.
Public Sub Eanfont2DBytes(ByVal kind As String, ByVal argument As Variant, ByRef bytes As Variant, _
        ByRef host As Object)
    If IsCode(kind) And IsNumberCell(argument) Then Set host = HostOf(argument)
    bytes = Answer(kind, argument, 0, 0, 0, False)
End Sub

Private Function TextBytes(ByVal kind As String, ByVal text As String, _
        ByRef problem As String) As String
    Dim bytes As String, product As String, fault As String
    If IsMeant(text) Then bytes = Mid$(text, 3, Len(text) - 3) Else bytes = text
    bytes = Utf8(Left$(bytes, MOST_BYTES + 2), problem)
    If problem = "" And bytes = "" Then problem = NO_CODE
    If problem = "" And Len(bytes) > MOST_BYTES Then problem = TooMuchData(kind, MOST_BYTES)
    RefuseSuspect text, problem
    If problem = "" And IsMeantAsLink(text) Then product = ProductOfLink(text, fault)
    If fault <> "" And fault <> NO_PRODUCT Then
        problem = "it is written as a GS1 Digital Link, but a till would refuse it: " & fault & _
            IF_MEANT
    End If
    TextBytes = bytes
End Function

' A Digital Link or a GS1 DataMatrix's data, from fields in brackets, a link or a product's number.
Private Function Gs1Bytes(ByVal kind As String, ByVal text As String, ByVal mode As String, _
        ByVal domain As String, ByRef problem As String) As String
    Dim identifiers(0 To MOST_FIELDS) As String, values(0 To MOST_FIELDS) As String, count As Long
    Dim link As String, tail As String, bytes As String, inPath As String
    link = Trimmed(text)
    If IsOneOf(Left$(link, 1), "([") Then
        ReadFields text, kind, identifiers, values, count, problem
    ElseIf SchemeLength(link) > 0 Then
        tail = ReadLink(link, identifiers, values, count, problem)
        If domain = "" Then domain = Left$(link, Len(link) - Len(tail))
    Else
        count = 1
        identifiers(1) = "01"
        values(1) = StoredNumber(text, mode, problem)
    End If
    If problem <> "" Then Exit Function

    If kind = "Digital Link" Then
        If tail = "" Then tail = LinkTail(identifiers, values, count, inPath, problem)
        bytes = IIf(domain = "", GS1_DOMAIN, domain) & tail
    Else
        bytes = Joined(identifiers, values, count)
    End If
    If problem = "" And Len(bytes) > MOST_BYTES Then problem = TooMuchData(kind, MOST_BYTES)
    If problem = "" Then CheckNeeds identifiers, count, problem
    Gs1Bytes = bytes
End Function

' Any product's number as 14 digits.
Private Function StoredNumber(ByVal text As String, ByVal mode As String, _
        ByRef problem As String) As String
    Dim digits As String, kind As String, extra As String
    digits = ReadNumber(text, kind, mode, extra, problem)
    If problem = "" And extra <> "" Then problem = NO_ADD_ON_HERE
    If problem <> "" Then Exit Function
    If kind = "UPC-E" Then digits = Expanded(Left$(digits, 7)) & Right$(digits, 1)
    StoredNumber = Resized(digits, 14)
End Function

' A character for each byte. One beyond U+FFFF comes as two halves.
Private Function Utf8(ByVal text As String, ByRef problem As String) As String
    Dim place As Long, code As Long, low As Long, room As Long, rest As String, bytes As String
    Utf8 = text
    If FirstBeyond(text, 0, 127) = 0 Then Exit Function
    For place = 1 To Len(text)
        code = CodePoint(Mid$(text, place, 1))
        If code \ 1024 = HIGH_HALVES Then
            low = CodePoint(Mid$(text & " ", place + 1, 1))
            If low \ 1024 = HIGH_HALVES + 1 Then code = 65536 + (code Mod 1024) * 1024 + low Mod 1024
            If code > 65535 Then place = place + 1
        End If
        If code \ 2048 = HIGH_HALVES \ 2 And Len(bytes) <= MOST_BYTES Then
            problem = "the character at position " & place & " is damaged; enter it again"
        End If
        rest = ""
        room = IIf(code < 128, 128, 64)
        Do While code >= room
            rest = ChrW$(128 + code Mod 64) & rest
            code = code \ 64
            room = room \ 2
        Loop
        bytes = bytes & ChrW$(256 - 2 * room + code) & rest
    Next place
    Utf8 = bytes
End Function

' --------------------------------------------------------------------------------------------------
' Characters.

Private Function DigitAt(ByVal digits As String, ByVal place As Long) As Long
    DigitAt = CLng(Mid$(digits, place, 1))
End Function

' AscW is negative above 32767.
Private Function CodePoint(ByVal character As String) As Long
    CodePoint = (AscW(character) + 65536) Mod 65536
End Function

' A range by code takes ASCII digits alone, where "#" might take those of other scripts.
Private Function AllDigits(ByVal text As String) As Boolean
    Dim count As Long
    count = Len(text)
    If count = 0 Or count > MOST_CHARACTERS Then Exit Function
    AllDigits = text Like Replace(Space$(count), " ", "[0-9]")
End Function

Private Function IsAllZeros(ByVal text As String) As Boolean
    IsAllZeros = text = String$(Len(text), "0")
End Function

Private Function IsOneOf(ByVal character As String, ByVal characters As String) As Boolean
    If character <> "" Then IsOneOf = InStr(characters, character) > 0
End Function

Private Function IsSpace(ByVal character As String) As Boolean
    If character = "" Then Exit Function
    Select Case AscW(character)
    Case 9 To 13, 32: IsSpace = True
    End Select
End Function

' A space of any sort, or a control character.
Private Function IsInvisible(ByVal character As String) As Boolean
    Select Case CodePoint(character)
    Case 0 To 32, 127 To 159, &H1680&, &H2028&, &H2029&: IsInvisible = True
    Case Else: IsInvisible = Plainest(character) = " "
    End Select
End Function

Private Function Trimmed(ByVal text As String) As String
    Trimmed = WithoutEndSpace(Mid$(text, AfterSpace(text, 1)))
End Function

' The first place from "start" on that holds no space of any sort.
Private Function AfterSpace(ByVal text As String, ByVal start As Long) As Long
    Do While start <= Len(text)
        If Not IsSpace(Plainest(Mid$(text, start, 1))) Then Exit Do
        start = start + 1
    Loop
    AfterSpace = start
End Function

Private Function WithoutEndSpace(ByVal text As String) As String
    Dim last As Long
    For last = Len(text) To 1 Step -1
        If Not IsSpace(Plainest(Mid$(text, last, 1))) Then Exit For
    Next last
    WithoutEndSpace = Left$(text, last)
End Function

' The place of the first character that is not among "characters", or 0.
Private Function FirstOutside(ByVal text As String, ByVal characters As String) As Long
    Dim place As Long
    For place = 1 To Len(text)
        If InStr(characters, Mid$(text, place, 1)) = 0 Then
            FirstOutside = place
            Exit Function
        End If
    Next place
End Function

' The place of the first character whose code is outside the range, or 0.
Private Function FirstBeyond(ByVal text As String, ByVal least As Long, ByVal most As Long) As Long
    Dim place As Long, code As Long
    For place = 1 To Len(text)
        code = AscW(Mid$(text, place, 1))
        If code < least Or code > most Then
            FirstBeyond = place
            Exit Function
        End If
    Next place
End Function

' UCase follows the user's language, and in Turkish the capital of i is not I.
Private Function AsciiCapitals(ByVal text As String) As String
    Dim result As String, place As Long, code As Long
    For place = 1 To Len(text)
        code = CodePoint(Mid$(text, place, 1))
        If code >= 97 And code <= 122 Then code = code - 32
        result = result & ChrW$(code)
    Next place
    AsciiCapitals = result
End Function

' A user's character, named so that it can be seen.
Private Function Shown(ByVal character As String) As String
    Dim code As Long
    code = CodePoint(character)
    If code > 32 And code < 127 Then
        Shown = "'" & character & "'"
    Else
        Shown = "the character U+" & Right$("000" & Hex$(code), 4)
    End If
End Function

Private Function Stray(ByVal character As String) As String
    Stray = Shown(character) & " is not a digit; correct or remove it"
End Function

' --------------------------------------------------------------------------------------------------
' Tables, written by the example vba_tables of eanfont-ffi.

' An identifier's facts, from the GS1 Barcode Syntax Dictionary, by GS1 AISBL and the BWIPP and Zint
' projects (Apache-2.0). The 1 in front of an identifier keeps its zeros.
Private Function Gs1Row(ByVal identifier As String) As String
    If Len(identifier) > 4 Then Exit Function
    Select Case CLng("1" & identifier)
    Case 100: Gs1Row = "SSCC|1|Digits 18 18 0 CheckDigit|||,|1"
    Case 101: Gs1Row = "GTIN|1|Digits 14 14 0 CheckDigit||255,37|,22,10,21/,235|1"
    Case 102: Gs1Row = "CONTENT|1|Digits 14 14 0 CheckDigit|37|01,03||1"
    Case 103: Gs1Row = "MTO GTIN|1|Digits 14 14 0 CheckDigit||01,02,37,235||0"
    Case 110: Gs1Row = "BATCH/LOT|0|Set82 1 20 0|01,02,03,8006,8026|||1"
    Case 111: Gs1Row = "PROD DATE|1|Digits 6 6 0 DateOrMonth|01,02,03,8006,8026|||1"
    Case 112: Gs1Row = "DUE DATE|1|Digits 6 6 0 DateOrMonth|8020|||1"
    Case 113: Gs1Row = "PACK DATE|1|Digits 6 6 0 DateOrMonth|01,02,03,8006,8026|||1"
    Case 115: Gs1Row = "BEST BEFORE or BEST BY|1|Digits 6 6 0 DateOrMonth|01,02,03,8006,8026|||1"
    Case 116: Gs1Row = "SELL BY|1|Digits 6 6 0 DateOrMonth|01,02,03,8006,8026|||1"
    Case 117: Gs1Row = "USE BY or EXPIRY|1|Digits 6 6 0 DateOrMonth|01,02,03,255,8006,8026|||1"
    Case 120: Gs1Row = "VARIANT|1|Digits 2 2 0|01,02,03,8006,8026|||1"
    Case 121: Gs1Row = "SERIAL|0|Set82 1 20 0|01,03,8006|235||0"
    Case 122: Gs1Row = "CPV|0|Set82 1 20 0|01|||0"
    Case 1235: Gs1Row = "TPX|0|Set82 1 28 0|01|||0"
    Case 1240: Gs1Row = "ADDITIONAL ID|0|Set82 1 30 0|01,02,03,8006,8026|||1"
    Case 1241: Gs1Row = "CUST. PART No.|0|Set82 1 30 0|01,02,03,8006,8026|||1"
    Case 1242: Gs1Row = "MTO VARIANT|0|Digits 1 6 0|01,02,8006,8026|||1"
    Case 1243: Gs1Row = "PCN|0|Set82 1 20 0|01,03|||1"
    Case 1250: Gs1Row = "SECONDARY SERIAL|0|Set82 1 30 0|01+21,03+21,8006+21|||1"
    Case 1251: Gs1Row = "REF. TO SOURCE|0|Set82 1 30 0|01,03,8006|||1"
    Case 1253: Gs1Row = "GDTI|0|Digits 13 13 0 CheckDigit;Set82 1 17 1|||,|1"
    Case 1254: Gs1Row = "GLN EXTENSION COMPONENT|0|Set82 1 20 0|414|||0"
    Case 1255: Gs1Row = "GCN|0|Digits 13 13 0 CheckDigit;Digits 1 12 1||01,02,415,8006,8020,8026|,|1"
    Case 130: Gs1Row = "VAR. COUNT|0|Digits 1 8 0|01,02|||1"
    Case 13100 To 13105: Gs1Row = "NET WEIGHT (kg)|1|Digits 6 6 0|01,02|310n||1"
    Case 13110 To 13115: Gs1Row = "LENGTH (m)|1|Digits 6 6 0|01,02|311n||1"
    Case 13120 To 13125: Gs1Row = "WIDTH (m)|1|Digits 6 6 0|01,02|312n||1"
    Case 13130 To 13135: Gs1Row = "HEIGHT (m)|1|Digits 6 6 0|01,02|313n||1"
    Case 13140 To 13145: Gs1Row = "AREA (m2)|1|Digits 6 6 0|01,02|314n||1"
    Case 13150 To 13155: Gs1Row = "NET VOLUME (l)|1|Digits 6 6 0|01,02|315n||1"
    Case 13160 To 13165: Gs1Row = "NET VOLUME (m3)|1|Digits 6 6 0|01,02|316n||1"
    Case 13200 To 13205: Gs1Row = "NET WEIGHT (lb)|1|Digits 6 6 0|01,02|320n||1"
    Case 13210 To 13215: Gs1Row = "LENGTH (in)|1|Digits 6 6 0|01,02|321n||1"
    Case 13220 To 13225: Gs1Row = "LENGTH (ft)|1|Digits 6 6 0|01,02|322n||1"
    Case 13230 To 13235: Gs1Row = "LENGTH (yd)|1|Digits 6 6 0|01,02|323n||1"
    Case 13240 To 13245: Gs1Row = "WIDTH (in)|1|Digits 6 6 0|01,02|324n||1"
    Case 13250 To 13255: Gs1Row = "WIDTH (ft)|1|Digits 6 6 0|01,02|325n||1"
    Case 13260 To 13265: Gs1Row = "WIDTH (yd)|1|Digits 6 6 0|01,02|326n||1"
    Case 13270 To 13275: Gs1Row = "HEIGHT (in)|1|Digits 6 6 0|01,02|327n||1"
    Case 13280 To 13285: Gs1Row = "HEIGHT (ft)|1|Digits 6 6 0|01,02|328n||1"
    Case 13290 To 13295: Gs1Row = "HEIGHT (yd)|1|Digits 6 6 0|01,02|329n||1"
    Case 13300 To 13305: Gs1Row = "GROSS WEIGHT (kg)|1|Digits 6 6 0|00,01|330n||1"
    Case 13310 To 13315: Gs1Row = "LENGTH (m), log|1|Digits 6 6 0|00,01|331n||1"
    Case 13320 To 13325: Gs1Row = "WIDTH (m), log|1|Digits 6 6 0|00,01|332n||1"
    Case 13330 To 13335: Gs1Row = "HEIGHT (m), log|1|Digits 6 6 0|00,01|333n||1"
    Case 13340 To 13345: Gs1Row = "AREA (m2), log|1|Digits 6 6 0|00,01|334n||1"
    Case 13350 To 13355: Gs1Row = "VOLUME (l), log|1|Digits 6 6 0|00,01|335n||1"
    Case 13360 To 13365: Gs1Row = "VOLUME (m3), log|1|Digits 6 6 0|00,01|336n||1"
    Case 13370 To 13375: Gs1Row = "KG PER m2|1|Digits 6 6 0|01|337n||1"
    Case 13400 To 13405: Gs1Row = "GROSS WEIGHT (lb)|1|Digits 6 6 0|00,01|340n||1"
    Case 13410 To 13415: Gs1Row = "LENGTH (in), log|1|Digits 6 6 0|00,01|341n||1"
    Case 13420 To 13425: Gs1Row = "LENGTH (ft), log|1|Digits 6 6 0|00,01|342n||1"
    Case 13430 To 13435: Gs1Row = "LENGTH (yd), log|1|Digits 6 6 0|00,01|343n||1"
    Case 13440 To 13445: Gs1Row = "WIDTH (in), log|1|Digits 6 6 0|00,01|344n||1"
    Case 13450 To 13455: Gs1Row = "WIDTH (ft), log|1|Digits 6 6 0|00,01|345n||1"
    Case 13460 To 13465: Gs1Row = "WIDTH (yd), log|1|Digits 6 6 0|00,01|346n||1"
    Case 13470 To 13475: Gs1Row = "HEIGHT (in), log|1|Digits 6 6 0|00,01|347n||1"
    Case 13480 To 13485: Gs1Row = "HEIGHT (ft), log|1|Digits 6 6 0|00,01|348n||1"
    Case 13490 To 13495: Gs1Row = "HEIGHT (yd), log|1|Digits 6 6 0|00,01|349n||1"
    Case 13500 To 13505: Gs1Row = "AREA (in2)|1|Digits 6 6 0|01,02|350n||1"
    Case 13510 To 13515: Gs1Row = "AREA (ft2)|1|Digits 6 6 0|01,02|351n||1"
    Case 13520 To 13525: Gs1Row = "AREA (yd2)|1|Digits 6 6 0|01,02|352n||1"
    Case 13530 To 13535: Gs1Row = "AREA (in2), log|1|Digits 6 6 0|00,01|353n||1"
    Case 13540 To 13545: Gs1Row = "AREA (ft2), log|1|Digits 6 6 0|00,01|354n||1"
    Case 13550 To 13555: Gs1Row = "AREA (yd2), log|1|Digits 6 6 0|00,01|355n||1"
    Case 13560 To 13565: Gs1Row = "NET WEIGHT (tr oz)|1|Digits 6 6 0|01,02|356n||1"
    Case 13570 To 13575: Gs1Row = "NET VOLUME (oz)|1|Digits 6 6 0|01,02|357n||1"
    Case 13600 To 13605: Gs1Row = "NET VOLUME (qt (US))|1|Digits 6 6 0|01,02|360n||1"
    Case 13610 To 13615: Gs1Row = "NET VOLUME (gal.)|1|Digits 6 6 0|01,02|361n||1"
    Case 13620 To 13625: Gs1Row = "VOLUME (qt (US)), log|1|Digits 6 6 0|00,01|362n||1"
    Case 13630 To 13635: Gs1Row = "VOLUME (gal (US)), log|1|Digits 6 6 0|00,01|363n||1"
    Case 13640 To 13645: Gs1Row = "NET VOLUME (in3)|1|Digits 6 6 0|01,02|364n||1"
    Case 13650 To 13655: Gs1Row = "NET VOLUME (ft3)|1|Digits 6 6 0|01,02|365n||1"
    Case 13660 To 13665: Gs1Row = "NET VOLUME (yd3)|1|Digits 6 6 0|01,02|366n||1"
    Case 13670 To 13675: Gs1Row = "VOLUME (in3), log|1|Digits 6 6 0|00,01|367n||1"
    Case 13680 To 13685: Gs1Row = "VOLUME (ft3), log|1|Digits 6 6 0|00,01|368n||1"
    Case 13690 To 13695: Gs1Row = "VOLUME (yd3), log|1|Digits 6 6 0|00,01|369n||1"
    Case 137: Gs1Row = "COUNT|0|Digits 1 8 0|00+02,00+8026|||1"
    Case 13900 To 13909: Gs1Row = "AMOUNT|0|Digits 1 15 0|255,8020|390n,391n,394n,8111||1"
    Case 13910 To 13919: Gs1Row = "AMOUNT|0|Digits 3 3 0 Currency;Digits 1 15 0|8020|391n||1"
    Case 13920 To 13929: Gs1Row = "PRICE|0|Digits 1 15 0|01+30,01+31nn,01+32nn,01+35nn,01+36nn|392n,393n||1"
    Case 13930 To 13939: Gs1Row = "PRICE|0|Digits 3 3 0 Currency;Digits 1 15 0|30,31nn,32nn,35nn,36nn|393n||1"
    Case 13940 To 13943: Gs1Row = "PRCNT OFF|0|Digits 4 4 0|255|394n,8111||1"
    Case 13950 To 13955: Gs1Row = "PRICE/UoM|0|Digits 6 6 0|30,31nn,32nn,35nn,36nn|392n,393n,395n,8005||1"
    Case 1400: Gs1Row = "ORDER NUMBER|0|Set82 1 30 0||||1"
    Case 1401: Gs1Row = "GINC|0|Set82 1 30 0 CompanyPrefix|||,|1"
    Case 1402: Gs1Row = "GSIN|0|Digits 17 17 0 CheckDigit|||,|1"
    Case 1403: Gs1Row = "ROUTE|0|Set82 1 30 0|00|||1"
    Case 1410: Gs1Row = "SHIP TO LOC|1|Digits 13 13 0 CheckDigit||||1"
    Case 1411: Gs1Row = "BILL TO|1|Digits 13 13 0 CheckDigit||||1"
    Case 1412: Gs1Row = "PURCHASE FROM|1|Digits 13 13 0 CheckDigit||||1"
    Case 1413: Gs1Row = "SHIP FOR LOC|1|Digits 13 13 0 CheckDigit||||1"
    Case 1414: Gs1Row = "LOC No.|1|Digits 13 13 0 CheckDigit|||,254/,7040|1"
    Case 1415: Gs1Row = "PAY TO|1|Digits 13 13 0 CheckDigit|8020||,8020|1"
    Case 1416: Gs1Row = "PROD/SERV LOC|1|Digits 13 13 0 CheckDigit||||1"
    Case 1417: Gs1Row = "PARTY|1|Digits 13 13 0 CheckDigit|||,7040|1"
    Case 1420: Gs1Row = "SHIP TO POST|0|Set82 1 20 0||421||1"
    Case 1421: Gs1Row = "SHIP TO POST|0|Digits 3 3 0 Country;Set82 1 9 0||4307||1"
    Case 1422: Gs1Row = "ORIGIN|0|Digits 3 3 0 Country|01,02,03,8006,8026|426||1"
    Case 1423: Gs1Row = "COUNTRY - INITIAL PROCESS|0|Digits 3 3 0 Country;Digits 3 3 1 Country;Digits 3 3 1 Country;Digits 3 3 1 Country;Digits 3 3 1 Country|01,02,03|426||1"
    Case 1424: Gs1Row = "COUNTRY - PROCESS|0|Digits 3 3 0 Country|01,02,03|426||1"
    Case 1425: Gs1Row = "COUNTRY - DISASSEMBLY|0|Digits 3 3 0 Country;Digits 3 3 1 Country;Digits 3 3 1 Country;Digits 3 3 1 Country;Digits 3 3 1 Country|01,02,03|426||1"
    Case 1426: Gs1Row = "COUNTRY - FULL PROCESS|0|Digits 3 3 0 Country|01,02,03|||1"
    Case 1427: Gs1Row = "ORIGIN SUBDIVISION|0|Set82 1 3 0|01+422,02+422,03+422|||1"
    Case 14300: Gs1Row = "SHIP TO COMP|0|Set82 1 35 0 PercentEncoded|00|||1"
    Case 14301: Gs1Row = "SHIP TO NAME|0|Set82 1 35 0 PercentEncoded|00|||1"
    Case 14302: Gs1Row = "SHIP TO ADD1|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14303: Gs1Row = "SHIP TO ADD2|0|Set82 1 70 0 PercentEncoded|4302|||1"
    Case 14304: Gs1Row = "SHIP TO SUB|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14305: Gs1Row = "SHIP TO LOC|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14306: Gs1Row = "SHIP TO REG|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14307: Gs1Row = "SHIP TO COUNTRY|0|Set82 2 2 0 CountryLetters|00|||1"
    Case 14308: Gs1Row = "SHIP TO PHONE|0|Set82 1 30 0|00|||1"
    Case 14309: Gs1Row = "SHIP TO GEO|0|Digits 10 10 0 AtMost=1800000000;Digits 10 10 0 AtMost=3600000000|00|||1"
    Case 14310: Gs1Row = "RTN TO COMP|0|Set82 1 35 0 PercentEncoded|00|||1"
    Case 14311: Gs1Row = "RTN TO NAME|0|Set82 1 35 0 PercentEncoded|00|||1"
    Case 14312: Gs1Row = "RTN TO ADD1|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14313: Gs1Row = "RTN TO ADD2|0|Set82 1 70 0 PercentEncoded|4312|||1"
    Case 14314: Gs1Row = "RTN TO SUB|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14315: Gs1Row = "RTN TO LOC|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14316: Gs1Row = "RTN TO REG|0|Set82 1 70 0 PercentEncoded|00|||1"
    Case 14317: Gs1Row = "RTN TO COUNTRY|0|Set82 2 2 0 CountryLetters|00|||1"
    Case 14318: Gs1Row = "RTN TO POST|0|Set82 1 20 0|00|||1"
    Case 14319: Gs1Row = "RTN TO PHONE|0|Set82 1 30 0|00|||1"
    Case 14320: Gs1Row = "SRV DESCRIPTION|0|Set82 1 35 0 PercentEncoded|00|||1"
    Case 14321: Gs1Row = "DANGEROUS GOODS|0|Digits 1 1 0 OneOf=01|00|||1"
    Case 14322: Gs1Row = "AUTH TO LEAVE|0|Digits 1 1 0 OneOf=01|00|||1"
    Case 14323: Gs1Row = "SIG REQUIRED|0|Digits 1 1 0 OneOf=01|00|||1"
    Case 14324: Gs1Row = "NOT BEF DEL DT|0|Digits 6 6 0 DateOrMonth;Digits 4 4 0 Time|00|||1"
    Case 14325: Gs1Row = "NOT AFT DEL DT|0|Digits 6 6 0 DateOrMonth;Digits 4 4 0 Time|00|||1"
    Case 14326: Gs1Row = "REL DATE|0|Digits 6 6 0 Date|00|||1"
    Case 14330: Gs1Row = "MAX TEMP F.|0|Digits 6 6 0;Set82 1 1 1 OneOf=-|00|4331||1"
    Case 14331: Gs1Row = "MAX TEMP C.|0|Digits 6 6 0;Set82 1 1 1 OneOf=-|00|4330||1"
    Case 14332: Gs1Row = "MIN TEMP F.|0|Digits 6 6 0;Set82 1 1 1 OneOf=-|00|4333||1"
    Case 14333: Gs1Row = "MIN TEMP C.|0|Digits 6 6 0;Set82 1 1 1 OneOf=-|00|4332||1"
    Case 17001: Gs1Row = "NSN|0|Digits 13 13 0|01,02,8006,8026|||1"
    Case 17002: Gs1Row = "MEAT CUT|0|Set82 1 30 0|01,02|||1"
    Case 17003: Gs1Row = "EXPIRY TIME|0|Digits 6 6 0 Date;Digits 4 4 0 Time|01,02,03|||1"
    Case 17004: Gs1Row = "ACTIVE POTENCY|0|Digits 1 4 0|01+10,03+10|||1"
    Case 17005: Gs1Row = "CATCH AREA|0|Set82 1 12 0|01,02|||1"
    Case 17006: Gs1Row = "FIRST FREEZE DATE|0|Digits 6 6 0 Date|01,02|||1"
    Case 17007: Gs1Row = "HARVEST DATE|0|Digits 6 6 0 Date;Digits 6 6 1 Date|01,02|||1"
    Case 17008: Gs1Row = "AQUATIC SPECIES|0|Set82 1 3 0|01,02|||1"
    Case 17009: Gs1Row = "FISHING GEAR TYPE|0|Set82 1 10 0|01,02|||1"
    Case 17010: Gs1Row = "PROD METHOD|0|Set82 1 2 0|01,02,03|||1"
    Case 17011: Gs1Row = "TEST BY DATE|0|Digits 6 6 0 Date;Digits 4 4 1 Time|01,02,03|||1"
    Case 17020: Gs1Row = "REFURB LOT|0|Set82 1 20 0|01+416,03+416,8006+416|||1"
    Case 17021: Gs1Row = "FUNC STAT|0|Set82 1 20 0|01,03,8006|||1"
    Case 17022: Gs1Row = "REV STAT|0|Set82 1 20 0|01+7021,03+7021,8006+7021|||1"
    Case 17023: Gs1Row = "GIAI - ASSEMBLY|0|Set82 1 30 0 CompanyPrefix||||1"
    Case 17030: Gs1Row = "PROCESSOR # 0|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17031: Gs1Row = "PROCESSOR # 1|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17032: Gs1Row = "PROCESSOR # 2|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17033: Gs1Row = "PROCESSOR # 3|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17034: Gs1Row = "PROCESSOR # 4|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17035: Gs1Row = "PROCESSOR # 5|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17036: Gs1Row = "PROCESSOR # 6|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17037: Gs1Row = "PROCESSOR # 7|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17038: Gs1Row = "PROCESSOR # 8|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17039: Gs1Row = "PROCESSOR # 9|0|Digits 3 3 0 CountryOr999;Set82 1 27 0|01,02|||1"
    Case 17040: Gs1Row = "UIC+EXT|0|Digits 1 1 0;Set82 1 1 0;Set82 1 1 0;Set82 1 1 0 ImporterIndex||||0"
    Case 17041: Gs1Row = "UFRGT UNIT TYPE|0|Set82 1 4 0|00|||0"
    Case 1710: Gs1Row = "NHRN PZN|0|Set82 1 20 0|01|||1"
    Case 1711: Gs1Row = "NHRN CIP|0|Set82 1 20 0|01|||1"
    Case 1712: Gs1Row = "NHRN CN|0|Set82 1 20 0|01|||1"
    Case 1713: Gs1Row = "NHRN DRN|0|Set82 1 20 0|01|||1"
    Case 1714: Gs1Row = "NHRN AIM|0|Set82 1 20 0|01|||1"
    Case 1715: Gs1Row = "NHRN NDC|0|Set82 1 20 0|01|||1"
    Case 1716: Gs1Row = "NHRN AIC|0|Set82 1 20 0|01|||1"
    Case 1717: Gs1Row = "NHRN SRN|0|Set82 1 20 0|01|||1"
    Case 17230: Gs1Row = "CERT # 1|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17231: Gs1Row = "CERT # 2|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17232: Gs1Row = "CERT # 3|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17233: Gs1Row = "CERT # 4|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17234: Gs1Row = "CERT # 5|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17235: Gs1Row = "CERT # 6|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17236: Gs1Row = "CERT # 7|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17237: Gs1Row = "CERT # 8|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17238: Gs1Row = "CERT # 9|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17239: Gs1Row = "CERT # 10|0|Set82 2 2 0;Set82 1 28 0|01,8004|||1"
    Case 17240: Gs1Row = "PROTOCOL|0|Set82 1 20 0|01,8006|03||1"
    Case 17241: Gs1Row = "AIDC MEDIA TYPE|0|Digits 2 2 0 MediaType|8017,8018|||1"
    Case 17242: Gs1Row = "VCN|0|Set82 1 25 0|8017,8018|||1"
    Case 17250: Gs1Row = "DOB|0|Digits 8 8 0 Date|8018|7251||1"
    Case 17251: Gs1Row = "DOB TIME|0|Digits 8 8 0 Date;Digits 4 4 0 Time|8018|7250||1"
    Case 17252: Gs1Row = "BIO SEX|0|Digits 1 1 0 OneOf=0129|8018|||1"
    Case 17253: Gs1Row = "FAMILY NAME|0|Set82 1 40 0 PercentEncoded|8017,8018|7256,7259||1"
    Case 17254: Gs1Row = "GIVEN NAME|0|Set82 1 40 0 PercentEncoded|8017,8018|7256,7259||1"
    Case 17255: Gs1Row = "SUFFIX|0|Set82 1 10 0|8017,8018|7256,7259||1"
    Case 17256: Gs1Row = "FULL NAME|0|Set82 1 90 0 PercentEncoded|8017,8018|||1"
    Case 17257: Gs1Row = "PERSON ADDR|0|Set82 1 70 0 PercentEncoded|8018|||1"
    Case 17258: Gs1Row = "BIRTH SEQUENCE|0|Set82 3 3 0 PlaceInSequence|8018+7259|||1"
    Case 17259: Gs1Row = "BABY|0|Set82 1 40 0 PercentEncoded|8018|7256||1"
    Case 18001: Gs1Row = "DIMENSIONS|0|Digits 4 4 0 NotZero;Digits 5 5 0 NotZero;Digits 3 3 0 NotZero;Digits 1 1 0 OneOf=019;Digits 1 1 0|01|||1"
    Case 18002: Gs1Row = "CMT No.|0|Set82 1 20 0||||1"
    Case 18003: Gs1Row = "GRAI|0|Digits 1 1 0 OneOf=0;Digits 13 13 0 CheckDigit;Set82 1 16 1|||,|1"
    Case 18004: Gs1Row = "GIAI|0|Set82 1 30 0 CompanyPrefix|||,7040|1"
    Case 18005: Gs1Row = "PRICE PER UNIT|0|Digits 6 6 0|01,02|||1"
    Case 18006: Gs1Row = "ITIP|0|Digits 14 14 0 CheckDigit;Digits 4 4 0 PieceOfTotal||01,03,37|,22,10,21|1"
    Case 18007: Gs1Row = "IBAN|0|Set82 1 34 0 Iban|415|||1"
    Case 18008: Gs1Row = "PROD TIME|0|Digits 6 6 0 Date;Digits 2 2 0 Time;Digits 2 2 1 Sixtieths;Digits 2 2 1 Sixtieths|01,02,03|||1"
    Case 18009: Gs1Row = "OPTSEN|0|Set82 1 50 0|00,01,03|||1"
    Case 18010: Gs1Row = "CPID|0|Set39 1 30 0 CompanyPrefix|||,8011|1"
    Case 18011: Gs1Row = "CPID SERIAL|0|Digits 1 12 0 NoLeadingZero|8010|||0"
    Case 18012: Gs1Row = "VERSION|0|Set82 1 20 0|01,03,8006|||1"
    Case 18013: Gs1Row = "GMN|0|Set82 1 25 0 CheckPair CompanyPrefix|||,|1"
    Case 18014: Gs1Row = "MUDI|0|Set82 1 25 0 CheckPair CompanyPrefix NotOnlyDigits|01|||0"
    Case 18017: Gs1Row = "GSRN - PROVIDER|0|Digits 18 18 0 CheckDigit||8018|,8019|1"
    Case 18018: Gs1Row = "GSRN - RECIPIENT|0|Digits 18 18 0 CheckDigit||8017|,8019|1"
    Case 18019: Gs1Row = "SRIN|0|Digits 1 10 0|8017,8018|||0"
    Case 18020: Gs1Row = "REF No.|0|Set82 1 25 0|415|||0"
    Case 18026: Gs1Row = "ITIP CONTENT|0|Digits 14 14 0 CheckDigit;Digits 4 4 0 PieceOfTotal|37|02,03,8006||1"
    Case 18030: Gs1Row = "DIGSIG|0|Base64 1 90 0|00,01+21,03+21,253,255,8003,8004,8006+21,8010+8011,8017,8018|||1"
    Case 18040: Gs1Row = "IMEI|0|Digits 15 15 0|01+21|||0"
    Case 18041: Gs1Row = "IMEI2|0|Digits 15 15 0|01+21+8040|||0"
    Case 18042: Gs1Row = "ESIM|0|Digits 32 32 0|01+21+8040|||0"
    Case 18043: Gs1Row = "PSIM|0|Digits 18 18 0;Digits 1 2 1|01+21+8040|||0"
    Case 18110: Gs1Row = "COUPON|0|Set82 1 70 0 OnlyDigits||||1"
    Case 18111: Gs1Row = "POINTS|0|Digits 4 4 0|255|||1"
    Case 18112: Gs1Row = "PAPERLESS COUPON|0|Set82 1 70 0 OnlyDigits||||1"
    Case 18200: Gs1Row = "PRODUCT URL|0|Set82 1 70 0|01|||0"
    Case 190: Gs1Row = "INTERNAL|0|Set82 1 30 0||||1"
    Case 191 To 199: Gs1Row = "INTERNAL|0|Set82 1 90 0||||1"
    End Select
End Function
