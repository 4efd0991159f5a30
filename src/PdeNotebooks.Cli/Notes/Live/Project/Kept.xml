<!-- What the trimmer must keep whole. Of any other assembly it keeps only what these use. -->
<linker>
  <!-- A cell may call any of this. -->
  <assembly fullname="PdeNotebooks" preserve="all" />
  <assembly fullname="PdeNotebooks.Browser" preserve="all" />
  <assembly fullname="PdeNotebooks.Display" preserve="all" />
  <assembly fullname="MathNet.Numerics" preserve="all" />
  <assembly fullname="Plotly.NET" preserve="all" />
  <assembly fullname="Plotly.NET.CSharp" preserve="all" />
  <assembly fullname="System.Collections" preserve="all" />
  <assembly fullname="System.Console" preserve="all" />
  <assembly fullname="System.Linq" preserve="all" />
  <assembly fullname="System.Private.CoreLib" preserve="all" />
  <assembly fullname="System.Runtime.Numerics" preserve="all" />
  <assembly fullname="System.Text.RegularExpressions" preserve="all" />

  <!-- These work by reflection. Trimmed, they fail, or silently drop parts of a chart. -->
  <assembly fullname="DynamicObj" preserve="all" />
  <assembly fullname="FSharp.Core" preserve="all" />
  <assembly fullname="Microsoft.DotNet.Interactive.Formatting" preserve="all" />
  <assembly fullname="MiniExcel" preserve="all" />
  <assembly fullname="OxyPlot" preserve="all" />
</linker>
