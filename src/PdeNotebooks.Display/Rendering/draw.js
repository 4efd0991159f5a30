(function () {
  var cdn = "https://cdn.plot.ly/plotly-2.28.0.min";
  function library() {
    return window.pdenbPlotly = window.pdenbPlotly || new Promise(function (resolve, reject) {
      if (window.Plotly) return resolve(window.Plotly);
      if (window.define && window.define.amd && window.require) return window.require([cdn + ".js"], resolve, reject);
      var script = document.createElement("script");
      script.src = cdn + ".js";
      script.onload = function () { resolve(window.Plotly); };
      script.onerror = reject;
      document.head.appendChild(script);
    });
  }
  function draw(figure) {
    figure.dataset.state = "loading";
    var box = document.createElement("div"), picture = figure.querySelector("img");
    library().then(function (Plotly) {
      var chart = JSON.parse(figure.querySelector("script[type='application/json']").textContent);
      function ink() { return getComputedStyle(figure).color; }
      chart.layout.font.color = ink();
      box.style.cssText = "position:absolute;top:0;width:100%;visibility:hidden;height:" + chart.layout.height + "px";
      box.setAttribute("role", "figure");
      box.setAttribute("aria-label", picture.alt);
      figure.appendChild(box);
      return Plotly.newPlot(box, chart.data, chart.layout, chart.config).then(function () {
        box.style.position = box.style.visibility = "";
        picture.style.display = "none";
        figure.dataset.state = "drawn";
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", function () { Plotly.relayout(box, { "font.color": ink() }); });
        var width = box.clientWidth;
        new ResizeObserver(function () {
          if (box.clientWidth && box.clientWidth !== width) Plotly.relayout(box, { width: width = box.clientWidth });
        }).observe(box);
      });
    }).catch(function () {
      box.remove();
      window.pdenbPlotly = null;
      figure.dataset.state = "static";
    });
  }
  var script = document.currentScript;
  (script ? script.getRootNode() : document).querySelectorAll(".pdenb-figure:not([data-state])").forEach(draw);
})();
