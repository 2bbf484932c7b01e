<?xml version="1.0" encoding="UTF-8"?>
<!-- Without all four faces, JasperReports would smear or slant the bars of a bold or italic field. -->
<fontFamilies>
  <fontFamily name="Eanfont EAN">
    <normal>eanfont/EanfontEAN-Regular.ttf</normal>
    <bold>eanfont/EanfontEAN-Bold.ttf</bold>
    <italic>eanfont/EanfontEAN-Italic.ttf</italic>
    <boldItalic>eanfont/EanfontEAN-BoldItalic.ttf</boldItalic>
    <pdfEncoding>Identity-H</pdfEncoding>
    <pdfEmbedded>true</pdfEmbedded>
  </fontFamily>
  <fontFamily name="Eanfont 128 Text">
    <normal>eanfont/Eanfont128Text-Regular.ttf</normal>
    <bold>eanfont/Eanfont128Text-Bold.ttf</bold>
    <italic>eanfont/Eanfont128Text-Italic.ttf</italic>
    <boldItalic>eanfont/Eanfont128Text-BoldItalic.ttf</boldItalic>
    <pdfEncoding>Identity-H</pdfEncoding>
    <pdfEmbedded>true</pdfEmbedded>
  </fontFamily>
  <fontFamily name="Eanfont 128">
    <normal>eanfont/Eanfont128-Regular.ttf</normal>
    <bold>eanfont/Eanfont128-Bold.ttf</bold>
    <italic>eanfont/Eanfont128-Italic.ttf</italic>
    <boldItalic>eanfont/Eanfont128-BoldItalic.ttf</boldItalic>
    <pdfEncoding>Identity-H</pdfEncoding>
    <pdfEmbedded>true</pdfEmbedded>
  </fontFamily>
</fontFamilies>
