// A text box that lies, transparent, over a coloured listing of the same text.
const csharpToken = new RegExp(
  String.raw`(?<comment>//.*)|(?<string>"""[^]*?"""|"(?:\\.|[^"\\\n])*")|\b(?<keyword>` +
    "bool|break|case|catch|class|const|continue|do|double|else|false|for|foreach|if|in|int|is|new|null|out|record|" +
    String.raw`return|static|string|switch|throw|true|try|using|var|void|while)\b`,
  "g"
);
const problemToken = /(?<keyword>#!pde|--[a-z]+|\b(?:at|on the boundary|elsewhere|for|periodic|in|and|or)\b)|(?<comment>(?:#|\/\/).*)/g;

function coloured(text) {
  const pieces = [];
  let end = 0;
  for (const found of text.matchAll(/^\s*#!pde/.test(text) ? problemToken : csharpToken)) {
    const className = Object.keys(found.groups).find(kind => found.groups[kind]);
    pieces.push(text.slice(end, found.index), element("span", { className }, found[0]));
    end = found.index + found[0].length;
  }
  // The line feed gives an empty last line its height.
  return [...pieces, text.slice(end) + "\n"];
}

class Editor {
  constructor(listing, label, { onEdit, onRun }) {
    this.code = listing.querySelector("code");
    this.box = element("textarea", { value: this.code.textContent, spellcheck: false, rows: 1 });
    for (const aid of ["autocapitalize", "autocomplete", "autocorrect"]) this.box.setAttribute(aid, "off");
    this.box.setAttribute("aria-label", label);
    this.box.oninput = () => {
      this.colour();
      onEdit();
    };

    // Tab is left alone, so that it always leads out of the box.
    this.box.onkeydown = event => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      if (event.shiftKey || event.ctrlKey || event.metaKey) onRun();
      else this.type("\n" + this.text.slice(0, this.box.selectionStart).split("\n").pop().match(/^[ \t]*/)[0]);
    };

    const frame = element("div", { className: "live-editor" });
    listing.replaceWith(frame);
    listing.setAttribute("aria-hidden", "true");
    frame.append(listing, this.box);
  }

  get text() { return this.box.value; }

  set text(text) {
    this.box.value = text;
    this.colour();
  }

  // As if by the keyboard, so that Undo takes it back.
  replace(text) {
    this.box.focus();
    this.box.select();
    this.type(text);
  }

  type(text) {
    if (document.execCommand("insertText", false, text)) return;
    this.box.setRangeText(text, this.box.selectionStart, this.box.selectionEnd, "end");
    this.box.oninput();
  }

  colour() { this.code.replaceChildren(...coloured(this.text)); }
}
