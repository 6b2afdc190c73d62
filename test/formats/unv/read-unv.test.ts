import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { byIds, readContent } from '../../helpers/mesh-files.ts';

const record = (...values) => values.map((value) => String(value).padStart(10)).join('');
const dataset = (number, ...lines) => ['    -1', `  ${number}`, ...lines, '    -1', ''].join('\n');
const real = (value) => value.toExponential(16).replace('e', 'D').padStart(25);

const POINTS = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 3],
  [0, 0, 2],
];
const NODES = dataset(2411, ...POINTS.flatMap((xyz, k) => [record(k + 1, 1, 1, 11), xyz.map(real).join('')]));
const ELEMENTS = dataset(
  2412,
  ...[record(2467, 111, 2, 1, 7, 4), record(1, 2, 3, 4)],
  ...[record(2, 41, 2, 1, 7, 3), record(1, 2, 4)],
  ...[record(3, 11, 2, 1, 7, 2), record(0, 1, 1), record(2, 3)],
  ...[record(4, 22, 2, 1, 7, 3), record(0, 1, 1), record(4, 6, 5)],
);

function group(name, ...members) {
  const lines = members.map(([kind, id]) => record(kind, id, 0, 0));
  return [record(1, 0, 0, 0, 0, 0, 0, members.length), name, ...lines];
}

test.each([2467, 2477])("Salome's boundary elements in dataset %i become groups", (number) => {
  const groups = dataset(
    number,
    ...group('荷重', [8, 2]),
    ...group('-1', [8, 3]),
    ...group('mixed', [7, 5], [8, 4]),
  );
  const units = dataset(
    164,
    '         5  mm (milli newton)         2',
    [1000, 1000, 1].map(real).join(''),
    real(273),
  );
  const text = `written by hand\n${units}${NODES}a remark\n\n${ELEMENTS}${groups}`.replaceAll('\n', '\r\n');
  const { mesh, warnings, claimedMetresPerUnit } = readContent(iconv.encode(text, 'shift_jis'));
  expect(byIds(mesh)).toEqual({
    nodes: Object.fromEntries(POINTS.map((xyz, k) => [k + 1, xyz])),
    elements: { 2467: [341, 1, 2, 3, 4], 4: [612, 4, 5, 6] },
    nodeGroups: { 荷重: [1, 2, 4], '-1': [2, 3], mixed: [5] },
    elementGroups: { mixed: [4] },
    surfaceGroups: { 荷重: [2467.2] },
  });
  expect(claimedMetresPerUnit).toBe(0.001);
  expect(warnings).toEqual([expect.stringContaining('1 others lie on no edge')]);
});

test('a listed node group is not changed by faces of its name', () => {
  const groups = dataset(2467, ...group('top', [7, 3]), ...group('top', [8, 2]));
  const { mesh, warnings } = readContent(NODES + ELEMENTS + groups);
  expect(byIds(mesh)).toMatchObject({ nodeGroups: { top: [3] }, surfaceGroups: { top: [2467.2] } });
  expect(warnings.join()).toContain('top stays as listed');
});

test('the sides of plane elements become surface groups', () => {
  const lines = [record(1, 51, 1, 1, 7, 3), record(1, 2, 3), record(2, 11, 1, 1, 7, 2), record(3, 2)];
  const { mesh } = readContent(NODES + dataset(2412, ...lines) + dataset(2467, ...group('side', [8, 2])));
  expect(byIds(mesh)).toMatchObject({ elements: { 1: [231, 1, 2, 3] }, surfaceGroups: { side: [1.2] } });
});

test('what is left out is listed', () => {
  const pyramid = dataset(2412, record(9, 312, 1, 1, 7, 5), record(1, 2, 3, 4, 5));
  const results = dataset(2414, record(-1), record(2411));
  const { warnings } = readContent(
    NODES + ELEMENTS + pyramid + results + dataset(2467, ...group('tip', [8, 9])),
  );
  expect(warnings.slice(0, 3)).toEqual([
    expect.stringMatching(/datasets are left out: 2414$/),
    expect.stringMatching(/1 elements are left out.*pyramids of 5 nodes/),
    expect.stringMatching(/tip loses 1 members/),
  ]);
});

test('a file that is cut anywhere inside a dataset is refused with its line', () => {
  const whole = NODES + ELEMENTS;
  for (let end = NODES.length + 13; end < whole.length - 1; end++)
    expect(() => readContent(whole.slice(0, end))).toThrow(/^mesh:\d+: .*cut short/);
});

test.each([
  [real(3), '3.0Q+00'.padStart(25), 'mesh:12: "3.0Q+00" is not a number'],
  [record(1, 2, 3, 4), record(1, 2, 3, 9), 'mesh:19: unknown node 9 in element 2467'],
  [record(1, 2, 3, 4), record(1, 2, 3), 'mesh:20: the line holds'],
  [record(7, 4), record(7, 2000000000), 'dataset 2412 ends in the middle of an entry'],
])('%j as %j is refused', (from, to, message) => {
  expect(() => readContent((NODES + ELEMENTS).replace(from, to))).toThrow(message);
});
