import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import type { MissingFace, ModelDraft } from '../../geometry/brep/cad-model.ts';
import type { FaceDraft } from '../../geometry/brep/draft.ts';
import { naturalLoop } from '../../geometry/brep/sew.ts';
import { SplineBasis } from '../../geometry/spline-basis.ts';
import { NurbsSurface } from '../../geometry/surfaces/nurbs-surface.ts';
import { vec3At } from '../../geometry/vec3.ts';
import { UserError, type Place } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { decodeUnmarked } from '../text/encoding.ts';
import { orMissing } from './reading.ts';

export function isRevocapShape(bytes: Buffer): boolean {
  return (
    bytes.includes('\nsurface:') ||
    bytes.includes('\rsurface:') ||
    bytes.toString('latin1', 0, 8) === 'surface:'
  );
}

/** REVOCAP_Refiner's list of untrimmed patches. Its `data`, which ties node numbers to them, is not needed. */
export function readRevocapShape(bytes: Buffer, file: string): ModelDraft {
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const lineCounter = new yaml.LineCounter();
  const placeAt = (offset = 0): Place => ({ file, line: lineCounter.linePos(offset).line });
  const text = decodeUnmarked(bytes).replace(/\r\n?/g, '\n');
  const missingFaces: MissingFace[] = [];
  const faces = yaml
    .parseAllDocuments(text, { lineCounter, prettyErrors: false, uniqueKeys: false })
    .flatMap((document) => {
      const [fault] = document.errors;
      if (fault) throw new UserError(t`the YAML is damaged: ${fault.message}`, placeAt(fault.pos[0]));
      const list = document.get('surface');
      return (yaml.isSeq<Yaml.Node>(list) ? list.items : []).flatMap((item, index) => {
        const owner = { name: `surface[${index}]`, place: placeAt(item.range?.[0]) };
        return orMissing(missingFaces, owner, (): FaceDraft[] => {
          const surface = readPatch(item.toJSON());
          return [{ ...owner, surface, uses: naturalLoop(surface) }];
        });
      });
    });
  return { faces, missingFaces };
}

function member(mapping: unknown, key: string): unknown {
  return Object.entries(mapping ?? {}).find(([name]) => name.toLowerCase() === key)?.[1];
}

function numbers(list: unknown, key: string): number[] {
  if (Array.isArray(list) && list.every(Number.isFinite)) return list as number[];
  throw new UserError(t`${key} is missing, or is not a list of numbers`);
}

function readPatch(item: unknown): NurbsSurface {
  const kind = ['nurbs', 'bspline', 'bezier'].find((name) => member(item, name) !== undefined);
  if (!kind) throw new UserError(t`a surface must be a nurbs, a bspline or a bezier`);
  // The keys may stand under the kind, or beside it.
  const patch = member(item, kind) ?? item;
  const rows = member(patch, 'ctrlpts');
  const points = (Array.isArray(rows) ? rows : [rows]).map((row) => numbers(row, 'ctrlpts'));
  if (points.some((point) => point.length !== 3 && point.length !== 4)) {
    throw new UserError(t`a control point has three coordinates, and may have a weight`);
  }
  const [u, v] = ['u', 'v'].map((axis) => {
    const knots = member(patch, `${axis}knots`);
    const order = member(knots, 'order') ?? member(patch, `${axis}order`);
    if (typeof order !== 'number' || !(order <= points.length))
      throw new UserError(t`the order in ${axis} is missing, or is too high`);
    if (kind !== 'bezier')
      return new SplineBasis(order - 1, numbers(member(knots, 'vector'), `${axis}knots`));
    return new SplineBasis(
      order - 1,
      Array.from({ length: 2 * order }, (_, at) => Math.floor(at / order)),
    );
  });
  return new NurbsSurface(
    u,
    v,
    points.map((point) => vec3At(point)),
    points.map((point) => point.at(3) ?? 1),
  );
}
