import { interpolateViridis } from 'd3-scale-chromatic';
import type { Mesh } from '../../../mesh/mesh.ts';
import { outlineOf } from '../../../mesh/sampling/outline.ts';
import type { Surface, SurfaceValues } from '../../api/surface.ts';
import { atPoints, surfaceOf } from '../../folder/surface.ts';
import { Camera, type Viewpoint } from './camera.ts';
import { colourAt, type Pen, Raster } from './raster.ts';

/** Flat bands can be told apart on paper, and matched with the legend. From the lowest value up. */
export const BAND_COLOURS = Array.from({ length: 12 }, (_, band) => interpolateViridis(band / 11));

const BANDS = Buffer.from(BAND_COLOURS.join('').replaceAll('#', ''), 'hex');
const PLAIN = Uint8Array.of(196, 212, 228);
const INK = [20, 28, 36];
const MESH_PEN: Pen = { colour: INK, opacity: 0.3, thickness: 1 };
const OUTLINE_PEN: Pen = { colour: INK, opacity: 0.8, thickness: 2 };
/** More edges than this would hide the colours. */
const MOST_EDGES = 40_000;
/** A range this narrow beside its values is rounding, and is drawn in one colour. */
const UNIFORM = 1e-7;

export interface Skin {
  readonly surface: Surface;
  /** Pairs of nodes. */
  readonly outline: Int32Array;
}

export interface Picture {
  readonly camera: Camera;
  readonly raster: Raster;
}

/** Of the whole mesh, whatever the window hides. */
export function skinOf(mesh: Mesh): Skin {
  return { surface: surfaceOf(mesh), outline: outlineOf(mesh) };
}

function sharesOf({ values, min, max }: SurfaceValues): Float64Array {
  const range = max.value - min.value;
  const isUniform = range <= UNIFORM * Math.abs(max.value);
  return values.map((value) => (isUniform ? 0.5 : (value - min.value) / range));
}

/** With the nodes at `positions`, plain or with a contour. */
export function drawSkin(
  { surface, outline }: Skin,
  positions: Float64Array,
  viewpoint: Viewpoint,
  contour?: SurfaceValues,
): Picture {
  const { triangles, lines, edges } = surface;
  const inModel = atPoints(surface.pointNodes, positions, 3);
  const camera = new Camera(viewpoint, inModel);
  const raster = new Raster(camera.width, camera.height);
  const points = camera.placeAll(inModel);
  const palette = contour ? BANDS : PLAIN;
  const shares = contour && sharesOf(contour);
  const shareAt = (point: number, cell: number): number =>
    shares?.[contour?.location === 'node' ? point : cell] ?? 0;

  const corners = new Int32Array(3);
  const cornerShares = new Float64Array(3);
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    for (let a = 0; a < 3; a++) {
      corners[a] = triangles[3 * triangle + a];
      cornerShares[a] = shareAt(corners[a], lines.length / 2 + triangle);
    }
    raster.triangle(points, corners, cornerShares, palette);
  }
  for (let k = 0; k < lines.length; k += 2) {
    const share = (shareAt(lines[k], k / 2) + shareAt(lines[k + 1], k / 2)) / 2;
    const colour = palette.subarray(colourAt(share, palette.length / 3));
    raster.line(points, lines[k], lines[k + 1], { colour, opacity: 1, thickness: 9 });
  }
  if (edges.length <= 2 * MOST_EDGES)
    for (let k = 0; k < edges.length; k += 2) raster.line(points, edges[k], edges[k + 1], MESH_PEN);
  const creases = camera.placeAll(atPoints(outline, positions, 3));
  for (let k = 0; k < outline.length; k += 2) raster.line(creases, k, k + 1, OUTLINE_PEN);
  return { camera, raster };
}
