// The displacement and the stress: their extremes, and their pictures.
import { type Vec3, vec3At } from '../../../geometry/vec3.ts';
import { indexOfId } from '../../../mesh/groups.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import { interpolate, locateCentre } from '../../../mesh/sampling/locate.ts';
import type { ResultField } from '../../../model/results.ts';
import { LENGTH } from '../../../model/units/dimensions.ts';
import { unitLabel } from '../../../model/units/labels.ts';
import { t } from '../../../support/i18n.ts';
import type { Extreme, SurfaceValues } from '../../api/surface.ts';
import { componentsOf } from '../../folder/components.ts';
import { scalarsOf, vectorsOf } from '../../folder/results/frames.ts';
import { sampleOnSurface } from '../../folder/sample.ts';
import type { Viewpoint } from '../picture/camera.ts';
import { drawSkin, skinOf } from '../picture/draw-skin.ts';
import { type Subject, unitOfComponent, withUnit } from '../subject.ts';
import { figure, legend, pointMark } from './figure.ts';
import { type Content, coordinates, type Markup, note, rounded, table } from './markup.ts';

/** The largest displacement is drawn as about this share of the model's size. */
const DRAWN_SHARE = 0.08;

interface Measure {
  readonly title: string;
  readonly field: ResultField;
  readonly component: string;
  readonly isDrawn?: boolean;
}

function measuresOf(fields: readonly ResultField[]): Measure[] {
  /** A shell has a field for each face and layer, which an ending tells apart. */
  const named = (stem: string, component: string, title: string): Measure[] =>
    fields
      .filter((field) => field.name.startsWith(stem) && componentsOf(field).has(component))
      .map((field) => ({ field, component, title: `${title} ${field.name.slice(stem.length)}`.trimEnd() }));
  const stresses = (component: string, title: string): Measure[] =>
    [
      named('NodalSTRESS', component, title),
      component === 'mises' ? named('NodalMISES', 'value', title) : [],
      named('ElementalSTRESS', component, title),
      component === 'mises' ? named('ElementalMISES', 'value', title) : [],
    ].find((found) => found.length > 0) ?? [];
  const drawn = (measure: Measure): Measure => ({ ...measure, isDrawn: true });
  return [
    ...named('DISPLACEMENT', 'magnitude', t`Displacement`).map(drawn),
    ...['X', 'Y', 'Z'].flatMap((axis) =>
      named('DISPLACEMENT', axis.toLowerCase(), t`Displacement in ${axis}`),
    ),
    ...stresses('mises', t`Mises stress`).map(drawn),
    ...stresses('principal1', t`Largest principal stress`),
    ...stresses('principal3', t`Smallest principal stress`),
  ];
}

function positionOf(mesh: Mesh, positions: Float64Array, { location }: SurfaceValues, { id }: Extreme): Vec3 {
  if (location === 'node') return vec3At(positions, 3 * indexOfId(mesh.nodeIds, id));
  return vec3At(interpolate(locateCentre(mesh, indexOfId(mesh.elementIds, id)), positions, 3));
}

/** The nodes' places, with the displacement enlarged by a round factor until it can be seen. */
function deformed(
  { mesh, frame }: Subject,
  skinPoints: Float64Array,
): { positions: Float64Array; scale: number } {
  const field = frame.fields.find(({ name }) => name === 'DISPLACEMENT');
  const largest = field ? scalarsOf(field, 'magnitude').reduce((most, u) => Math.max(most, u || 0), 0) : 0;
  if (!field || largest === 0) return { positions: mesh.coordinates, scale: 1 };
  const { min, max } = boundsOf(skinPoints);
  const fitting = (DRAWN_SHARE * Math.hypot(...max.map((end, axis) => end - min[axis]))) / largest;
  const scale = Number(('EIGENVALUE' in frame.globals ? fitting : Math.max(1, fitting)).toPrecision(2));
  const moves = vectorsOf(field);
  return { positions: mesh.coordinates.map((x, k) => x + scale * (moves[k] || 0)), scale };
}

export function peaksAndPictures(
  subject: Subject,
  viewpoint: Viewpoint,
): { peaks: Content; pictures: Markup[] } {
  const { mesh, frame, system } = subject;
  const skin = skinOf(mesh);
  const { positions, scale } = deformed(subject, skin.surface.points);
  const sampled = measuresOf(frame.fields).map(({ title, field, component, isDrawn }) => ({
    title: withUnit(title, unitOfComponent(subject, field, component)),
    contour: sampleOnSurface(mesh, skin.surface, field.location, scalarsOf(field, component)),
    isDrawn,
  }));

  const rows = sampled.map(({ title, contour }) => [
    title,
    ...[contour.max, contour.min].flatMap((extreme) => {
      const place = coordinates(positionOf(mesh, mesh.coordinates, contour, extreme));
      const { id, value } = extreme;
      return [
        rounded(value),
        contour.location === 'node' ? t`node ${id} ${place}` : t`element ${id} ${place}`,
      ];
    }),
  ]);
  const where = withUnit(t`Place`, system ? unitLabel(LENGTH, system) : '');
  const pictures = sampled
    .filter(({ isDrawn }) => isDrawn)
    .map(({ title, contour }) => {
      const picture = drawSkin(skin, positions, viewpoint, contour);
      const peak = positionOf(mesh, positions, contour, contour.max);
      const marks = [
        legend(picture, contour.min.value, contour.max.value),
        pointMark(picture, peak, t`Max ${rounded(contour.max.value)}`),
      ];
      const remark = t`Deformation × ${rounded(scale)}. The marked maximum may lie inside or behind the part.`;
      return figure(picture, title, marks, note(remark));
    });
  return { peaks: table([t`Quantity`, t`Maximum`, where, t`Minimum`, where], rows, [1, 3]), pictures };
}
