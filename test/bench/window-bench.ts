// Times a million tetrahedra from the launch of `kumiki` to their picture, beside `kumiki info` on the same file.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Page } from '@playwright/test';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { installedPath } from '../../core/support/installation.ts';
import config from '../../playwright.config.ts';
import { writeBoxDeck } from '../helpers/box-deck.ts';

/** Six tetrahedra to a cell. */
const CELLS = [56, 55, 55] as const;
const MOST_RATIO = 3;
const MOST_STALL_SECONDS = 0.5;
const REPEATS = 3;
const KUMIKI = installedPath('bin/kumiki.js');

const secondsSince = (start: number) => (performance.now() - start) / 1000;

function timeInfo(meshFile: string) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [KUMIKI, 'info', meshFile], { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return secondsSince(start);
}

/** Runs in the page: a timer that comes late shows how long a click would have waited. */
function watchStalls() {
  let last = performance.now();
  globalThis.longestStall = 0;
  setInterval(() => {
    globalThis.longestStall = Math.max(globalThis.longestStall, performance.now() - last);
    last = performance.now();
  }, 10);
}

/** Runs in the page: ends once the frame with the mesh in it has been drawn to its last pixel. */
async function picture() {
  const view = () => globalThis.document.querySelector('[data-triangles]:not([data-triangles="0"]) canvas');
  while (!view()) await new Promise((resume) => setTimeout(resume, 10));
  const graphics = view().getContext('webgl2');
  const drawn = graphics.fenceSync(graphics.SYNC_GPU_COMMANDS_COMPLETE, 0);
  graphics.flush();
  do await new Promise((resume) => setTimeout(resume, 10));
  while (graphics.getSyncParameter(drawn, graphics.SYNC_STATUS) !== graphics.SIGNALED);
  return globalThis.longestStall / 1000;
}

/** The browser is already open, as a user's is. */
async function timeWindow(page: Page, folder: string, data: string) {
  await page.addInitScript(watchStalls);
  const start = performance.now();
  const kumiki = spawn(process.execPath, [KUMIKI, folder, '--no-open'], {
    env: { ...process.env, KUMIKI_DATA: data },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(kumiki, 'close');
  const deadline = setTimeout(() => page.close(), 120_000);
  try {
    const [address] = await Promise.race([once(createInterface(kumiki.stdout), 'line'), ended]);
    await page.goto(address, { waitUntil: 'commit' });
    const stall = await page.evaluate(picture);
    return { seconds: secondsSince(start), stall };
  } finally {
    clearTimeout(deadline);
    await page.close();
    kumiki.kill();
    await ended;
  }
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function benchWindow() {
  const scratch = mkdtempSync(join(tmpdir(), 'kumiki-bench-'));
  const browser = await chromium.launch(config.use?.launchOptions);
  try {
    const mesh = boxMesh(341, [100, 100, 100], CELLS);
    const folder = writeBoxDeck(join(scratch, 'box'), mesh);
    const runs = [];
    for (let run = 0; run < REPEATS; run++) {
      const page = await browser.newPage({ viewport: config.use?.viewport });
      const info = timeInfo(join(folder, 'box.msh'));
      runs.push({ info, ...(await timeWindow(page, folder, join(scratch, 'data'))) });
    }
    const [info, seconds, stall] = ['info', 'seconds', 'stall'].map((key) =>
      median(runs.map((run) => run[key])),
    );
    const verdict = (isMet: boolean) => (isMet ? 'met' : 'MISSED');
    const [isQuick, answers] = [seconds <= MOST_RATIO * info, stall <= MOST_STALL_SECONDS];
    console.log(
      `\n${mesh.elementIds.length} tetrahedra in the window, drawn in software; medians of ${REPEATS}`,
    );
    console.log(`  kumiki info    ${info.toFixed(2)} s`);
    console.log(
      `  on screen      ${seconds.toFixed(2)} s, ${(seconds / info).toFixed(1)} times; at most ${MOST_RATIO}: ${verdict(isQuick)}`,
    );
    console.log(
      `  longest stall  ${stall.toFixed(2)} s; at most ${MOST_STALL_SECONDS} s: ${verdict(answers)}`,
    );
    if (!isQuick || !answers) process.exitCode = 1;
  } finally {
    await browser.close();
    rmSync(scratch, { recursive: true });
  }
}
