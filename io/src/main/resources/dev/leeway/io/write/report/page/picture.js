// The picture of a matrix that is too large for a table: a dot for each cell, with axes.

const showsCosts = () => byId("map").classList.contains("costs");

/** The shade of a cell's cost or margin, whichever is shown, from the letter that HeatMap wrote. */
function shadeAt(picture, at) {
  const both = picture.letters.charCodeAt(at) - "A".charCodeAt(0);
  return showsCosts() ? Math.floor(both / 8) : both % 8;
}

function paint(canvas, picture) {
  const rows = picture.rows.length;
  const columns = picture.columns.length;
  // About 1600 dots across and 1400 down; a cell is at least two dots high, and never a tall sliver.
  const wide = Math.max(1, Math.round(1600 / columns));
  const high = Math.max(2, Math.min(Math.max(wide, 12), Math.round(1400 / rows)));
  canvas.width = wide * columns;
  canvas.height = high * rows;
  const pen = canvas.getContext("2d");
  const colour = (name) => getComputedStyle(canvas).getPropertyValue(name);
  const fills = [0, 1, 2, 3, 4, 5, 6, 7].map((shade) => colour(`--${showsCosts() ? "c" : "s"}${shade}`));
  for (let at = 0; at < picture.letters.length; at++) {
    const fill = fills[shadeAt(picture, at)];
    if (fill) {
      pen.fillStyle = fill;
      pen.fillRect(wide * (at % columns), high * Math.floor(at / columns), wide, high);
    }
  }
  const [width, height] = [Math.max(wide, 9), Math.max(high, wide > 12 ? 3 : 9)];
  for (const [name, rim] of [["--card", 2], ["--plan", 0]]) {
    pen.fillStyle = colour(name);
    for (const at of picture.plan) {
      const x = wide * ((at % columns) + 0.5) - width / 2;
      const y = high * (Math.floor(at / columns) + 0.5) - height / 2;
      pen.fillRect(x - rim, y - rim, width + 2 * rim, height + 2 * rim);
    }
  }
}

/** Labels at most so many evenly spaced lines, and returns the step between them. */
function labelAxis(axis, labels, edge, most) {
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((each) => each * most >= labels.length) ?? 2000;
  const ticks = [];
  for (let line = step - 1; line < labels.length; line += step) {
    const tick = element("span", labels[line]);
    tick.style[edge] = `${(100 * (line + 0.5)) / labels.length}%`;
    ticks.push(tick);
  }
  axis.replaceChildren(...ticks);
  return step;
}

function drawAxes(canvas, picture) {
  const longest = (labels) => Math.min(14, Math.max(...labels.map((label) => label.length)));
  byId("row-axis").style.setProperty("--widest", `${longest(picture.rows) + 2}ch`);
  const box = canvas.getBoundingClientRect();
  labelAxis(byId("row-axis"), picture.rows, "top", Math.max(1, box.height / 22));
  const step = labelAxis(byId("column-axis"), picture.columns, "left", box.width / (8 * longest(picture.columns) + 10));
  byId("column-axis").style.setProperty("--room", `${(100 * step) / picture.columns.length}%`);
}

/** Draws the picture, and returns a function that draws it again. */
function showPicture(data) {
  const canvas = document.querySelector("canvas");
  const picture = data.picture;
  const pointedAt = (event) => {
    const box = canvas.getBoundingClientRect();
    const line = (offset, size, labels) => Math.max(0, Math.min(labels.length - 1, Math.floor((offset / size) * labels.length)));
    return [line(event.clientY - box.top, box.height, picture.rows), line(event.clientX - box.left, box.width, picture.columns)];
  };
  canvas.addEventListener("mousemove", (event) => {
    const [row, column] = pointedAt(event);
    const letter = shadeAt(picture, row * picture.columns.length + column);
    const shade = document.querySelector(`#map .legend .${showsCosts() ? "c" : "s"}${letter}`);
    const value = shade ? `: ${showsCosts() ? data.noun : "margin"} ${shade.parentNode.textContent}` : "";
    byId("pointed").textContent = `${picture.rows[row]} with ${picture.columns[column]}${value}`;
  });
  canvas.addEventListener("click", (event) => {
    const [row, column] = pointedAt(event);
    const distances = data.cells.map((cell) => Math.hypot(cell[0] - row, cell[1] - column));
    if (distances.length > 0) {
      chooseAndReveal(data, distances.indexOf(Math.min(...distances)));
    }
  });
  const redraw = () => {
    paint(canvas, picture);
    drawAxes(canvas, picture);
  };
  redraw();
  addEventListener("resize", () => drawAxes(canvas, picture));
  matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", redraw);
  return redraw;
}
