// Conveniences on top of pages that work without scripts.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

/** The HTML of a part of a page. Throws when the server sent anything else, such as the sign-in page. */
async function fetchPart(url, options) {
  const response = await fetch(url, { redirect: "error", ...options });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}

// Ticking rows: "select all", a count, and buttons that need a selection.
for (const form of all("form[data-selection]")) {
  const boxes = all("input[name=proposal]", form);
  const master = form.querySelector("[data-select-all]");
  const show = () => {
    const count = boxes.filter((box) => box.checked).length;
    master.checked = count > 0 && count === boxes.length;
    master.indeterminate = count > 0 && count < boxes.length;
    form.querySelector("[data-selected]").textContent = count ? `${count} selected` : "Tick rows to act on several";
    form.querySelector(".bar").classList.toggle("active", count > 0);
    all("[data-needs-selection]", form).forEach((control) => (control.disabled = count === 0));
  };
  master.hidden = boxes.length === 0;
  master.addEventListener("input", () => boxes.forEach((box) => (box.checked = master.checked)));
  form.addEventListener("change", show);
  show();
}

// The extra cost and broken terms of edited quantities, while the planner types.
for (const form of all("form[data-review]")) {
  const target = document.getElementById("review");
  let timer;
  let latest = 0;
  const review = async () => {
    const mine = ++latest;
    const body = new URLSearchParams(new FormData(form));
    const html = await fetchPart(form.dataset.review, { method: "POST", body }).catch(() => null);
    if (mine !== latest) return;
    if (html === null) {
      target.textContent = "The cost of this change could not be worked out just now. Your quantities are still here.";
      return;
    }
    target.innerHTML = html;
    for (const figure of all("[data-for]", target)) {
      // A line on another page has no cell here.
      document.getElementById(figure.dataset.for)?.replaceChildren(figure.textContent);
    }
  };
  form.addEventListener("input", (event) => {
    if (!event.target.matches(".amount")) return;
    clearTimeout(timer);
    timer = setTimeout(review, 250);
  });
}

for (const button of all("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

// Figures that differ from the saved ones are marked.
document.addEventListener("input", (event) => {
  const shown = event.target.form?.elements.namedItem(`shown.${event.target.name}`);
  if (shown) event.target.classList.toggle("unsaved", event.target.value !== shown.value);
});

// An upload that the server would refuse is stopped before it is sent.
for (const form of all("form[data-most-bytes]")) {
  form.addEventListener("change", () => {
    const inputs = all("input[type=file]", form);
    const bytes = inputs.reduce((sum, input) => [...input.files].reduce((more, file) => more + file.size, sum), 0);
    inputs[0].setCustomValidity(bytes > Number(form.dataset.mostBytes) ? form.dataset.tooLarge : "");
  });
}

// A job's progress bar. The page reloads when the job ends, unless that would lose what was typed.
for (const bar of all("progress[data-progress]")) {
  const poll = async () => {
    const job = await fetchPart(bar.dataset.progress).then(JSON.parse, () => ({ running: false }));
    const typing = all("main input[name=reason], main input[type=file]").some((field) => field.value !== field.defaultValue);
    if (!job.running && typing) return void (bar.value = 1);
    if (!job.running) return location.replace(location.pathname + location.search);
    bar.value = job.fraction;
    setTimeout(poll, 700);
  };
  poll();
}

// A second click on a slow form must not send it twice. Downloads leave the page in place, so they are exempt.
document.addEventListener("submit", (event) => {
  const form = event.target;
  const question = event.submitter?.dataset.confirm;
  if (form.hasAttribute("aria-busy") || (question && !confirm(question))) return event.preventDefault();
  if (form.method !== "post" || event.submitter?.hasAttribute("data-download")) return;
  form.setAttribute("aria-busy", "true");
  all("[data-while-busy]", form).forEach((note) => (note.hidden = false));
});
window.addEventListener("pageshow", () => {
  all("form[aria-busy]").forEach((form) => form.removeAttribute("aria-busy"));
  all("[data-while-busy]").forEach((note) => (note.hidden = true));
});

document.addEventListener("keydown", (event) => {
  // Enter would press the form's first button, which in these forms is not what the field is for.
  if (event.key === "Enter" && event.target.matches("[data-no-enter]")) event.preventDefault();
  const search = document.getElementById("find-item");
  if (event.key === "/" && search && !event.target.matches("input:not([type=number]), textarea, select")) {
    event.preventDefault();
    search.select();
  }
});

// A link to a proposal's notes opens their fold.
if (location.hash === "#checks") all("#checks details").forEach((fold) => (fold.open = true));
