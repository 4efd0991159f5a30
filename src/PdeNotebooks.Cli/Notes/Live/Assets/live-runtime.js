// Starts the worker at the first request, gives it one request at a time, and stops it by ending it.
class Stopped extends Error {}

const runtime = {
  worker: null,
  parts: null,
  queue: Promise.resolve(),
  stops: 0,
  interrupt: () => {},

  // The request is made when its turn comes, so that it holds the cells as they are then.
  ask(makeRequest, listen) {
    const stopsBefore = this.stops;
    const answer = this.queue.then(async () => {
      if (this.stops !== stopsBefore) throw new Stopped();
      try {
        if (!this.worker) await this.start(listen);
        await this.send(makeRequest(), listen, () => words.crashed);
      } catch (problem) {
        this.worker?.terminate();
        this.worker = null;
        throw problem;
      }
    });
    this.queue = answer.catch(() => {});
    return answer;
  },

  stop() {
    this.stops++;
    this.interrupt(new Stopped());
  },

  unlessStopped(work) {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      work.then(resolve, reject);
    });
  },

  async start(listen) {
    const [lesson, parts] = await this.unlessStopped(Promise.all([loadLesson(), this.load(listen), this.loadPlotly()]));
    listen("status", words.starting);
    const script = URL.createObjectURL(new Blob([`(${workerMain})()`], { type: "text/javascript" }));
    this.worker = new Worker(script);
    await this.send(["Start", parts, lesson.files], listen, words.cannotStart);
    URL.revokeObjectURL(script);
  },

  async load(listen) {
    const stopsBefore = this.stops, count = Number(settings.parts);
    this.parts ??= [];
    for (let part = 0; part < count && this.stops === stopsBefore; part++) {
      listen("status", words.loading(Math.round((100 * part) / count)));
      this.parts[part] ??= await loadScript(`runtime/${part}.js?${settings.runtime}`);
    }
    return this.parts;
  },

  // A page with no chart of its own has gone without it so far.
  async loadPlotly() {
    if (window.Plotly) return;
    await loadScript("../plotly.min.js");
    await loadScript("../offline-charts.js");
  },

  send(request, listen, explain) {
    return this.unlessStopped(new Promise((resolve, reject) => {
      this.worker.onerror = event => {
        event.preventDefault();
        reject(new Error(explain(event.message)));
      };
      this.worker.onmessage = ({ data: { kind, text } }) => {
        if (kind === "finished") resolve();
        else if (kind === "crashed") reject(new Error(explain(text)));
        else listen(kind, text);
      };
      this.worker.postMessage(request);
    }));
  },
};
