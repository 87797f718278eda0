// Draws a mesh in SVG, in parallel projection: the faces that look at the eye, from the furthest to the nearest.

const [Width, Height] = [440, 350];
const Radian = Math.PI / 180;
const Paint = { bottom: [226, 84, 62], side: [44, 92, 150], deck: [214, 202, 176], house: [244, 244, 240] };

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** From the hull's axes to the earth's, with the water at height zero, as the engine's Attitude has them. */
function floating(pose, isToStarboard) {
  const heel = (pose?.heel ?? 0) * (isToStarboard ? Radian : -Radian);
  const trim = (pose?.trim ?? 0) * Radian;
  const [sinHeel, cosHeel, sinTrim, cosTrim] = [Math.sin(heel), Math.cos(heel), Math.sin(trim), Math.cos(trim)];
  const forward = [cosTrim, sinTrim * sinHeel, sinTrim * cosHeel];
  const port = [0, cosHeel, -sinHeel];
  const up = [-sinTrim, cosTrim * sinHeel, cosTrim * cosHeel];
  return (point) => [dot(point, forward), dot(point, port), dot(point, up) - (pose?.level ?? 0)];
}

/** The part of a face above the water, or with side -1 below it. */
function clipped(face, side) {
  return face.flatMap((from, i) => {
    const to = face[(i + 1) % face.length];
    const kept = side * from[2] >= 0 ? [from] : [];
    const share = from[2] / (from[2] - to[2]);
    return from[2] * to[2] < 0 ? [...kept, from.map((value, axis) => value + share * (to[axis] - value))] : kept;
  });
}

function bounds(points) {
  const along = (axis, pick) => points.reduce((most, point) => pick(most, point[axis]), points[0][axis]);
  return [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => along(axis, pick)));
}

export function drawScene(svg, { mesh, gravity, isToStarboard }, pose, eye) {
  const [bearing, height] = [eye.bearing * Radian, eye.height * Radian];
  const toEye = [Math.cos(height) * Math.cos(bearing), Math.cos(height) * Math.sin(bearing), Math.sin(height)];
  const right = [-Math.sin(bearing), Math.cos(bearing), 0];
  const above = cross(toEye, right);
  const light = toEye.map((value, axis) => 0.66 * value + 0.6 * above[axis] - 0.45 * right[axis]);

  // The scale suits the hull at any heel, so that it does not change as she rolls.
  const place = floating(pose, isToStarboard);
  const [low, high] = bounds(mesh.points);
  const [length, breadth, depth] = minus(high, low);
  const girth = Math.hypot(breadth, depth);
  const centre = place(low.map((value, axis) => (value + high[axis]) / 2));
  const extent = (axis) => length * Math.abs(axis[0]) + girth * Math.hypot(axis[1], axis[2]) ** 2;
  const scale = 0.94 * Math.min(Width / extent(right), Height / extent(above));
  const project = (point) => {
    const from = minus(point, centre);
    return [(Width / 2 + scale * dot(from, right)).toFixed(1), (Height / 2 - scale * dot(from, above)).toFixed(1)];
  };
  const outline = (face) => `M${face.map(project).join(" ")}Z`;

  const points = mesh.points.map(place);
  const upright = minus(place([0, 0, 1]), place([0, 0, 0]));
  const houseOrder = dot(upright, toEye) > 0 ? 1 : -1;
  const faces = [];
  for (let i = 0; i < mesh.corners.length; i += 3) {
    const face = [points[mesh.corners[i]], points[mesh.corners[i + 1]], points[mesh.corners[i + 2]]];
    const area = cross(minus(face[1], face[0]), minus(face[2], face[0]));
    const isHouse = i >= 3 * mesh.hullCount;
    const normal = area.map((value) => value / Math.hypot(...area));
    if (!(dot(normal, toEye) > 1e-9) || (isHouse && dot(normal, upright) < -0.5)) continue;
    faces.push({
      face,
      paint: isHouse ? Paint.house : dot(normal, upright) > 0.8 ? Paint.deck : null,
      shade: 0.62 + Math.round(20 * Math.max(0, dot(normal, light))) / 48,
      layer: isHouse ? houseOrder : 0,
      nearness: dot(face[0], toEye) + dot(face[1], toEye) + dot(face[2], toEye),
    });
  }
  faces.sort((a, b) => a.layer - b.layer || a.nearness - b.nearness);

  const part = (side, usual) => faces.map(({ face, paint, shade }) => {
    const kept = pose ? clipped(face, side) : side > 0 ? face : [];
    const colour = `rgb(${(paint ?? usual).map((value) => Math.round(value * shade))})`;
    return kept.length < 3 ? "" : `<path d="${outline(kept)}" fill="${colour}" stroke="${colour}"/>`;
  }).join("");
  const [dry, wet] = [part(1, Paint.side), part(-1, Paint.bottom)];

  // Seen edge on, the sea is all that lies below its line.
  const horizon = Math.abs(eye.height) < 1 ? project([centre[0], centre[1], 0])[1] : 0;
  const water = pose ? `<path d="M0,${horizon}H${Width}V${Height}H0Z" fill="#8cc6ec" fill-opacity=".42"/>` : "";

  const mark = (name, point, colour, side) => {
    const [x, y] = project(place(point)).map(Number);
    return `<g stroke="#fff" paint-order="stroke" fill="${colour}" stroke-width="3" font-weight="700">`
      + `<path d="M${x},${y}v${34 * side * Math.cos(height)}" stroke="${colour}" stroke-width="1.5"/>`
      + `<circle cx="${x}" cy="${y}" r="4"/><text x="${x + 7}" y="${y + 5}">${name}</text></g>`;
  };
  const layers = eye.height > -1 ? wet + water + dry : dry + water + wet;
  svg.innerHTML = `<g stroke-width="1.1" stroke-linejoin="round">${layers}</g>`
    + (pose ? mark("B", pose.buoyancy, "#0b5394", -1) : "")
    + (gravity ? mark("G", gravity, "#1b1f24", 1) : "");
}
