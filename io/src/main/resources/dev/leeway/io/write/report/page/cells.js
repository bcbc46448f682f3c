// Choosing a cell of an analysis, and showing its interval and its chain of swaps.

/** Unpacks a cell as CellDetails wrote it. An end that is unbounded is the empty text. */
function cellNumbered(data, number) {
  const [row, column, ...rest] = data.cells[number];
  const texts = rest.slice(0, 9).map((at) => data.texts[at]);
  const [status, name, verdict, cost, lower, upper, margin, threshold, change] = texts;
  const steps = [];
  for (let at = 10; at < rest.length; at += 3) {
    steps.push({ words: data.texts[rest[at]], change: data.texts[rest[at + 1]], target: rest[at + 2] });
  }
  return { row, column, status, name, verdict, cost, lower, upper, margin, threshold, change, steps, stepsLeftOut: rest[9] };
}

/** The places of the ends and the cost, in percent. A gap grows with the margin, but always fits. */
function placesOnLine(cell, typicalMargin) {
  if (cell.lower && cell.upper) {
    const share = (cell.cost - cell.lower) / (cell.upper - cell.lower);
    return Number.isNaN(share) ? [50, 50, 50] : [27, 27 + 46 * share, 73];
  }
  const gap = 50 / (1 + typicalMargin / Number(cell.margin));
  if (cell.upper) {
    return [0, 70 - gap, 70];
  }
  return cell.lower ? [30, 30 + gap, 100] : [0, 50, 100];
}

function drawLine(data, cell) {
  const line = byId("line");
  const places = placesOnLine(cell, data.typicalMargin);
  line.hidden = cell.margin.startsWith("over");
  line.classList.toggle("open-below", !cell.lower);
  line.classList.toggle("open-above", !cell.upper);
  ["lower", "cost", "upper"].forEach((name, at) => line.style.setProperty(`--${name}`, `${places[at]}%`));
  line.setAttribute("aria-label", `The ${data.noun} is now ${cell.cost}. ${cell.verdict}`);
  byId("line-cost").firstChild.textContent = `now ${cell.cost}`;
  byId("line-lower").firstChild.textContent = cell.lower;
  byId("line-upper").firstChild.textContent = cell.upper;
}

function listSteps(data, cell) {
  byId("beyond").hidden = !cell.threshold;
  byId("beyond-heading").textContent = cell.threshold;
  document.querySelectorAll("[data-step]").forEach((old) => delete old.dataset.step);
  const items = cell.steps.map((step, at) => {
    const item = document.createElement("li");
    item.append(element("span", step.words), " ", element("span", step.change));
    item.dataset.step = at + 1;
    document.querySelector(`td[data-cell="${step.target}"]`)?.setAttribute("data-step", at + 1);
    return item;
  });
  byId("steps").replaceChildren(...items);
  let missing = "";
  if (cell.stepsLeftOut === undefined) {
    missing = "This page leaves out this chain of swaps; leeway explain gives it.";
  } else if (cell.stepsLeftOut > 0) {
    missing = `And ${cell.stepsLeftOut} more; leeway explain gives the whole chain.`;
  }
  byId("steps-missing").textContent = missing;
  byId("steps-sum").firstChild.textContent = `Change in the total at present ${data.noun}s`;
  byId("steps-sum").lastChild.textContent = cell.change;
}

function choose(data, number) {
  const cell = cellNumbered(data, number);
  document.querySelectorAll(".chosen").forEach((old) => {
    old.classList.remove("chosen");
    old.removeAttribute("aria-current");
  });
  document.querySelectorAll(`[data-cell="${number}"]`).forEach((chosen) => {
    chosen.classList.add("chosen");
    chosen.setAttribute("aria-current", "true");
  });
  byId("detail-status").textContent = `${cell.status} · margin ${cell.margin}`;
  byId("detail-name").textContent = cell.name;
  byId("detail-verdict").textContent = cell.verdict;
  drawLine(data, cell);
  listSteps(data, cell);
  byId("detail").hidden = false;
  if (data.picture) {
    byId("ring").style.left = `${(100 * (cell.column + 0.5)) / data.picture.columns.length}%`;
    byId("ring").style.top = `${(100 * (cell.row + 0.5)) / data.picture.rows.length}%`;
  }
}

/** On a narrow screen the details lie below the tables, where a tap would change them unseen. */
function chooseAndReveal(data, number) {
  choose(data, number);
  if (getComputedStyle(byId("detail")).position !== "sticky") {
    byId("detail").scrollIntoView({ block: "nearest" });
  }
}

/** Makes a table's body one tab stop, within which the arrow keys choose among the targets. */
function makeChoosable(data, body, targets) {
  const holder = (target) => target.closest("[data-cell]");
  const shownLines = () =>
    [...body.querySelectorAll("tr:not(.folded)")].map((line) => [...line.querySelectorAll(targets)]);
  let current = null;

  function makeCurrent(target) {
    current?.setAttribute("tabindex", -1);
    current = target;
    current?.setAttribute("tabindex", 0);
  }

  function keepInView() {
    const all = shownLines().flat();
    makeCurrent(all.find((target) => holder(target)?.classList.contains("chosen")) ?? all[0]);
  }

  body.querySelectorAll(targets).forEach((target) => (target.tabIndex = -1));
  keepInView();
  body.parentNode.addEventListener("rearranged", keepInView);
  body.addEventListener("focusin", (event) => {
    makeCurrent(event.target);
    if (holder(event.target)) {
      choose(data, Number(holder(event.target).dataset.cell));
    }
  });
  body.addEventListener("click", (event) => {
    const clicked = holder(event.target);
    if (clicked) {
      (clicked.querySelector("button") ?? clicked).focus();
      chooseAndReveal(data, Number(clicked.dataset.cell));
    }
  });
  body.addEventListener("keydown", (event) => {
    const lines = shownLines();
    const row = lines.findIndex((line) => line.includes(current));
    const column = lines[row].indexOf(current);
    const vertical = event.ctrlKey || lines[row].length === 1;
    const goal = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - 10, column],
      PageDown: [row + 10, column],
      Home: [vertical ? 0 : row, 0],
      End: [vertical ? Infinity : row, Infinity],
    }[event.key];
    if (goal && !event.altKey && !event.metaKey) {
      const within = (list, index) => list[Math.max(0, Math.min(list.length - 1, index))];
      within(within(lines, goal[0]), goal[1]).focus();
      event.preventDefault();
    }
  });
}
