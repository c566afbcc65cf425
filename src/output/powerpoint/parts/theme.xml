<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="GACLex">
  <a:themeElements>
    <a:clrScheme name="GACLex">
      <a:dk1><a:srgbClr val="1C2533"/></a:dk1>
      <a:lt1><a:srgbClr val="FFFFFF"/></a:lt1>
      <a:dk2><a:srgbClr val="566070"/></a:dk2>
      <a:lt2><a:srgbClr val="EDF1F6"/></a:lt2>
      <a:accent1><a:srgbClr val="0067A8"/></a:accent1>
      <a:accent2><a:srgbClr val="006E55"/></a:accent2>
      <a:accent3><a:srgbClr val="AE4700"/></a:accent3>
      <a:accent4><a:srgbClr val="8A3FAE"/></a:accent4>
      <a:accent5><a:srgbClr val="756000"/></a:accent5>
      <a:accent6><a:srgbClr val="B3261E"/></a:accent6>
      <a:hlink><a:srgbClr val="0067A8"/></a:hlink>
      <a:folHlink><a:srgbClr val="8A3FAE"/></a:folHlink>
    </a:clrScheme>
    <a:fontScheme name="GACLex">
      <a:majorFont>
        <a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/>
      </a:majorFont>
      <a:minorFont>
        <a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>
      </a:minorFont>
    </a:fontScheme>
    <a:fmtScheme name="GACLex">
      <a:fillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:fillStyleLst>
      <a:lnStyleLst>
        <a:ln w="12700"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="19050"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
        <a:ln w="25400"><a:solidFill><a:schemeClr val="phClr"/></a:solidFill></a:ln>
      </a:lnStyleLst>
      <a:effectStyleLst>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
        <a:effectStyle><a:effectLst/></a:effectStyle>
      </a:effectStyleLst>
      <a:bgFillStyleLst>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
        <a:solidFill><a:schemeClr val="phClr"/></a:solidFill>
      </a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
