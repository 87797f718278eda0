// Draws a GZ curve with the point at which the hull is heeled.

const [Left, Right, Top, Bottom] = [46, 328, 24, 308];

const x = (heel) => Left + (heel / 90) * (Right - Left);

export function heelAt(svg, { clientX, clientY }) {
  const point = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM().inverse());
  return Math.round((90 * (point.x - Left)) / (Right - Left));
}

export function drawCurve(svg, { poses, floodingAngle, deckEdgeAngle }, pose) {
  const arms = poses.map(({ gz }) => gz);
  const [least, most] = [Math.min(0, ...arms), Math.max(0.05, ...arms)];
  const power = 10 ** Math.floor(Math.log10((most - least) / 6));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((size) => (most - least) / size <= 6);
  const [first, last] = [Math.floor(least / step + 1e-6), Math.ceil(most / step)];
  const y = (arm) => Bottom - ((arm / step - first) / (last - first)) * (Bottom - Top);

  let drawn = `<text x="4" y="13">GZ (m)</text>`
    + `<text x="${(Left + Right) / 2}" y="345" text-anchor="middle">Heel (°)</text>`;
  for (let i = first; i <= last; i++) {
    drawn += `<path d="M${Left},${y(i * step)}H${Right}" stroke="${i === 0 ? "#1b1f24" : "#dde2e8"}"/>`
      + `<text x="${Left - 6}" y="${y(i * step) + 4}" text-anchor="end">${+(i * step).toFixed(4)}</text>`;
  }
  for (let heel = 0; heel <= 90; heel += 15) {
    drawn += `<path d="M${x(heel)},${Top}V${Bottom}" stroke="#dde2e8"/>`
      + `<text x="${x(heel)}" y="${Bottom + 18}" text-anchor="middle">${heel}</text>`;
  }
  for (const [heel, name, colour] of [[deckEdgeAngle, "deck edge", "#5c6570"], [floodingAngle, "floods", "#b3151b"]]) {
    if (heel === null || heel >= 90) continue;
    drawn += `<path d="M${x(heel)},${Top}V${Bottom}" stroke="${colour}" stroke-dasharray="2 3"/>`
      + `<text transform="translate(${x(heel) + 13},${Bottom - 4}) rotate(-90)" fill="${colour}">`
      + `${name} ${heel.toFixed(1)}°</text>`;
  }

  // Past the flooding angle it is only what a watertight hull would have.
  const line = (some) => some.map(({ heel, gz }) => `${x(heel)},${y(gz)}`).join(" ");
  const end = floodingAngle ?? 90;
  svg.innerHTML = drawn
    + `<polyline points="${line(poses)}" fill="none" stroke="#8b949e" stroke-dasharray="4 4"/>`
    + `<polyline points="${line(poses.filter(({ heel }) => heel <= end))}"`
    + ` fill="none" stroke="#0b5394" stroke-width="2.5"/>`
    + `<circle cx="${x(pose.heel)}" cy="${y(pose.gz)}" r="6" fill="${pose.heel > end ? "#8b949e" : "#e08a00"}"`
    + ` stroke="#fff" stroke-width="2"/>`;
}
