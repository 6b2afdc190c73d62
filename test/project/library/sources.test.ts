import { expect, test } from 'vitest';
import { readBuiltInMaterials } from '../../../core/project/library/built-in.ts';
import { inLanguage } from '../../../core/support/language.ts';

const numbersIn = (text) => text.match(/\d+(\.\d+)?/g)?.toSorted();

test('every built-in source is in Japanese too, with the same numbers', async () => {
  const english = readBuiltInMaterials();
  const japanese = await inLanguage('ja', async () => readBuiltInMaterials());
  expect(japanese.length).toBeGreaterThanOrEqual(40);
  japanese.forEach(({ name, source }, k) => {
    expect(source, name).not.toMatch(/[a-z]{3}/);
    expect(numbersIn(source), name).toEqual(numbersIn(english[k].source));
  });
});
