import type { MissingFace, ModelDraft } from '../../../geometry/brep/cad-model.ts';
import { memoised, placeFaces, type FaceDraft } from '../../../geometry/brep/draft.ts';
import { IDENTITY, compose, scaling, type Transform } from '../../../geometry/transform.ts';
import { igesLengthUnits } from '../length-units.ts';
import { Trail, checkPlacedCount, orMissing } from '../reading.ts';
import { placementOf } from './curves.ts';
import { SURFACE_OF_FACE, readFace } from './faces.ts';
import { IgesFile, type IgesEntity } from './iges-file.ts';
import { SURFACE_TYPES } from './surfaces.ts';

/** Solids given as primitives, boolean trees or arrays, which have no faces to read. */
const UNREAD_SOLIDS = [150, 152, 154, 156, 158, 160, 162, 164, 168, 180, 184, 412, 414];
const GROUP_FORMS = [1, 7, 14, 15];
const SUBFIGURE = 308;

const isGroup = ({ type, form }: IgesEntity): boolean => type === 402 && GROUP_FORMS.includes(form);

/** What a solid, a shell, a group, a subfigure or an instance holds. */
function membersOf(entity: IgesEntity): IgesEntity[] {
  const list = (countAt: number, stride: number): IgesEntity[] =>
    entity.items(countAt + 1, entity.count(countAt), stride, (at) => entity.entity(at));
  if (entity.type === 186) return [entity.entity(1), ...list(3, 2)];
  if (entity.type === 514) return list(1, 2);
  if (entity.type === SUBFIGURE) return list(3, 1);
  if (entity.type === 408 || entity.type === 430) return [entity.entity(1)];
  return isGroup(entity) ? list(1, 1) : [];
}

function instancePlacement(entity: IgesEntity): Transform {
  if (entity.type !== 408) return IDENTITY;
  return { ...scaling(entity.has(5) ? entity.number(5) : 1), origin: entity.point(2) };
}

/** The entities that no other one holds. A group with no matrix only labels its members. */
function rootsOf(entities: readonly IgesEntity[]): IgesEntity[] {
  const held = new Set<IgesEntity>();
  const isLabel = (entity: IgesEntity): boolean => isGroup(entity) && !entity.matrix && !held.has(entity);
  const hold = (owner: IgesEntity): void => {
    const surfaceAt = SURFACE_OF_FACE[owner.type];
    // A fault here comes up again, and is noted, when the owner is read.
    for (const member of orMissing([], owner, () =>
      surfaceAt ? [owner.entity(surfaceAt)] : membersOf(owner),
    )) {
      if (held.has(member) || member === owner) continue;
      held.add(member);
      if (isGroup(member)) hold(member);
    }
  };
  for (const entity of entities) if (!orMissing([], entity, () => [isLabel(entity)])[0]) hold(entity);
  return entities.filter((entity) => {
    if (held.has(entity) || entity.type === SUBFIGURE || orMissing([], entity, () => [isLabel(entity)])[0])
      return false;
    return entity.standsAlone || !SURFACE_TYPES.includes(entity.type);
  });
}

export function readIges(bytes: Buffer, file: string): ModelDraft {
  const iges = new IgesFile(bytes, file);
  const missingFaces: MissingFace[] = [];
  const trail = new Trail();

  const facesOf: (entity: IgesEntity) => FaceDraft[] = memoised((entity) =>
    orMissing(missingFaces, entity, () => {
      if (UNREAD_SOLIDS.includes(entity.type)) throw entity.unexpected();
      // An endless plane is a drawing aid.
      if (entity.type === 108 && entity.form === 0) return [];
      if (SURFACE_TYPES.includes(entity.type)) return [readFace(entity, trail)];
      return trail.enter(entity, () => {
        const faces = SURFACE_OF_FACE[entity.type]
          ? [readFace(entity, trail)]
          : membersOf(entity).flatMap(facesOf);
        if (faces.length === 0) return [];
        checkPlacedCount(faces.length, entity.place);
        return placeFaces(faces, compose(placementOf(entity, trail), instancePlacement(entity)));
      });
    }),
  );

  const faces = placeFaces(rootsOf(iges.entities).flatMap(facesOf), scaling(1 / iges.scale));
  return {
    faces,
    missingFaces,
    metresPerUnit: igesLengthUnits(bytes).at(0),
    tolerance: iges.resolution / iges.scale,
  };
}
