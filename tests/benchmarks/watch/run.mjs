// Times the live page in Chromium, and follows its memory. For Linux, after 'dotnet build', whose Playwright it uses.
//
// node tests/benchmarks/watch/run.mjs PATH/TO/INSTALLED/designpipe [speed|fields|edits]
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { chromium } from "../../DesignPipeline.Tests/bin/Debug/net10.0/.playwright/package/index.mjs";

const [tool, only] = [path.resolve(process.argv[2]), process.argv[3]];
const work = fs.mkdtempSync(path.join(os.tmpdir(), "designpipe-watch-"));
const place = { cwd: work, env: { ...process.env, DESIGNPIPE_CACHE: path.join(work, "cache") } };
const browser = await chromium.launch({
  executablePath: process.env.DESIGNPIPE_CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim(),
  args: ["--disable-background-networking"],
});

const share = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(part * (values.length - 1))].toFixed(0);

async function watch(args, use) {
  const child = spawn(tool, ["watch", ...args], { ...place, stdio: ["ignore", "pipe", "ignore"] });
  try {
    const [address] = await once(child.stdout, "data");
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(String(address).trim());
    await page.waitForSelector("#result[aria-busy=false] #report section");
    await use(page, () => megabytes(child.pid));
    await page.close();
  } finally {
    child.kill();
    await once(child, "exit");
  }
}

/** The resident memory of a process and all below it. */
function megabytes(pid) {
  const below = spawnSync("pgrep", ["-P", pid]).stdout.toString().split("\n").filter(Boolean);
  const own = /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
  return below.reduce((sum, each) => sum + megabytes(each), own / 1024);
}

/** Milliseconds from a new breadth until the frame with its report has been painted, and until that with its hull. */
const change = (page, step) => page.evaluate(async (step) => {
  const painted = (id) => new Promise((done) => {
    const part = document.getElementById(id);
    const look = () =>
      part.ariaBusy !== "true" && (watcher.disconnect(), requestAnimationFrame(() => setTimeout(done)));
    const watcher = new MutationObserver(look);
    watcher.observe(part, { attributeFilter: ["aria-busy"] });
    look();
  });
  await painted("hull");
  const field = document.getElementById("field breadth");
  window.savedBreadth ??= field.valueAsNumber;
  const start = performance.now();
  field.value = (savedBreadth * (1 + step / 1000)).toFixed(4);
  field.dispatchEvent(new Event("input"));
  await painted("result");
  const report = performance.now() - start;
  if (!document.querySelector("#report mark") || document.querySelector(".stale")) throw new Error("Nothing moved.");
  await painted("hull");
  return [report, performance.now() - start];
}, step);

async function speed(...args) {
  await watch(args, async (page) => {
    const times = [];
    for (let i = 0; i < 21; i++) times.push(await change(page, 10 + 2 * i));
    const [first, ...reports] = times.map(([report]) => report);
    const hull = await page.isVisible("#hull") ? `, hull ${share(times.map(([, hull]) => hull), 0.5)} ms` : "";
    console.log(`${args.join(" ")}: median ${share(reports, 0.5)} ms, 90 % within ${share(reports, 0.9)}, `
      + `first ${first.toFixed(0)}${hull}`);
    if (args.length < 2) return;

    const runs = [1, 2, 3].map(() => {
      const start = performance.now();
      spawnSync(tool, ["run", ...args, "--report", "report.html"], place);
      return performance.now() - start;
    });
    console.log(`  'run --report' as a process: ${share(runs, 0.5)} ms, `
      + `${(share(runs, 0.5) / share(reports, 0.5)).toFixed(1)} times that`);
  });
}

async function fields() {
  await watch(["compare-weights", "black-sea-seiner"], async (page, memory) => {
    const devtools = await page.context().newCDPSession(page);
    for (let i = 1; i <= 1000; i++) {
      await change(page, 10 + i / 10);
      if (i % 250 !== 0 && i !== 100) continue;
      await devtools.send("HeapProfiler.collectGarbage");
      const { nodes } = await devtools.send("Memory.getDOMCounters");
      console.log(`after ${i} changes: ${memory().toFixed(0)} MB, ${nodes} nodes in the page`);
    }
  });
}

async function edits() {
  const write = (i) =>
    fs.writeFileSync(path.join(work, "study.csx"), `Report.Note("Edit ${i}."); Report.Add(Compare(SteelWeight));`);
  write(0);
  await watch(["study.csx", "black-sea-seiner"], async (page, memory) => {
    const [times, sizes] = [[], []];
    for (let i = 1; i <= 100; i++) {
      const start = performance.now();
      write(i);
      await page.waitForFunction((text) => document.getElementById("report").textContent.includes(text), `Edit ${i}.`);
      times.push(performance.now() - start);
      sizes.push(memory());
    }
    console.log(`edits: median ${share(times, 0.5)} ms, longest ${share(times, 1)} ms`);
    console.log(`  most memory in the first 50: ${share(sizes.slice(0, 50), 1)} MB, `
      + `in the last 50: ${share(sizes.slice(50), 1)} MB`);
  });
}

try {
  if (!only || only === "speed") {
    await speed("compare-weights", "black-sea-seiner");
    await speed("assess", "invented-potter");
    await speed("assess", "invented-trawler");
    await speed("assess", "invented-23m");
  }
  if (!only || only === "fields") await fields();
  if (!only || only === "edits") await edits();
} finally {
  await browser.close();
  fs.rmSync(work, { recursive: true });
}
