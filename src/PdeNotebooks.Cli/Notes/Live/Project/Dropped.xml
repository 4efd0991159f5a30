<!-- The notes have their own copy of plotly.js, and only the F# compiler reads the rest. -->
<linker>
  <assembly fullname="Plotly.NET">
    <resource name="Plotly.NET.plotly-2.28.0.min.js" action="remove" />
    <resource name="FSharpSignatureCompressedData.Plotly.NET" action="remove" />
    <resource name="FSharpSignatureCompressedDataB.Plotly.NET" action="remove" />
    <resource name="FSharpOptimizationCompressedData.Plotly.NET" action="remove" />
    <resource name="FSharpOptimizationCompressedDataB.Plotly.NET" action="remove" />
  </assembly>
</linker>
