import type { Direction } from '../../model/conditions/glyph.ts';

/** One drawn mark. Its tip lies at the point, or its tail where it `leaves` the surface. */
export interface Mark {
  readonly shape: 'arrow' | 'support' | 'axis' | 'dot';
  readonly point: Direction;
  /** Of unit length. */
  readonly direction: Direction;
  readonly leaves?: boolean;
  /** Over the usual size. */
  readonly scale?: number;
}

export interface PlacedGlyphs {
  /** The diagonal of the mesh's bounds. */
  readonly size: number;
  readonly entries: readonly {
    readonly key: string;
    readonly kind: string;
    readonly marks: readonly Mark[];
  }[];
}
