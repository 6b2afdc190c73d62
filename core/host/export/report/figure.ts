// A picture as SVG: the drawn skin as an image, under marks and a legend that stay sharp in print.
import { encode } from 'fast-png';
import { html } from 'hono/html';
import { type Vec3, vec3At } from '../../../geometry/vec3.ts';
import type { Mark } from '../../api/glyphs.ts';
import { BAND_COLOURS, type Picture } from '../picture/draw-skin.ts';
import { type Content, type Markup, rounded } from './markup.ts';

const LEGEND_WIDTH = 230;
const BAND_HEIGHT = 36;
const ARROW_LENGTH = 70;
const SUPPORT_LENGTH = 22;
/** A mark at the mean of a curved face's nodes lies a little beneath it. */
const BURIED_PIXELS = 8;
const AXES = [
  { name: 'X', direction: [1, 0, 0], colour: '#c9403c' },
  { name: 'Y', direction: [0, 1, 0], colour: '#2f8547' },
  { name: 'Z', direction: [0, 0, 1], colour: '#2f73c2' },
] as const;

function triad({ camera }: Picture): Markup {
  const axes = AXES.map(({ name, direction, colour }) => {
    const [x, y] = camera.turn(direction);
    return html`<path
        d="M0 0L${(50 * x).toFixed(1)} ${(50 * y).toFixed(1)}"
        stroke="${colour}"
        stroke-width="3"
      />
      <text x="${(68 * x).toFixed(1)}" y="${(68 * y + 9).toFixed(1)}" fill="${colour}">${name}</text>`;
  });
  return html`<g transform="translate(90 ${camera.height - 85})" text-anchor="middle">${axes}</g>`;
}

/** Along +x, and so many pixels long as seen. */
function outlineOfMark({ shape, leaves }: Mark, length: number): string {
  const tip = leaves ? length : 0;
  if (shape === 'support') return `M0 0l${-length} -7v14z`;
  if (shape === 'axis') return `M${-5 * length} 0h${10 * length}`;
  return `M${tip - length} 0H${tip}l-15 -5v10l15 -5`;
}

/** Those behind the model are faint. */
export function conditionMark({ camera, raster }: Picture, mark: Mark, colour: string): Markup {
  const at = camera.place(mark.point);
  const [x, y] = camera.turn(mark.direction);
  const size = (mark.shape === 'support' ? SUPPORT_LENGTH : ARROW_LENGTH) * (mark.scale ?? 1);
  const length = Math.round(size * Math.hypot(x, y));
  const angle = ((Math.atan2(y, x) * 180) / Math.PI).toFixed(1);
  const isDot = mark.shape === 'dot' || length < 5;
  return html`<path
    transform="translate(${at[0].toFixed(1)} ${at[1].toFixed(1)}) rotate(${angle})"
    d="${isDot ? 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0' : outlineOfMark(mark, length)}"
    fill="${colour}"
    stroke="${colour}"
    stroke-width="2.5"
    opacity="${raster.hides(at, BURIED_PIXELS) && !mark.scale ? 0.35 : 1}"
  />`;
}

export function pointMark({ camera }: Picture, point: Vec3, text: string): Markup {
  const [x, y] = vec3At(camera.place(point).map(Math.round));
  return html`<circle cx="${x}" cy="${y}" r="10" fill="#d92b3a" stroke="#fff" stroke-width="4" />
    <text class="halo" x="${x}" y="${y - 22}" text-anchor="middle">${text}</text>`;
}

export function legend({ camera }: Picture, low: number, high: number): Markup {
  const bands = BAND_COLOURS.length;
  const boxes = BAND_COLOURS.toReversed().map(
    (colour, k) => html`<rect y="${k * BAND_HEIGHT}" width="34" height="${BAND_HEIGHT}" fill="${colour}" />`,
  );
  const ticks = Array.from({ length: bands + 1 }, (_, k) => {
    const value = (1 - k / bands) * high + (k / bands) * low;
    return html`<text x="46" y="${k * BAND_HEIGHT + 9}">${rounded(value, 4)}</text>`;
  });
  const top = (camera.height - bands * BAND_HEIGHT) / 2;
  return html`<g transform="translate(${camera.width} ${top})">${boxes}${ticks}</g>`;
}

export function figure(picture: Picture, title: string, marks: Content, remarks: Content): Markup {
  const { width, height, pixels } = picture.raster;
  const png = Buffer.from(encode({ width, height, data: pixels, channels: 3 })).toString('base64');
  return html`<figure>
    <figcaption>${title}</figcaption>
    <svg viewBox="0 0 ${width + LEGEND_WIDTH} ${height}" role="img" aria-label="${title}">
      <image width="${width}" height="${height}" href="data:image/png;base64,${png}" />
      ${triad(picture)}${marks}
    </svg>
    ${remarks}
  </figure>`;
}
