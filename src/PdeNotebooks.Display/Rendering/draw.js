(function () {
  var cdn = "https://cdn.plot.ly/plotly-2.28.0.min.js";
  function load() {
    return new Promise(function (resolve, reject) {
      var script = document.createElement("script");
      /* If plotly.js sees require.js, it sets no window.Plotly. So require.js is hidden from this script alone. */
      function hideRequire() {
        var amd = window.define && window.define.amd;
        if (!amd) return;
        Object.defineProperty(window.define, "amd", {
          configurable: true,
          get: function () { return document.currentScript === script ? undefined : amd; },
          set: function (value) { amd = value; }
        });
      }
      hideRequire();
      document.addEventListener("load", hideRequire, true);
      script.onload = script.onerror = function (event) {
        document.removeEventListener("load", hideRequire, true);
        if (event.type === "load") resolve(window.Plotly); else reject(event);
      };
      script.src = cdn;
      document.head.appendChild(script);
    });
  }
  function library() {
    if (window.Plotly) return Promise.resolve(window.Plotly);
    /* A require.js written inside an output arrives with no event, and takes the first copy. */
    return window.pdenbPlotly = window.pdenbPlotly || load().then(function (Plotly) { return Plotly || load(); });
  }
  function addPlayButton(Plotly, box, steps) {
    var button = document.createElement("button"), timer = null;
    function stop() { clearInterval(timer); timer = null; button.textContent = "\u25b6 Play"; }
    button.onclick = function () {
      if (timer) return stop();
      var next = (box.layout.sliders[0].active + 1) % steps.length;
      button.textContent = "\u275a\u275a Pause";
      timer = setInterval(function () {
        Plotly.update(box, steps[next].args[0], { "sliders[0].active": next }, steps[next].args[1]);
        if (++next === steps.length) stop();
      }, 150);
    };
    stop();
    box.after(button);
  }
  /* Plotly cannot trim a map to an outline, so that is done here each time it has drawn. */
  function trimMaps(box) {
    box.querySelectorAll("g.hm").forEach(function (map) {
      var outline = map.__data__[0].trace.meta, axes = box._fullLayout;
      if (!outline) return;
      if (!map.querySelector("clipPath")) {
        var id = "pdenb-trim" + (window.pdenbTrims = (window.pdenbTrims || 0) + 1);
        ["clipPath", "path"].reduce(function (parent, tag) { return parent.appendChild(document.createElementNS(map.namespaceURI, tag)); }, map).parentNode.id = id;
        map.setAttribute("clip-path", "url(#" + id + ")");
      }
      map.querySelector("path").setAttribute("d", "M" + outline.x.map(function (x, k) { return axes.xaxis.l2p(x) + "," + axes.yaxis.l2p(outline.y[k]); }).join(" "));
    });
  }
  function draw(figure) {
    figure.dataset.state = "loading";
    var box = document.createElement("div"), picture = figure.querySelector("img");
    var chart = JSON.parse(figure.querySelector("script[type='application/json']").textContent);
    if (chart.layout.scene && !document.createElement("canvas").getContext("webgl")) return void (figure.dataset.state = "static");
    library().then(function (Plotly) {
      function ink() { return getComputedStyle(figure).color; }
      chart.layout.font.color = ink();
      var tallest = chart.layout.height, isMap = chart.layout.yaxis && chart.layout.yaxis.scaleanchor, frame = chart.layout.sliders ? 220 : 140;
      var widest = chart.layout.width || 700;
      function heightAt(width) { return isMap && width && width < widest * 6 / 7 && tallest > frame ? Math.round(frame + (tallest - frame) * width / widest) : tallest; }
      chart.layout.height = heightAt(figure.clientWidth);
      box.style.cssText = "position:absolute;top:0;width:100%;visibility:hidden;height:" + chart.layout.height + "px";
      /* A width is only the most that the chart may take. */
      if (chart.layout.width) box.style.maxWidth = widest + "px";
      delete chart.layout.width;
      box.setAttribute("role", "figure");
      box.setAttribute("aria-label", picture.alt);
      figure.appendChild(box);
      return Plotly.newPlot(box, chart.data, chart.layout, chart.config).then(function () {
        trimMaps(box);
        box.on("plotly_afterplot", function () { trimMaps(box); });
        box.style.position = box.style.visibility = "";
        picture.style.display = "none";
        if (chart.layout.sliders) addPlayButton(Plotly, box, chart.layout.sliders[0].steps);
        figure.dataset.state = "drawn";
        matchMedia("(prefers-color-scheme: dark)").addEventListener("change", function () { Plotly.relayout(box, { "font.color": ink() }); });
        var width = box.clientWidth;
        new ResizeObserver(function () {
          if (!box.clientWidth || box.clientWidth === width) return;
          box.style.height = heightAt(width = box.clientWidth) + "px";
          Plotly.relayout(box, { width: width, height: heightAt(width) });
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
