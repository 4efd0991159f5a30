// The playground's examples, and links that carry a text. A link only ever fills the box.
function setUpPlayground(cell) {
  const marker = "#code=";
  const examples = document.querySelector(".examples");
  examples.hidden = false;
  for (const example of examples.children) example.onclick = () => cell.editor.replace(example.value);

  function readLink() {
    if (!location.hash.startsWith(marker)) return;
    cell.editor.text = new URLSearchParams(location.hash.slice(1)).get("code");
    cell.refresh(words.fromLink);
  }

  async function copyLink() {
    history.replaceState(null, "", marker + encodeURIComponent(cell.editor.text));
    try {
      await navigator.clipboard.writeText(location.href);
      cell.refresh(words.copied);
    } catch {
      cell.refresh(words.inAddressBar);
    }
  }

  // After an edit, a reload must bring back the edit and not the link's text.
  cell.editor.box.addEventListener("input", () => location.hash && history.replaceState(null, "", location.pathname));
  addEventListener("hashchange", readLink);
  readLink();
  cell.status.before(button(words.copyLink, copyLink), button(words.download, () => download(cell.status)));
}
