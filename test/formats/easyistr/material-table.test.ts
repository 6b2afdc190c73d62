import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readMaterialTable } from '../../../core/formats/easyistr/read-material-table.ts';
import { materialTableText } from '../../../core/formats/easyistr/write-material-table.ts';
import { SI, UNIT_SYSTEMS, unitSystemNamed } from '../../../core/model/units/systems.ts';
import { listener } from '../../helpers/scratch-library.ts';

const TABLE = `ton_mm_s,youngs,poisson,density,linearexp,thermal_conductivity,specific_heat
unit,MPa,,ton/mm³,1/K,mW/mm.K,mJ/ton.K
軟鋼,205000,0.3,0.00000000785,1.17E-05,51.5,470000000
Quartz,87000,,2.65E-09,0,,
`;
const STEEL = {
  youngsModulus: 205e9,
  poissonRatio: 0.3,
  density: 7850,
  expansion: 11.7e-6,
  conductivity: 51.5,
  specificHeat: 470,
};
const ENTRIES = [
  { name: '軟鋼', values: STEEL },
  { name: 'Quartz', values: { youngsModulus: 87e9, density: 2650, expansion: 0 } },
];
const EUROPEAN = TABLE.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2');

function read(content, { file = 'table.csv', ...options } = {}) {
  const { messages, reporter } = listener();
  const { entries } = readMaterialTable(Buffer.from(content), file, reporter, options);
  return { messages, entries: entries.map(({ name, values }) => ({ name, values })) };
}

test.each(
  Object.entries({
    plain: TABLE,
    'a mark and CRLF': `\ufeff${TABLE.replaceAll('\n', '\r\n')}`,
    Shift_JIS: iconv.encode(TABLE, 'shift_jis'),
    'UTF-16 with tabs': iconv.encode(TABLE.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    'semicolons and decimal commas': EUROPEAN,
    'separators of thousands': EUROPEAN.replace('205000', '205.000').replace('87000', '87\u00a0000'),
    'sep=': `sep=;\n${EUROPEAN}`,
    'quoted decimal commas': EUROPEAN.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ','),
    'trailing empty cells': `${TABLE.replaceAll('\n', ',,\n')},,,,,,,,\n`,
    'omitted empty cells': TABLE.replace('0,,\n', '0\n'),
    'full-width digits': TABLE.replace('205000', '２０５０００'),
    'a translated row of units': TABLE.replace('unit', '単位'),
    'the names last': TABLE.replace(/^([^,\n]+),(.*)$/gm, '$2,$1'),
    'no row of units': TABLE.replace(/unit.*\n/, ''),
  }),
)('a table is read with %s', (_, content) => {
  const { entries, messages } = read(content);
  expect(entries).toEqual(ENTRIES);
  expect(messages.filter((message) => !message.includes('is read as'))).toEqual([]);
});

test('a Western code page is told from Shift_JIS, or asked for', () => {
  const western = (text) => iconv.encode(text.replace('軟鋼', 'Träger'), 'windows-1252');
  expect(read(western(EUROPEAN)).entries[0]).toEqual({ name: 'Träger', values: STEEL });
  const doubtful = western(EUROPEAN.replace('³', '3'));
  expect(() => read(doubtful)).toThrow(/table.csv:3: .*"Träger".*--encoding/);
  expect(read(doubtful, { encoding: 'windows-1252' }).entries[0].name).toBe('Träger');
});

test('the name of the file or the caller gives the system that the first cell does not', () => {
  const unnamed = TABLE.replace('ton_mm_s', '');
  expect(read(unnamed, { file: 'mat.ton_mm_s.csv' }).entries).toEqual(ENTRIES);
  expect(read(unnamed, { system: unitSystemNamed('ton_mm_s') }).entries).toEqual(ENTRIES);
});

test.each([
  [TABLE, { file: 'mat.csv' }, /:1: the first cell says ton_mm_s, but the file's name stands for kg_m_s/],
  [TABLE, { system: SI }, /:1: .* kg_m_s was asked for/],
  [TABLE.replace('ton_mm_s', 'name'), {}, /:1: .*not a known unit system/],
  [TABLE.replace('ton_mm_s', 'oz_ft_h'), { file: 'mat.csv' }, /:1: .*not a known unit system/],
  [TABLE.replace('MPa', 'GPa'), {}, /:2: the unit GPa is not the MPa/],
  [TABLE.replace('0.3', '0,3'), {}, /:3: 470000000 stands under no heading/],
  [TABLE.replace('0.3', '0.5'), {}, /:3: material 軟鋼: Poisson ratio is 0.5/],
  [TABLE.replace('87000', 'n/a'), {}, /:4: "n\/a" is not a number/],
  [TABLE.replace('Quartz', '"Quartz'), {}, /:4: a quoted cell/],
  [TABLE.slice(0, TABLE.indexOf('E-09')), {}, /:4: the file ends in the middle/],
  [TABLE.replace('poisson', 'youngs'), {}, /:1: the column youngs is there twice/],
  [EUROPEAN.replace('2,65', '2.65'), {}, /:3: 0,3 has a decimal comma, but 2.65E-09 in line 4/],
  ['kg_m_s;density\nSteel;7.850\n', {}, /:2: 7.850 may have .* write 7850 or 7.8500/],
  ['', {}, /no line has the headings/],
])('fault %# is refused with its line', (content, options, message) => {
  expect(() => read(content, options)).toThrow(message);
});

test('what is left out is said', () => {
  const { entries, messages } = read('Our steels\nkg_m_s,youngs,price\nMetals,,\nA,2e11,4\n');
  expect(entries).toEqual([{ name: 'A', values: { youngsModulus: 2e11 } }]);
  expect(messages.join('\n')).toMatch(/above the headings.*\n.*price.*\n.*Metals has no values/);
});

test.each(['=1+1', '+A', '-A', '@SUM(A1)', "'=A"])('the name %s is written as text', (name) => {
  const text = materialTableText([{ name, values: { density: 1 } }], SI);
  expect(text.split('\r\n')[2]).toBe(`'${name},,,1,,,`);
  expect(read(text).entries[0].name).toBe(name);
});

test('any names and values come back, through every system', () => {
  const name = fc
    .string({ unit: fc.constantFrom(...'=+-@\'",; a1鋼'), minLength: 1 })
    .filter((text) => text === text.trim());
  const size = fc.double({ min: 1e-6, max: 1e12, noNaN: true });
  const values = fc.record(
    { youngsModulus: size, density: size, specificHeat: size },
    { requiredKeys: ['density'] },
  );
  const entries = fc.array(fc.record({ name, values }), { maxLength: 4 });
  const property = fc.property(entries, fc.constantFrom(...UNIT_SYSTEMS), (given, system) => {
    const back = read(materialTableText(given, system));
    expect(back.messages).toEqual([]);
    expect(back.entries.map((entry) => entry.name)).toEqual(given.map((entry) => entry.name));
    for (const [index, entry] of given.entries()) {
      expect(Object.keys(back.entries[index].values)).toEqual(Object.keys(entry.values));
      for (const key in entry.values)
        expect(back.entries[index].values[key] / entry.values[key]).toBeCloseTo(1, 13);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
