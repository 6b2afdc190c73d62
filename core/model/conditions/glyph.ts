export type Direction = readonly [x: number, y: number, z: number];

/** How a condition is drawn on its target. */
export type Glyph =
  /** At each member; or, `once`, at the middle of them all. */
  | { readonly shape: 'arrow' | 'support'; readonly direction: Direction; readonly once?: boolean }
  /** An arrow onto each face, or off it where the sign is negative. `face` numbers it on elements, from 1. */
  | { readonly shape: 'normal'; readonly sign: number; readonly face?: number }
  | { readonly shape: 'axis'; readonly point: Direction; readonly direction: Direction }
  | { readonly shape: 'dot' };

/** The axis of a degree of freedom, turned round where the value is negative. */
export function directionOf(dof: number, value = 1): Direction {
  const along = (axis: number): number => ((dof - 1) % 3 === axis ? Math.sign(value) : 0);
  return [along(0), along(1), along(2)];
}
