export const SI_PREFIXES: Readonly<Partial<Record<string, number>>> = {
  '': 1,
  KILO: 1e3,
  DECI: 0.1,
  CENTI: 0.01,
  MILLI: 1e-3,
  MICRO: 1e-6,
  NANO: 1e-9,
};

/** The instances that mention a unit, by their names, without blanks. */
function unitInstances(bytes: Buffer): Map<string, string> {
  const instances = new Map<string, string>();
  for (let at = bytes.indexOf('_UNIT'); at >= 0;) {
    const end = bytes.indexOf(';', at);
    if (end < 0) break;
    const text = bytes.toString('latin1', bytes.lastIndexOf(';', at) + 1, end).replace(/\s+/g, '');
    const name = /(#\d+)=/.exec(text)?.[1];
    if (name) instances.set(name, text);
    at = bytes.indexOf('_UNIT', end);
  }
  return instances;
}

/** A unit is the metre with a prefix, or a multiple of another unit, as the inch is. */
function metresIn(instances: Map<string, string>, name: string, depth = 0): number {
  const unit = instances.get(name) ?? '';
  if (depth > 4 || !unit.includes('LENGTH_UNIT(')) return NaN;
  const metric = /SI_UNIT\((?:\$|\.(\w+)\.),\.METRE\.\)/.exec(unit);
  if (metric) return SI_PREFIXES[metric.at(1) ?? ''] ?? NaN;
  const measure = instances.get(/CONVERSION_BASED_UNIT\('[^']*',(#\d+)\)/.exec(unit)?.[1] ?? '') ?? '';
  const multiple = /MEASURE_WITH_UNIT\((?:\w+\()?([\d.Ee+-]+)\)?,(#\d+)\)/.exec(measure);
  return multiple ? Number(multiple[1]) * metresIn(instances, multiple[2], depth + 1) : NaN;
}

/** The distinct length units of a STEP file's geometric contexts, in metres. */
export function stepLengthUnits(bytes: Buffer): number[] {
  const instances = unitInstances(bytes);
  const units = [...instances.values()]
    .flatMap((text) => /GLOBAL_UNIT_ASSIGNED_CONTEXT\([^#]*([#\d,]+)/.exec(text)?.[1].split(',') ?? [])
    .map((name) => Number(metresIn(instances, name).toPrecision(12)));
  return [...new Set(units.filter((metres) => metres > 0))];
}

/** Flag, name and size in metres. Flag 3 leaves it to the name. */
const IGES_UNITS: readonly (readonly [number, string, number])[] = [
  [1, 'IN', 0.0254],
  [1, 'INCH', 0.0254],
  [2, 'MM', 1e-3],
  [4, 'FT', 0.3048],
  [5, 'MI', 1609.344],
  [6, 'M', 1],
  [7, 'KM', 1e3],
  [8, 'MIL', 2.54e-5],
  [9, 'UM', 1e-6],
  [10, 'CM', 0.01],
  [11, 'UIN', 2.54e-8],
];

/** The first parameters of the global section. A string is its length, an H, and then any characters. */
function globalParameters(bytes: Buffer, count: number): string[] {
  const lines = bytes.toString('latin1', 0, 1 << 20).split(/\r\n?|\n/);
  let rest = lines.flatMap((line) => (line[72] === 'G' ? line.slice(0, 72) : [])).join('');
  const delimiter = /^1H(.)/.exec(rest)?.[1] ?? ',';
  return Array.from({ length: count }, () => {
    const string = /^\s*(\d+)H/.exec(rest);
    const start = string?.[0].length ?? 0;
    const end = rest.indexOf(delimiter, start + Number(string?.[1] ?? 0));
    const parameter = rest.slice(start, Math.max(end, 0)).trim();
    rest = rest.slice(end + 1);
    return parameter;
  });
}

export function igesLengthUnits(bytes: Buffer): number[] {
  const [flag, name] = globalParameters(bytes, 15).slice(13);
  const unit =
    IGES_UNITS.find((entry) => entry[0] === Number(flag)) ??
    IGES_UNITS.find((entry) => entry[1] === name.toUpperCase());
  return unit ? [unit[2]] : [];
}
