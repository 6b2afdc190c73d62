import type { MissingFace, ModelDraft } from '../../../geometry/brep/cad-model.ts';
import { memoised, placeFaces, type FaceDraft } from '../../../geometry/brep/draft.ts';
import { IDENTITY, compose, invert, scaling, type Transform } from '../../../geometry/transform.ts';
import { scale } from '../../../geometry/vec3.ts';
import { DisjointSets } from '../../../support/disjoint-sets.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { Trail, checkPlacedCount, orMissing } from '../reading.ts';
import { readFrame } from './basics.ts';
import { BodyReader } from './bodies.ts';
import type { Entity } from './entity.ts';
import { ExchangeFile } from './exchange-file.ts';
import { unitsOf, type ContextUnits } from './units.ts';

/** The representations that are one shape in one coordinate system. */
interface Part {
  readonly shapes: Entity[];
  readonly components: { readonly link: Entity; readonly part: Part; readonly placement: () => Transform }[];
  isComponent: boolean;
}

const WITH_TRANSFORMATION = 'REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION';

const itemsOf = (shape: Entity): Entity[] => shape.own('REPRESENTATION', 0).entities(1);
const related = (link: Entity): Entity[] =>
  [2, 3].map((at) => link.own('REPRESENTATION_RELATIONSHIP', 0).entity(at));

const hasSolid = (shape: Entity): boolean =>
  itemsOf(shape).some((item) => item.is('MANIFOLD_SOLID_BREP', 'BREP_WITH_VOIDS'));
const rank = (part: Part): number => (part.components.length > 0 ? 2 : Number(part.shapes.some(hasSolid)));

export function readStep(bytes: Buffer, file: string): ModelDraft {
  return new AssemblyReader(new ExchangeFile(bytes, file)).read();
}

/** Walks the tree of placed parts, and brings all to the length unit of its root. */
class AssemblyReader {
  readonly #file: ExchangeFile;
  readonly #missing: MissingFace[] = [];
  readonly #partOf = new Map<Entity, Part>();
  #metres?: number;
  #tolerance = 0;

  constructor(file: ExchangeFile) {
    this.#file = file;
    this.#groupShapes();
    this.#linkComponents();
  }

  read(): ModelDraft {
    const parts = [...new Set(this.#partOf.values())];
    // Assemblies come first, so that their faces are not claimed by a loose shape that only names them.
    const roots = parts.filter((part) => !part.isComponent).sort((a, b) => rank(b) - rank(a));
    this.#noteOtherFiles();
    this.#metres = roots
      .flatMap((root) => root.shapes)
      .map((shape) => this.#units(shape).metres)
      .find(Boolean);
    const faces: FaceDraft[][] = [];
    const reached = new Set<Part>();
    const trail = new Trail();
    const placedNames = new Set<string>();
    let count = 0;
    const place = (part: Part, transform: Transform): void => {
      reached.add(part);
      // Colours and properties are attached through further shapes that list the same faces again.
      const listed = part.isComponent ? new Set<string>() : placedNames;
      for (const shape of part.shapes.toSorted((a, b) => Number(hasSolid(b)) - Number(hasSolid(a)))) {
        const fresh = this.#facesOf(shape).filter(({ name }) => !listed.has(name) && listed.add(name));
        for (const { name } of fresh) placedNames.add(name);
        checkPlacedCount((count += 1 + fresh.length), shape.place);
        faces.push(placeFaces(fresh, compose(transform, scaling(this.#factor(shape)))));
      }
      for (const { link, part: component, placement } of part.components) {
        const [inner] = orMissing(this.#missing, link, () => [placement()]);
        if (inner) trail.enter(link, () => place(component, compose(transform, inner)));
        else reached.add(component);
      }
    };
    for (const root of roots) place(root, IDENTITY);
    const stranded = parts.find((part) => !reached.has(part))?.shapes[0];
    if (stranded && this.#missing.length === 0)
      throw new UserError(t`${stranded.name} refers to itself`, stranded.place);
    return {
      faces: faces.flat(),
      missingFaces: this.#missing,
      metresPerUnit: this.#metres,
      tolerance: this.#tolerance,
    };
  }

  #noteOtherFiles(): void {
    for (const { name, place, values } of this.#file.all(/^DOCUMENT_FILE$/)) {
      const other = values.find((value) => typeof value === 'string' && /\.ste?p'$/i.test(value));
      if (typeof other !== 'string') continue;
      const reason = t`a part is kept in the file ${other}; export the assembly as one file`;
      this.#missing.push({ name, place, reason });
    }
  }

  #groupShapes(): void {
    const shapes = this.#file.all(/^(?!CONTEXT_DEPENDENT)\w*SHAPE_REPRESENTATION$/);
    const indexOf = new Map(shapes.map((shape, index) => [shape, index]));
    const sets = new DisjointSets(shapes.length);
    for (const link of this.#file.all(/^(SHAPE_)?REPRESENTATION_RELATIONSHIP$/)) {
      const [a, b] = related(link).map((shape) => indexOf.get(shape));
      if (!link.is(WITH_TRANSFORMATION) && a !== undefined && b !== undefined) sets.join(a, b);
    }
    const partAt = memoised<number, Part>(() => ({ shapes: [], components: [], isComponent: false }));
    shapes.forEach((shape, index) => {
      const part = partAt(sets.find(index));
      part.shapes.push(shape);
      this.#partOf.set(shape, part);
    });
  }

  #linkComponents(): void {
    const attach = (link: Entity, child: Entity, from: Entity, parent: Entity, to: Entity): void => {
      const part = this.#partOf.get(child);
      const owner = this.#partOf.get(parent);
      if (!part || !owner) return;
      part.isComponent = true;
      const placement = (): Transform => compose(this.#frame(to, parent), invert(this.#frame(from, child)));
      owner.components.push({ link, part, placement });
    };
    const components = this.#declaredComponents();
    for (const link of this.#file.all(new RegExp(`^${WITH_TRANSFORMATION}$`))) {
      const [first, second] = related(link);
      const operator = link.own(WITH_TRANSFORMATION, 4).entity(0).expect('ITEM_DEFINED_TRANSFORMATION');
      const frames = [operator.entity(2), operator.entity(3)];
      // Some writers list the shapes or the frames the wrong way round.
      const belongs = (frame: Entity, shape: Entity): boolean => itemsOf(shape).includes(frame);
      if (!belongs(frames[0], first) && belongs(frames[0], second) && belongs(frames[1], first))
        frames.reverse();
      const declared = components.get(link);
      if (declared && declared === this.#partOf.get(second))
        attach(link, second, frames[1], first, frames[0]);
      else attach(link, first, frames[0], second, frames[1]);
    }
    for (const shape of this.#partOf.keys()) {
      for (const item of itemsOf(shape).filter((candidate) => candidate.is('MAPPED_ITEM'))) {
        const mapping = item.own('MAPPED_ITEM', 1);
        attach(item, mapping.entity(0).entity(1), mapping.entity(0).entity(0), shape, mapping.entity(1));
      }
    }
  }

  /** For each placing relationship, the part that the product structure names as the component. */
  #declaredComponents(): Map<Entity, Part | undefined> {
    const partOfProduct = new Map<Entity, Part | undefined>();
    for (const definition of this.#file.all(/^SHAPE_DEFINITION_REPRESENTATION$/)) {
      if (!definition.isReference(0) || !definition.isReference(1) || !definition.entity(0).isReference(2))
        continue;
      partOfProduct.set(definition.entity(0).entity(2), this.#partOf.get(definition.entity(1)));
    }
    return new Map(
      this.#file.all(/^CONTEXT_DEPENDENT_SHAPE_REPRESENTATION$/).map((use) => {
        const occurrence = use.entity(1).entity(2).own('PRODUCT_DEFINITION_RELATIONSHIP', 0);
        return [use.entity(0), partOfProduct.get(occurrence.entity(4))];
      }),
    );
  }

  readonly #units = memoised((shape: Entity): ContextUnits =>
    unitsOf(shape.own('REPRESENTATION', 0).entity(2)),
  );

  #factor(shape: Entity): number {
    const { metres } = this.#units(shape);
    return metres && this.#metres ? metres / this.#metres : 1;
  }

  #frame(placement: Entity, shape: Entity): Transform {
    const frame = readFrame(placement);
    return { ...frame, origin: scale(frame.origin, this.#factor(shape)) };
  }

  readonly #facesOf = memoised((shape: Entity): FaceDraft[] => {
    const { radians, tolerance } = this.#units(shape);
    const reader = new BodyReader(radians, this.#missing);
    this.#tolerance = Math.max(this.#tolerance, tolerance * this.#factor(shape));
    return itemsOf(shape).flatMap((item) => reader.facesOf(item));
  });
}
