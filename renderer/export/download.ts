/** Long enough for the browser to have taken hold of the data. */
const RELEASE_MILLISECONDS = 60_000;

/** A browser saves it as a download, and Electron asks where it should go. */
export function offerFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}
