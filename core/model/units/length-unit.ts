const LENGTH_UNITS = Object.entries({ m: 1, cm: 0.01, mm: 1e-3, µm: 1e-6, in: 0.0254, ft: 0.3048 });

/** The name of a unit of length, or else its size in metres. */
export function lengthUnitName(metresPerUnit: number): string {
  const known = LENGTH_UNITS.find(([, metres]) => Math.abs(metres / metresPerUnit - 1) < 1e-6);
  return known?.[0] ?? `${Number(metresPerUnit.toPrecision(6))} m`;
}
