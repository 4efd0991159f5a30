// Small helpers for the page.
const settings = document.currentScript.dataset;
const liveFolder = new URL(".", document.currentScript.src);

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const button = (label, onclick) => element("button", { type: "button", onclick }, label);

function statusLine() {
  const line = element("span", { className: "live-status" });
  line.setAttribute("role", "status");
  return line;
}

// Unlike innerHTML, this runs the scripts that draw charts. The kernel's styles would restyle every table.
function appendHtml(parent, html) {
  parent.append(document.createRange().createContextualFragment(html.replace(/<style>\s*\.dni-[^<]*<\/style>/g, "")));
}

// A page on disk cannot fetch, so data come as scripts. Each leaves its content on its own element.
function loadScript(path) {
  return new Promise((resolve, reject) => {
    const script = element("script", { src: new URL(path, liveFolder) });
    script.onload = () => { script.remove(); resolve(script.content); };
    script.onerror = () => { script.remove(); reject(new Error(words.missing(path.split("?")[0]))); };
    document.head.append(script);
  });
}

const loadLesson = () => loadScript(`notebooks/${encodeURIComponent(settings.notebook)}.js`);

// The reader's edits, which the browser keeps for each page and cell.
const edits = {
  key: id => `pdenb ${location.pathname} ${id}`,
  read(id) {
    try { return localStorage.getItem(this.key(id)); } catch { return null; }
  },
  // Null forgets the edit. Returns whether the browser allowed it.
  keep(id, text) {
    try {
      if (text === null) localStorage.removeItem(this.key(id));
      else localStorage.setItem(this.key(id), text);
      return true;
    } catch {
      return false;
    }
  },
};
