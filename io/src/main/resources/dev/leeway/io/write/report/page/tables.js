"use strict";
// Searching, sorting and folding for the lists. Text from the data only ever goes into textContent.

const byId = (id) => document.getElementById(id);

function element(tag, text, className = "") {
  const made = document.createElement(tag);
  made.textContent = text;
  made.className = className;
  return made;
}

/** The number that an entry such as "at most 61", "tie" or "over 5" sorts by. */
function numberIn(text) {
  if (text === "tie") {
    return 0;
  }
  const found = text.replaceAll(",", "").match(/-?\d+(\.\d+)?(e-?\d+)?/);
  return !found || text.startsWith("over") ? Infinity : Number(found[0]);
}

function sortBy(heading, lines) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  [...heading.parentNode.cells].forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const numeric = heading.classList.contains("number");
  const texts = lines.map((line) => line.cells[heading.cellIndex].textContent);
  const keys = new Map(lines.map((line, at) => [line, numeric ? numberIn(texts[at]) : texts[at]]));
  const compare = numeric ? (a, b) => (a > b) - (a < b) : new Intl.Collator("en", { numeric: true }).compare;
  lines.sort((a, b) => sign * compare(keys.get(a), keys.get(b)));
}

/** Adds a search box and sorting to a list, and folds a long one until all of it is asked for. */
function makeSearchable(table) {
  const LONGEST_UNFOLDED = 60;
  const FOLDED_LINES = 25;
  const card = table.parentNode;
  const lines = [...table.tBodies[0].rows];
  const search = element("input", "");
  const found = element("span", "", "quiet");
  const more = element("button", "", "button more");
  let unfolded = false;

  /** The lines that have all the words, first those in which a label is just that. */
  function matching(wanted) {
    const names = (line) =>
      [...line.querySelectorAll("th, .label, .prose")].flatMap((cell) => cell.textContent.toLowerCase().split(", "));
    const exact = lines.filter((line) => names(line).includes(wanted));
    const words = wanted.split(/\s+/);
    const has = (line) => words.every((word) => [...line.cells].some((cell) => cell.textContent.toLowerCase().includes(word)));
    return [...new Set([...exact, ...lines.filter(has)])];
  }

  function show() {
    const wanted = search.value.trim().toLowerCase();
    const kept = wanted ? matching(wanted) : lines;
    const long = kept.length > LONGEST_UNFOLDED;
    kept.forEach((line, at) => line.classList.toggle("folded", long && !unfolded && at >= FOLDED_LINES));
    table.tBodies[0].replaceChildren(...kept);
    found.textContent = wanted ? `${kept.length.toLocaleString("en")} of ${lines.length.toLocaleString("en")} lines` : "";
    more.hidden = !long;
    more.textContent = unfolded ? `Show only ${FOLDED_LINES} lines` : `Show all ${kept.length.toLocaleString("en")} lines`;
    table.dispatchEvent(new Event("rearranged"));
  }

  search.type = "search";
  search.placeholder = "Search";
  search.setAttribute("aria-label", "Search the table below");
  search.addEventListener("input", show);
  found.setAttribute("aria-live", "polite");
  more.addEventListener("click", () => {
    unfolded = !unfolded;
    show();
    card.scrollIntoView({ block: "nearest" });
  });
  if (!card.previousElementSibling?.matches(".tools")) {
    card.before(element("div", "", "tools"));
  }
  card.previousElementSibling.prepend(search, found);
  card.after(more);
  for (const heading of table.querySelectorAll("thead th:not(:empty)")) {
    const button = element("button", heading.textContent);
    heading.replaceChildren(button);
    button.addEventListener("click", () => {
      sortBy(heading, lines);
      show();
    });
  }
  show();
}
