"use strict";
(() => {
  const byId = (id) => document.getElementById(id);

  // Paper cannot be clicked, so every group is printed open.
  addEventListener("beforeprint", () => {
    document.querySelectorAll("details").forEach((group) => (group.open = true));
  });
  if (!byId("data")) {
    return;
  }
  const data = JSON.parse(byId("data").textContent);
  if (data.cells.length === 0) {
    return;
  }

  /** Unpacks a cell as CellDetails wrote it. The side is 1 for an upper end, -1 for a lower. */
  function cellNumbered(number) {
    const [row, column, assigned, side, ...rest] = data.cells[number];
    const [name, verdict, cost, end, margin, change] = rest.slice(0, 6).map((i) => data.texts[i]);
    const steps = [];
    for (let at = 7; at < rest.length; at += 3) {
      steps.push({ words: data.texts[rest[at]], change: data.texts[rest[at + 1]], target: rest[at + 2] });
    }
    const stepsLeftOut = rest[6];
    return { row, column, assigned, side, name, verdict, cost, end, margin, change, steps, stepsLeftOut };
  }

  function element(tag, text) {
    const made = document.createElement(tag);
    made.textContent = text;
    return made;
  }

  /** The gap between cost and end grows with the margin, but always fits on the line. */
  function drawLine(cell) {
    const margin = Number(cell.margin);
    const gap = cell.side === 0 || margin === 0 ? 0 : 50 / (1 + data.typicalMargin / margin);
    const end = cell.side === 0 ? 100 : 50 + cell.side * 20;
    const line = byId("line");
    line.className = ["bounded-below", "unbounded", "bounded-above"][cell.side + 1];
    line.style.setProperty("--end", `${end}%`);
    line.style.setProperty("--cost", `${cell.side === 0 ? 50 : end - cell.side * gap}%`);
    line.setAttribute("aria-label", `The ${data.noun} is now ${cell.cost}. ${cell.verdict}`);
    byId("line-cost").firstChild.textContent = `now ${cell.cost}`;
    byId("line-end").firstChild.textContent = cell.end;
  }

  function listSteps(cell) {
    byId("beyond").hidden = cell.side === 0;
    byId("beyond-heading").textContent = `${cell.side > 0 ? "Above" : "Below"} ${cell.end}`;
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

  function choose(number) {
    const cell = cellNumbered(number);
    document.querySelectorAll(".chosen").forEach((old) => {
      old.classList.remove("chosen");
      old.removeAttribute("aria-current");
    });
    document.querySelectorAll(`[data-cell="${number}"]`).forEach((chosen) => {
      chosen.classList.add("chosen");
      chosen.setAttribute("aria-current", "true");
    });
    const status = cell.assigned ? "In the plan" : "Not in the plan";
    byId("detail-status").textContent = `${status} · margin ${cell.margin}`;
    byId("detail-name").textContent = cell.name;
    byId("detail-verdict").textContent = cell.verdict;
    drawLine(cell);
    listSteps(cell);
    byId("detail").hidden = false;
    if (byId("ring")) {
      byId("ring").style.left = `${(100 * (cell.column + 0.5)) / data.columns}%`;
      byId("ring").style.top = `${(100 * (cell.row + 0.5)) / data.rows}%`;
    }
  }

  /** On a narrow screen the details lie below the tables, where a tap would change them unseen. */
  function revealDetail() {
    if (getComputedStyle(byId("detail")).position !== "sticky") {
      byId("detail").scrollIntoView({ block: "nearest" });
    }
  }

  /** Makes a table one tab stop, within which the arrow keys choose. */
  function makeChoosable(table, lines) {
    const holder = (target) => target.closest("[data-cell]");
    const all = lines.flat();
    let current = all.find((target) => holder(target)?.classList.contains("chosen")) ?? all[0];
    all.forEach((target) => (target.tabIndex = target === current ? 0 : -1));

    function moveTo(target) {
      current.tabIndex = -1;
      current = target;
      current.tabIndex = 0;
      current.focus();
    }

    table.addEventListener("focusin", (event) => {
      if (all.includes(event.target) && event.target !== current) {
        moveTo(event.target);
      }
      if (holder(event.target)) {
        choose(Number(holder(event.target).dataset.cell));
      }
    });
    table.addEventListener("click", (event) => {
      const clicked = holder(event.target);
      if (clicked) {
        moveTo(clicked.querySelector("button") ?? clicked);
        choose(Number(clicked.dataset.cell));
        revealDetail();
      }
    });
    table.addEventListener("keydown", (event) => {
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
        moveTo(within(within(lines, goal[0]), goal[1]));
        event.preventDefault();
      }
    });
  }

  function drawOverview(canvas) {
    const scale = Math.max(2, Math.floor(1200 / Math.max(data.rows, data.columns)));
    canvas.width = scale * data.columns;
    canvas.height = scale * data.rows;
    const pen = canvas.getContext("2d");
    const style = getComputedStyle(canvas);
    // The palest shade is the canvas's background, which spares drawing most cells.
    for (const letter of "012346xp") {
      const colour = { p: "--plan", x: "--card" }[letter] ?? `--s${letter}`;
      const rim = letter === "p" ? Math.max(0, (6 - scale) / 2) : 0;
      pen.fillStyle = style.getPropertyValue(colour);
      for (let at = data.overview.indexOf(letter); at >= 0; at = data.overview.indexOf(letter, at + 1)) {
        const x = scale * (at % data.columns);
        const y = scale * Math.floor(at / data.columns);
        pen.fillRect(x - rim, y - rim, scale + 2 * rim, scale + 2 * rim);
      }
    }
  }

  function chooseNearest(event) {
    const box = event.target.getBoundingClientRect();
    const column = ((event.clientX - box.left) / box.width) * data.columns - 0.5;
    const row = ((event.clientY - box.top) / box.height) * data.rows - 0.5;
    const distances = data.cells.map((cell) => Math.hypot(cell[0] - row, cell[1] - column));
    choose(distances.indexOf(Math.min(...distances)));
    revealDetail();
  }

  choose(Number(document.querySelector("[data-cell]").dataset.cell));
  for (const [selector, target] of [["#plan tbody", "button"], ["#map tbody", "td"]]) {
    const body = document.querySelector(selector);
    if (body) {
      makeChoosable(body, [...body.rows].map((line) => [...line.querySelectorAll(target)]));
    }
  }
  const map = document.querySelector(".map");
  if (map) {
    // A map that scrolls on screen shrinks to the width of the paper.
    const paperWidth = 680;
    map.style.width = "auto";
    map.style.setProperty("--print-zoom", Math.min(1, paperWidth / map.offsetWidth));
    map.style.width = "";
  }
  const canvas = document.querySelector("canvas");
  if (canvas) {
    const redraw = () => drawOverview(canvas);
    redraw();
    canvas.addEventListener("click", chooseNearest);
    matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", redraw);
  }
})();
