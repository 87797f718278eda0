// The hull afloat beside its GZ curve. Every equilibrium comes from the engine: this only draws.
import { $, ask, element, latest } from "./server.js";
import { drawScene } from "./scene.js";
import { drawCurve, heelAt } from "./curve.js";

const Turns = { ArrowLeft: [10, 0], ArrowRight: [-10, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] };

export class Hull {
  #scene = null;
  #eye = { bearing: -125, height: 18 };
  #isDue = false;
  #load = latest(
    () => ask(`hull/${Math.max(0, $("#condition").selectedIndex)}`),
    (scene) => this.#show(scene),
    (reason) => this.#show(null, reason),
  );

  constructor() {
    $("#condition").onchange = () => this.refresh(true);
    $("#heel").oninput = () => this.#draw();
    for (const button of document.querySelectorAll("[data-view]")) {
      button.onclick = () => {
        [this.#eye.bearing, this.#eye.height] = button.dataset.view.split(",").map(Number);
        this.#draw();
      };
    }

    $("#scene").onkeydown = (event) => {
      if (!Turns[event.key]) return;
      event.preventDefault();
      this.#turn(...Turns[event.key]);
    };
    onDrag($("#scene"), (event) => this.#turn(-event.movementX / 2, event.movementY / 2));
    onDrag($("#curve"), (event) => {
      $("#heel").value = heelAt($("#curve"), event);
      this.#draw();
    });
  }

  refresh(hasHull) {
    $("#hull").hidden = !hasHull;
    $("#hull").ariaBusy = hasHull;
    if (hasHull) this.#load();
  }

  #turn(bearing, height) {
    this.#eye.bearing += bearing;
    this.#eye.height = Math.max(-85, Math.min(85, this.#eye.height + height));
    this.#draw();
  }

  #show(scene, reason) {
    this.#scene = scene;
    const names = scene?.conditions ?? [];
    const canHeel = scene?.poses.length > 1;
    if (scene && String(names) !== String([...$("#condition").options].map((option) => option.textContent))) {
      $("#condition").replaceChildren(...names.map((name) => element("option", {}, name)));
      $("#condition").selectedIndex = scene.chosen;
    }

    $("#choice").hidden = names.length === 0;
    $("#heeling").hidden = !canHeel;
    $("#curve").toggleAttribute("hidden", !canHeel);
    $("#scene").toggleAttribute("hidden", !scene);
    const loading = canHeel
      ? [`${scene.displacement.toFixed(1)} t, KG ${scene.gravity[2].toFixed(3)} m, GM ${scene.gm.toFixed(3)} m.`,
        "GZ and GM allow for free surfaces; G is drawn with the liquids level.",
        scene.floodingAngle === null ? "No flooding angle ends the curve."
          : "The dashed curve is as if she were watertight."]
      : [];
    $("#hull-notes").textContent = scene ? [...loading, ...scene.notes].join(" ") : reason;
    this.#draw();
  }

  #draw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      $("#hull").ariaBusy = false;
      const scene = this.#scene;
      if (!scene) return;

      const pose = scene.poses[$("#heel").valueAsNumber] ?? scene.poses[0];
      drawScene($("#scene"), scene, pose, this.#eye);
      if (scene.poses.length < 2) return;

      drawCurve($("#curve"), scene, pose);
      const isFlooded = scene.floodingAngle !== null && pose.heel > scene.floodingAngle;
      const trim = Math.abs(pose.trim) < 0.05 ? "no trim"
        : `trim ${Math.abs(pose.trim).toFixed(1)}° ${pose.trim > 0 ? "forward" : "aft"}`;
      $("#pose").textContent = $("#heel").ariaValueText =
        `${pose.heel}° to ${scene.isToStarboard ? "starboard" : "port"}: `
        + (isFlooded ? "she has flooded" : `GZ ${(Math.round(1000 * pose.gz) / 1000 + 0).toFixed(3)} m, ${trim}`);
    });
  }
}

function onDrag(svg, move) {
  svg.onpointerdown = (event) => {
    svg.setPointerCapture(event.pointerId);
    move(event);
  };
  svg.onpointermove = (event) => svg.hasPointerCapture(event.pointerId) && move(event);
}
