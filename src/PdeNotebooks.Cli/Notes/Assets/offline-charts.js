// A chart from Plotly.NET.Interactive asks RequireJS to fetch plotly.js from the internet.
// The page has plotly.js already, so this stands in for RequireJS and hands that copy over.
window.requirejs = (_modules, ready) => ready(window.Plotly);
window.requirejs.config = () => window.requirejs;
