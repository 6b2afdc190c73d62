/** Kana, kanji, Hangul and full-width forms, which take two columns of a terminal. */
const WIDE = /[\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]/g;

export function displayWidth(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

export function padToWidth(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}

export function cutToWidth(text: string, width: number): string {
  let kept = text.slice(0, width);
  while (displayWidth(kept) > width) kept = kept.slice(0, -1);
  return kept;
}
