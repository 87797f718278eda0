// Shows each view that the server sends. The only HTML that is put in comes from the report's renderer.
import { $, ask, element, latest } from "./server.js";
import { Fields } from "./fields.js";
import { Hull } from "./hull.js";
import { patch } from "./patch.js";

const SlowAfterSeconds = 0.4;

let view = { asked: 1, answered: 0, problems: [] };
let isLost = false;
let busySince = performance.now();
let figure = null;

// The number of this page's last change. It is endless while that is on its way.
let awaited = 0;

const hull = new Hull();
const fields = new Fields(() => {
  awaited = Infinity;
  send();
  showStatus();
});
const send = latest(
  () => ask("changes", { method: "POST", body: JSON.stringify(fields.changes) }),
  (number) => {
    awaited = number;
    showStatus();
  },
  (reason) => {
    awaited = 0;
    showProblems("The change was not made", [reason], "");
  },
);
const loadWorking = loader(() => `working/${figure}`, $("#working > :last-child"));
const loadAnnexes = loader(() => "annexes", $("#annexes > div"));

function loader(path, place) {
  const show = (change) => {
    place.classList.remove("waiting");
    change();
  };
  const load = latest(
    () => ask(path()),
    (html) => show(() => replace(place, html)),
    (reason) => show(() => place.replaceChildren(element("p", {}, reason))),
  );
  return () => {
    place.classList.add("waiting");
    load();
  };
}

/** Keeps open what the reader has opened, and keeps the focus on its figure. */
function replace(place, html) {
  const nameOf = (details) => `${details.closest("section")?.id} ${details.firstChild.textContent}`;
  const opened = new Set([...place.querySelectorAll("details[open]")].map(nameOf));
  const focused = place.contains(document.activeElement) && document.activeElement.dataset.figure;
  place.classList.toggle("settled", place.hasChildNodes());
  patch(place, html);
  for (const details of place.querySelectorAll("details")) details.open = opened.has(nameOf(details));
  if (focused) $(`[data-figure="${focused}"]`)?.focus({ preventScroll: true });
}

function showProblems(heading, problems, remark) {
  $("#problems").hidden = problems.length === 0;
  $("#problems h2").textContent = heading;
  $("#problems ul").replaceChildren(...problems.map((problem) => element("li", {}, problem)));
  $("#problems p").textContent = remark;
}

function showStatus() {
  const isBusy = Math.max(awaited, view.asked) > view.answered;
  const isStale = view.problems.length > 0;
  if (!isBusy) busySince = performance.now();
  const seconds = (performance.now() - busySince) / 1000;
  const count = Object.keys(fields.changes).length;
  const text = isLost ? "Not connected: 'designpipe watch' has ended"
    : isBusy && seconds >= 2 ? `Working for ${Math.floor(seconds)} s. A change or a save starts again`
    : isBusy ? "Working…"
    : isStale ? (view.hasGoodResult ? "Stale: this is the last good result" : "Not complete")
    : count === 0 ? "Up to date with the saved files"
    : `Trying ${count} ${count === 1 ? "change" : "changes"}`;
  if ($("#status").textContent !== text) $("#status").textContent = text;
  $("#result").ariaBusy = isBusy;
  $("#result").classList.toggle("waiting", isBusy && seconds > SlowAfterSeconds);
  document.body.classList.toggle("stale", isStale);
  document.body.classList.toggle("lost", isLost);
  for (const button of document.querySelectorAll("[data-download]")) button.disabled = isLost || isStale || isBusy;
}

function showResult({ title, html, moved, hasHull }) {
  $("#title").textContent = document.title = title;
  replace($("#report"), html);
  $(".glance").hidden = false;
  $("#moved").classList.toggle("filled", moved !== "");
  patch($("#moved > div"), moved);
  $("#annexes").hidden = !view.hasGoodResult;
  hull.refresh(hasHull && view.hasGoodResult);
  if (figure) loadWorking();
  if ($("#annexes").open) loadAnnexes();
}

function show(next) {
  view = next;
  isLost = false;
  const differ = JSON.stringify(view.changes) !== JSON.stringify(fields.changes);
  if (differ && view.asked >= awaited) fields.take(view.changes);
  if (view.fields && fields.list(view.fields)) {
    awaited = Infinity;
    send();
  }
  if (view.result) showResult(view.result);

  const isTried = Object.keys(view.changes).length > 0;
  showProblems(
    isTried ? "A mistake in the files, or in the changes tried here" : "A mistake to mend",
    view.problems,
    view.hasGoodResult ? "What follows is stale: it is the last good result, from before this mistake." : "",
  );
  showStatus();
}

function closeWorking() {
  $("#working").hidden = true;
  $(`[data-figure="${figure}"]`)?.focus();
  figure = null;
}

async function download(kind) {
  try {
    const response = await ask(`download/${kind}`);
    const name = response.headers.get("Content-Disposition").split("filename*=UTF-8''")[1];
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: decodeURIComponent(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    showProblems("The download could not be made", [error.message], "");
  }
}

document.addEventListener("click", ({ target }) => {
  const data = target.closest("button")?.dataset ?? {};
  if (data.download) download(data.download);
  if (!data.figure) return;
  figure = data.figure;
  $("#working").hidden = false;
  $("#working").scrollTop = 0;
  $("#working").focus();
  target.scrollIntoView({ block: "nearest" });
  loadWorking();
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && figure && closeWorking());
$("#close").onclick = closeWorking;
$("#annexes").ontoggle = () => $("#annexes").open && loadAnnexes();

const events = new EventSource("events");
events.onmessage = ({ data }) => show(JSON.parse(data));
events.onerror = () => {
  isLost = true;
  showStatus();
};
setInterval(showStatus, 200);
