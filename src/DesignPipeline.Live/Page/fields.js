// The fields and their sliders, and the changes that they hold.
import { $, element } from "./server.js";

export class Fields {
  changes = {};
  #rows = new Map();
  #opened = new Map(["Pipeline", "Vessel"].map((group) => [JSON.stringify([group]), true]));
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
    $("#reset").onclick = () => {
      this.take({});
      onChange();
    };
  }

  /** Lays the fields out anew. Tells whether a change has lapsed, because its file now has another value. */
  list(fields) {
    const focused = document.activeElement.id;
    const top = element("div");
    const groups = new Map();
    const groupOf = (path) => {
      if (path.length === 0) return top;
      const key = JSON.stringify(path);
      if (!groups.has(key)) {
        const group = element("details", { open: this.#opened.get(key) ?? false }, element("summary", {}, path.at(-1)));
        group.ontoggle = () => this.#opened.set(key, group.open);
        groupOf(path.slice(0, -1)).append(group);
        groups.set(key, group);
      }
      return groups.get(key);
    };

    this.#rows.clear();
    const rank = ({ path }) => (path[0] === "Pipeline" ? 0 : path[0] === "Vessel" ? 1 : 2);
    for (const field of fields.toSorted((a, b) => rank(a) - rank(b))) groupOf(field.path).append(this.#row(field));
    $("#fields").replaceChildren(...top.children);
    if (focused.startsWith("field ")) document.getElementById(focused)?.focus();

    const kept = Object.entries(this.changes).filter(([id, { saved }]) => this.#rows.get(id)?.field.saved === saved);
    const hasLapsed = kept.length < Object.keys(this.changes).length;
    this.take(Object.fromEntries(kept));
    return hasLapsed;
  }

  /** Shows changes that were made elsewhere: in another tab, or before the page was loaded. */
  take(changes) {
    this.changes = changes;
    for (const row of this.#rows.values()) this.#show(row);
  }

  #row(field) {
    const id = `field ${field.id}`;
    const isParameter = field.id.startsWith("--param");
    const box = element("div", { className: "field" },
      element("label", { htmlFor: id, title: field.remark }, field.label));
    if (field.kind === "text") {
      box.title = `To change it, start again with --param ${field.label}=…`;
      box.append(element("output", { id, className: "text" }, field.remark));
      return box;
    }

    const [min, max, step] = field.slider;
    const isFlag = field.kind === "flag";
    const name = [field.name, field.unit].filter(Boolean).join(", ");
    const input = element("input", isFlag ? { id, type: "checkbox" } : { id, type: "number", step: step ?? "any" });
    const slider = step
      && element("input", { id: `${id} slider`, type: "range", min, max, step, ariaLabel: `${name}, slider` });
    const saved = isFlag ? (field.saved ? "yes" : "no") : field.saved ?? "none";
    const undo = element("button", { ariaLabel: `${name}: back to ${saved}` }, `↺ saved: ${saved}`);
    const row = { field, box, input, slider };
    input.ariaLabel = name;
    input.oninput = () => {
      const value = isFlag ? Number(input.checked) : input.valueAsNumber;
      if (Number.isFinite(value)) this.#set(row, value, input);
      else if (field.saved === null) this.#set(row, null, input);
    };
    // A box that is left empty must not hide the number that the results are for.
    input.onblur = () => this.#show(row);
    undo.onclick = () => {
      this.#set(row, field.saved);
      input.focus();
    };
    if (slider) slider.oninput = () => this.#set(row, slider.valueAsNumber, slider);
    box.append(input, element("span", {}, field.unit), slider || element("span"), undo);
    if (isParameter && field.remark) box.append(element("small", {}, field.remark));
    this.#rows.set(field.id, row);
    return box;
  }

  #set(row, value, source) {
    const { id, saved } = row.field;
    if (value === saved) delete this.changes[id];
    else this.changes[id] = { value, saved };
    this.#show(row, source);
    this.#onChange();
  }

  #show({ field, box, input, slider }, source) {
    const value = this.changes[field.id]?.value ?? field.saved;
    if (input.type === "checkbox") input.checked = value !== 0;
    else if (input !== source) input.value = value ?? "";
    if (slider && slider !== source) slider.value = value;
    box.classList.toggle("changed", field.id in this.changes);
    $("#reset").disabled = Object.keys(this.changes).length === 0;
  }
}
