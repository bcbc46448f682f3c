// Sets the page up.

function fitMap(map) {
  const card = map.parentNode;
  // Long headings stand upright where they would push the map beyond the page.
  const long = [...map.querySelectorAll("thead span")].some((heading) => heading.textContent.length > 3);
  map.classList.toggle("upright", long && !map.matches(".roomy") && card.scrollWidth > card.clientWidth);
  // A map that scrolls on screen shrinks to the width of the paper.
  const paperWidth = 640;
  map.style.width = "auto";
  map.style.setProperty("--print-zoom", Math.min(1, paperWidth / map.offsetWidth));
  map.style.width = "";
}

/** Links to the sections, where the first can push the others far down. */
function listSections() {
  const headings = [...document.querySelectorAll("main h2:not(aside *, details *)")];
  if (headings.length > 2 && document.body.scrollHeight > 2500) {
    const contents = element("nav", "", "tools");
    for (const heading of headings) {
      const link = element("button", heading.innerText.split(",")[0], "button");
      link.addEventListener("click", () => heading.scrollIntoView());
      contents.append(link);
    }
    contents.setAttribute("aria-label", "Sections");
    document.querySelector("header")?.append(contents);
  }
}

function explore(data) {
  const first = document.querySelector("#plan [data-cell], #map [data-cell]");
  if (first) {
    choose(data, Number(first.dataset.cell));
  }
  document.querySelectorAll("#plan tbody").forEach((body) => makeChoosable(data, body, "button"));
  document.querySelectorAll("#map tbody").forEach((body) => makeChoosable(data, body, "td"));
  document.querySelectorAll("#points [data-cell]").forEach((mark) => {
    mark.addEventListener("click", () => chooseAndReveal(data, Number(mark.dataset.cell)));
  });
  document.querySelectorAll(".map").forEach(fitMap);
  const redraw = data.picture ? showPicture(data) : () => {};
  document.querySelectorAll(".switch").forEach((choice) => {
    choice.hidden = false;
    choice.addEventListener("change", (event) => {
      byId("map").classList.toggle("costs", event.target.value === "costs");
      redraw();
    });
  });
}

// Paper cannot be clicked, so every group is printed open.
addEventListener("beforeprint", () => {
  document.querySelectorAll("details").forEach((group) => (group.open = true));
});
for (const table of document.querySelectorAll(".list")) {
  if (table.closest("#plan") || table.tBodies[0].rows.length > 10) {
    makeSearchable(table);
  }
}
if (byId("data")) {
  explore(JSON.parse(byId("data").textContent));
}
listSections();
