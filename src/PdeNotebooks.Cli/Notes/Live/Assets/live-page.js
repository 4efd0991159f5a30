// The page as a whole: its cells, and the buttons that are about all of them.
async function download(status) {
  try {
    const { notebook } = await loadLesson();
    for (const saved of notebook.cells) Object.assign(saved, cells.find(cell => cell.id === saved.id)?.toJupyter());
    const file = new Blob([JSON.stringify(notebook, null, 1) + "\n"], { type: "application/x-ipynb+json" });
    element("a", { href: URL.createObjectURL(file), download: `${settings.notebook}.ipynb` }).click();
  } catch (problem) {
    status.textContent = problem.message;
  }
}

function setUpLesson() {
  const status = statusLine();
  status.textContent = words.invitation;

  let isRunning = false;
  const runAll = button(words.runAll, async () => {
    if (isRunning) return runtime.stop();
    isRunning = true;
    runAll.textContent = words.stop;
    let finished = 0;
    for (const cell of cells) {
      status.textContent = `${words.running} ${finished + 1}/${cells.length}`;
      if (!(await cell.run())) break;
      finished++;
    }
    status.textContent = finished === cells.length ? words.done : cells[finished].status.textContent;
    isRunning = false;
    runAll.textContent = words.runAll;
  });
  const resetAll = button(words.resetAll, () => confirm(words.confirmReset) && cells.forEach(cell => cell.reset()));
  const bar = element("div", { className: "live-bar live-page" }, runAll, resetAll, button(words.download, () => download(status)), status);
  document.querySelector("main").prepend(bar);
}

document.querySelectorAll(".cell[data-cell]").forEach(frame => new Cell(frame));
cells.forEach(cell => cell.restoreEdit());
if (document.querySelector("main.playground")) setUpPlayground(cells[0]);
else if (cells.length > 0) setUpLesson();
