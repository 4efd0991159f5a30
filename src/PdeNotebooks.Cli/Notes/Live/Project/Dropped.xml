<!-- The notes have their own copy of plotly.js. -->
<linker>
  <assembly fullname="Plotly.NET">
    <resource name="Plotly.NET.plotly-2.28.0.min.js" action="remove" />
  </assembly>
</linker>
