// A real `kumiki` for each test, with a data folder of its own, and the steps that journeys share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test as base, expect, type Page } from '@playwright/test';
import { type Client, createClient } from '../../core/host/api/client.ts';

export { expect };

interface Workbench {
  /** A temporary folder for the test's decks. */
  scratch: string;
  /** For what the controls cannot do, such as finding the solver's process. */
  client: Client;
  /** Kills the host, and opens the window of a new one with the same data folder. */
  crashAndRelaunch(): Promise<void>;
}

async function launch(scratch: string) {
  const kumiki = spawn(process.execPath, [join(import.meta.dirname, '../../bin/kumiki.js'), '--no-open'], {
    env: { ...process.env, KUMIKI_DATA: join(scratch, 'data') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let said = '';
  kumiki.stderr.on('data', (text) => (said += text));
  const ended = once(kumiki, 'close');
  const [address] = await Promise.race([once(createInterface(kumiki.stdout), 'line'), ended]);
  expect(String(address), said).toMatch(/^http:/);

  const { origin, hash } = new URL(address);
  return { kumiki, ended, address, client: createClient(origin, hash.replace('#token=', ''), () => 'en') };
}

export const test = base.extend<{ workbench: Workbench }>({
  workbench: [
    async ({ page }, use) => {
      const scratch = mkdtempSync(join(tmpdir(), 'kumiki-e2e-'));
      let launched = await launch(scratch);

      const pageErrors: string[] = [];
      page.on('pageerror', (error) => pageErrors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()));
      await page.goto(launched.address);
      const workbench: Workbench = {
        scratch,
        client: launched.client,
        async crashAndRelaunch() {
          expect(pageErrors).toEqual([]);
          launched.kumiki.kill('SIGKILL');
          await launched.ended;
          await page.goto('about:blank');
          // The browser has reported the broken connection.
          pageErrors.length = 0;
          launched = await launch(scratch);
          workbench.client = launched.client;
          await page.goto(launched.address);
        },
      };
      await use(workbench);

      const errorsWhileUp = [...pageErrors];
      launched.kumiki.kill();
      await launched.ended;
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
      expect(errorsWhileUp).toEqual([]);
    },
    { auto: true },
  ],
});

export function toolbarButton(page: Page, name: string) {
  return page.getByRole('banner').getByRole('button', { name, exact: true });
}

export function runStatus(page: Page) {
  return page.getByRole('banner').getByRole('status');
}

export async function openFolder(page: Page, path: string) {
  await toolbarButton(page, 'Open folder').click();
  await page.getByLabel('Path').fill(path);
  await page.getByRole('button', { name: 'Open this folder' }).click();
  await expect(page.getByRole('log')).toContainText('Opened');
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function selectNode(page: Page, label: string) {
  await page.getByRole('navigation').getByText(label, { exact: true }).click();
}

/** Picks an option of a `ChoiceField`. */
export async function choose(page: Page, field: string, option: string) {
  await page.getByRole('group', { name: field, exact: true }).locator('.n-select').click();
  await page.locator('.n-base-select-option:visible').getByText(option, { exact: true }).click();
  await expect(page.locator('.n-base-select-option:visible')).toHaveCount(0);
}

/** The ends of the legend, once it bears this title. */
export async function legendRange(page: Page, title: RegExp) {
  const legend = page.getByRole('figure', { name: 'Legend' });
  await expect(legend).toContainText(title);
  const ticks = (await legend.getByRole('listitem').allTextContents()).map(Number);
  return { max: ticks[0], min: ticks[ticks.length - 1] };
}

/** The shares of the view that the canvas paints at all, and in the two ends of the viridis map. */
export async function paintedShares(page: Page) {
  const canvas = page.getByRole('region', { name: '3D view' }).locator('canvas');
  const style = '.viewport { background: #fff !important } .viewport > :not(:first-child) { display: none }';
  const picture = await canvas.screenshot({ style });
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    if (!context) throw new Error('no 2D context');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const shares = { model: 0, purple: 0, yellow: 0 };
    for (let k = 0; k < data.length; k += 4) {
      const [red, green, blue] = data.subarray(k, k + 3);
      if (red + green + blue < 720) shares.model += 4 / data.length;
      if (red > green + 20 && blue > green + 20) shares.purple += 4 / data.length;
      if (red > blue + 80 && green > blue + 80) shares.yellow += 4 / data.length;
    }
    return shares;
  }, picture.toString('base64'));
}
