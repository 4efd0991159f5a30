// One cell of the page: its text, its buttons and its outputs.
const cells = [];

// The page has the library already, so a cell that only loads it needs no button.
const loadsLibrary = /^#r "nuget:\s*PdeNotebooks[^\n]*\s*$/;

class Cell {
  constructor(frame) {
    Object.assign(this, { frame, id: frame.dataset.cell, place: cells.length, requests: 0, results: [], isAnswer: frame.hidden });
    cells.push(this);
    this.editor = new Editor(frame.querySelector("pre.code"), words.cell(cells.length), {
      onEdit: () => this.keepEdit(),
      onRun: () => this.runOnce(),
    });
    this.original = this.editor.text;
    this.runButton = button(words.run, () => (this.requests ? runtime.stop() : this.run()));
    this.runButton.className = "live-run";
    this.resetButton = button(words.reset, () => {
      this.editor.replace(this.original);
      this.reset();
    });
    this.status = statusLine();
    this.note = element("p", { className: "live-note" }, words.editedAbove);
    this.savedOutputs = [...frame.querySelectorAll(":scope > .output")];
    this.savedFor = this.shownFor = this.sources();
    this.outputs = element("div", { className: "live-outputs" }, ...this.savedOutputs);
    frame.append(element("div", { className: "live-bar" }, this.runButton, this.resetButton, this.status), this.note, this.outputs);
    frame.hidden = false;
    this.addSliders();
  }

  // A language that was chosen from a notebook's menu becomes the line that would choose it.
  get source() { return (this.frame.dataset.language ? `#!${this.frame.dataset.language}\n` : "") + this.editor.text; }

  get isEdited() { return this.source !== this.shownFor.at(-1); }

  // Whether the outputs may be those of another text, here or above. An answer matters only to the summary.
  get isStale() {
    const matters = cell => cell === this || !cell.isAnswer || this.source.includes("Summary");
    return this.shownFor.some((source, place) => source !== cells[place].source && matters(cells[place]));
  }

  get failsOnPurpose() {
    return this.editor.text === this.original && this.savedOutputs.some(output => output.matches(".problem"));
  }

  sources() { return cells.slice(0, this.place + 1).map(cell => cell.source); }

  restoreEdit() {
    const edit = edits.read(this.id);
    if (edit !== null) this.editor.text = edit;
    this.refresh(this.isEdited ? words.edited : "");
  }

  keepEdit() {
    const isKept = edits.keep(this.id, this.editor.text === this.original ? null : this.editor.text);
    this.refresh(this.requests ? undefined : !isKept ? words.notKept : this.isEdited ? words.edited : "");
    this.refreshBelow();
  }

  reset() {
    this.editor.text = this.original;
    edits.keep(this.id, null);
    this.outputs.replaceChildren(...this.savedOutputs);
    Object.assign(this, { shownFor: this.savedFor, results: [] });
    this.refresh("");
    this.refreshBelow();
  }

  refreshBelow() { cells.slice(this.place + 1).forEach(cell => cell.refresh()); }

  refresh(status = this.status.textContent) {
    if (this.status.textContent !== status) this.status.textContent = status;
    this.runButton.textContent = this.requests ? words.stop : words.run;
    this.resetButton.hidden = this.editor.text === this.original && this.shownFor === this.savedFor;
    this.frame.classList.toggle("live-busy", this.requests > 0);
    this.frame.classList.toggle("live-stale", this.isStale);
    this.note.hidden = this.isEdited || !this.isStale || !this.outputs.hasChildNodes();
    this.frame.classList.toggle("live-quiet", this.resetButton.hidden && loadsLibrary.test(this.editor.text));
  }

  runOnce() { return this.requests ? null : this.run(); }

  run() { return this.request(sources => ["Run", sources, [...this.staleCells(), this.place]]); }

  slide(slider, position, onFrame) {
    return this.request(sources => ["Slide", sources, this.staleCells(), slider, position], onFrame);
  }

  // A cell above that runs for this one's sake keeps its outputs, unless they are those of another text.
  staleCells() { return cells.slice(0, this.place).filter(cell => cell.isStale).map(cell => cell.place); }

  // Returns whether the worker came to the end of the request.
  async request(makeRequest, onFrame) {
    let sources, running = this, outcome = onFrame ? "" : words.done, above = "";
    const listen = (kind, text) => {
      switch (kind) {
        case "status":
        case "progress":
          return this.refresh(text || words.running);
        case "begin":
        case "prepare":
          running = cells[text];
          if (kind === "begin") running.begin(sources.slice(0, running.place + 1));
          return this.refresh(running === this ? words.running : words.runningAbove);
        case "frame":
          return onFrame(text);
        case "failed above": {
          // A cell that the lesson shows failing is worth a word only if this one fails too.
          const [place, reason] = text.split("\n");
          if (outcome === words.failed || !cells[place].failsOnPurpose) above ||= ` ${words.failedAbove}${reason}`;
          return;
        }
        case "error":
          if (running === this) outcome = words.failed;
          if (running.isOpen || running === this) running.show(kind, text);
          return running.end();
        case "end":
          return running.end();
        default:
          return running.show(kind, text);
      }
    };

    this.requests++;
    this.refresh(words.waiting);
    try {
      await runtime.ask(() => makeRequest((sources = this.sources())), listen);
      return true;
    } catch (problem) {
      outcome = problem instanceof Stopped ? words.stopped : problem.message;
      running.end();
      return false;
    } finally {
      this.requests--;
      this.refresh(outcome + above);
    }
  }

  // The outputs keep their room until the new ones have come, so that the page does not jump.
  begin(sources) {
    this.outputs.style.minHeight = `${this.outputs.offsetHeight}px`;
    this.outputs.replaceChildren();
    Object.assign(this, { shownFor: sources, results: [], isOpen: true });
  }

  show(kind, text) {
    const last = this.results.at(-1);
    if (last?.kind === kind && kind.startsWith("std")) {
      last.text += text;
      last.printed.textContent = last.text.trimEnd();
      return;
    }

    const block = element("div", { className: kind === "error" || kind === "stderr" ? "output problem" : "output" });
    const printed = element("samp", {}, text.trimEnd());
    this.results.push({ kind, text, printed });
    this.outputs.append(block);
    if (kind === "text/html") appendHtml(block, text);
    else block.append(element("pre", {}, printed));
  }

  end() {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.outputs.style.minHeight = "";
    this.addSliders();
    this.refresh(this.requests ? undefined : "");
  }

  addSliders() {
    const views = this.outputs.querySelectorAll(".pdenb-slider, .pdenb-choice");
    this.sliders = [...views].map((view, number) => new Slider(view, this, number));
  }

  // The parts of a cell in an .ipynb file that the reader has changed.
  toJupyter() {
    const outputs = this.results.map(({ kind, text }) =>
      kind === "error" ? { output_type: "error", ename: "Error", evalue: text, traceback: text.split("\n") }
      : kind.startsWith("std") ? { output_type: "stream", name: kind, text }
      : { output_type: "display_data", data: { [kind]: text }, metadata: {} }
    );
    return { source: this.editor.text.split(/(?<=\n)/), outputs: this.isStale ? [] : outputs };
  }
}
