import { expect, test } from 'vitest';
import { loadCatalogue } from '../../core/support/catalogues.ts';
import { compare, findMessages, readTranslations } from '../../scripts/lib/messages.js';

test('every message has one Japanese translation, with its placeholders, and none is left over', () => {
  expect(compare(findMessages(), readTranslations())).toEqual([]);
});

test('the catalogue that is loaded holds every file of translations', async () => {
  const inFiles = Object.fromEntries(readTranslations().map(({ key, text }) => [key, text]));
  expect(await loadCatalogue('ja')).toEqual(inFiles);
});
