// The control above what View.Slider and View.Choice wrote. The screen shows one value, and paper the written ones.
class Slider {
  constructor(view, cell, number) {
    Object.assign(this, { cell, number, labels: view.dataset.values.split("\t"), written: [...view.children] });
    this.solved = element("div", { className: "live-solved" });
    this.reading = element("span", { className: "live-reading" });

    const isChoice = view.classList.contains("pdenb-choice");
    this.control = isChoice
      ? element("select", {}, ...this.labels.map((label, position) => new Option(label, position)))
      : element("input", { type: "range", min: 0, max: this.labels.length - 1 });
    this.control.value = this.written[0].dataset.position;
    this.control.setAttribute("aria-label", view.dataset.name);
    this.control.oninput = () => this.move();

    view.prepend(element("div", { className: "live-slider" }, view.dataset.name, this.control, isChoice ? "" : this.reading));
    view.append(this.solved);
    this.read();
    this.reveal(this.written[0]);
  }

  read() {
    this.reading.textContent = this.labels[this.control.value];
    if (this.control.type === "range") this.control.setAttribute("aria-valuetext", this.reading.textContent);
  }

  reveal(frame) {
    for (const other of [...this.written, this.solved]) other.classList.toggle("live-off", other !== frame);
  }

  // The slider may move on during a solve. Only its latest position is solved next.
  async move() {
    this.read();
    if (this.isSolving) return;

    this.isSolving = true;
    for (let position, goesOn = true; goesOn && position !== this.control.value; ) {
      position = this.control.value;
      const written = this.written.find(frame => frame.dataset.position === position);
      if (this.cell.isStale) {
        await this.handOver();
        break;
      }

      if (written) this.reveal(written);
      else goesOn = await this.cell.slide(this.number, Number(position), html => this.show(html));
    }
    this.isSolving = false;
  }

  // Other text may make another slider, so the cell runs again. The new slider takes this one's value and focus.
  async handOver() {
    const hadFocus = document.activeElement === this.control;
    const hasRun = await this.cell.run(), heir = this.cell.sliders[this.number];
    if (!hasRun || !heir || this.control.isConnected) return;

    if (hadFocus && document.activeElement === document.body) heir.control.focus();
    const position = heir.labels.indexOf(this.labels[this.control.value]);
    if (position >= 0) {
      heir.control.value = position;
      await heir.move();
    }
  }

  show(html) {
    this.solved.replaceChildren();
    this.reveal(this.solved);
    appendHtml(this.solved, html);
  }
}
