import type { Page } from '@playwright/test';

/** Presses a button of the open Export dialog, and saves what is downloaded in `folder`, under its own name. */
export async function download(page: Page, button: string, folder: string) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name: button }).click(),
  ]);
  const path = `${folder}/${file.suggestedFilename()}`;
  await file.saveAs(path);
  return path;
}
