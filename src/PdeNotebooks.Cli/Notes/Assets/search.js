/* Searches the sections that search-index.js lists. What is typed or found goes into the page only as text. */
(function () {
  "use strict";
  if (!window.pdenbSections) return;
  const form = document.getElementById("search"), book = document.getElementById("book");
  const box = form.querySelector("input"), status = form.querySelector("[role=status]"), list = form.querySelector("ol");
  const before = 60, excerptLength = 200;

  /* Drops case and accents, and keeps each letter in its place, so that a match can be marked in the original. */
  function plain(text) {
    return text.replace(/[^\0-\x7f]/g, letter => /[‐-—−]/.test(letter) ? "-" : letter.normalize("NFD")[0]).toLowerCase();
  }

  const sections = window.pdenbSections.map(section =>
    ({ ...section, plainLesson: plain(section.lesson), plainHeading: plain(section.heading || section.lesson), plainText: plain(section.text) }));

  /* Zero unless the section has every word. A heading counts for more than the text. */
  function score(section, words) {
    const scores = words.map(word =>
      10 * section.plainHeading.includes(word) + 2 * section.plainLesson.includes(word) + Math.min(5, section.plainText.split(word).length - 1));
    return scores.includes(0) ? 0 : scores.reduce((sum, one) => sum + one, 10 * section.plainText.includes(words.join(" ")));
  }

  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  function firstMatch(plainText, words) {
    return words.map(word => ({ at: plainText.indexOf(word), length: word.length }))
      .filter(match => match.at >= 0).sort((a, b) => a.at - b.at || b.length - a.length)[0];
  }

  function marked(text, words) {
    const match = firstMatch(plain(text), words);
    if (!match) return [text];
    const end = match.at + match.length;
    return [text.slice(0, match.at), element("mark", text.slice(match.at, end)), ...marked(text.slice(end), words)];
  }

  /* Whole words around the first match. */
  function excerpt(section, words) {
    const text = section.text, match = firstMatch(section.plainText, words);
    const start = match && match.at > before ? text.lastIndexOf(" ", match.at - before) + 1 : 0;
    const end = text.indexOf(" ", start + excerptLength);
    return (start ? "… " : "") + (end < 0 ? text.slice(start) : text.slice(start, end) + " …");
  }

  function result(section, words) {
    const link = element("a", section.heading ? `${section.lesson} › ${section.heading}` : section.lesson);
    link.href = section.url;
    const phrase = words.join(" "), shown = section.plainText.includes(phrase) ? [phrase] : words;
    return element("li", link, element("p", ...marked(excerpt(section, shown), shown)));
  }

  function search() {
    const words = plain(box.value.normalize()).split(/\s+/).filter(Boolean);
    const found = words.length === 0 ? [] : sections.map(section => ({ section, score: score(section, words) }))
      .filter(hit => hit.score > 0).sort((a, b) => b.score - a.score);
    list.replaceChildren(...found.map(hit => result(hit.section, words)));
    status.textContent = words.length === 0 ? "" : found.length ? `${status.dataset.some} ${found.length}` : status.dataset.none;
    book.hidden = words.length > 0;
  }

  box.addEventListener("input", search);
  form.addEventListener("submit", event => {
    event.preventDefault();
    list.querySelector("a")?.focus();
  });
  /* Going back to the index brings back what was typed, just after the page shows. */
  addEventListener("pageshow", () => setTimeout(search));
  form.hidden = false;
})();
