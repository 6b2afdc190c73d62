import type { Place } from '../../support/errors.ts';
import { BoxTree, boxAround, diagonal, unionOf, type Box } from '../box-tree.ts';
import type { TrimmedCurve } from '../curves/trimmed-curve.ts';
import { Projection } from '../projection.ts';
import { scaling } from '../transform.ts';
import { length, type Vec3 } from '../vec3.ts';
import { CadFace } from './cad-face.ts';
import { memoised, placeFaces, type EdgeDraft, type FaceDraft } from './draft.ts';

export interface CadVertex {
  readonly point: Vec3;
  /** Indices into the model's edges and faces, each once. */
  readonly edges: readonly number[];
  readonly faces: readonly number[];
}

export interface CadEdge {
  readonly curve: TrimmedCurve;
  /** The vertices at the start and the end of the curve: the same one for a closed edge. */
  readonly vertices: readonly [number, number];
  readonly faces: readonly number[];
  /** A face meets itself here, and no other: the shape has no edge there. */
  readonly seam: boolean;
  /** It has no length: a pole or an apex. */
  readonly degenerate: boolean;
}

/** A face, or a whole body, that the file has and the model lacks. */
export interface MissingFace {
  readonly name: string;
  readonly reason: string;
  readonly place: Place;
}

/** What a reader gives. */
export interface ModelDraft {
  readonly faces: readonly FaceDraft[];
  readonly missingFaces: readonly MissingFace[];
  readonly metresPerUnit?: number;
  readonly tolerance?: number;
}

const foot = new Projection();
/** An edge shorter than this share of the model is a point. */
const DEGENERATE = 1e-8;

/** A boundary representation. Coordinates are in the file's own length unit. */
export class CadModel {
  readonly vertices: readonly CadVertex[];
  readonly edges: readonly CadEdge[];
  readonly faces: readonly CadFace[];
  readonly missingFaces: readonly MissingFace[];
  /** The length unit; absent where the file names none. */
  readonly metresPerUnit?: number;
  /** The distance within which the file takes two points for one; 0 where it names none. */
  readonly tolerance: number;
  /** Holds the whole model, with a little to spare where it is curved. */
  readonly bounds: Box;
  readonly #draft: ModelDraft;
  readonly #faceTree: BoxTree;
  readonly #edgeTree: BoxTree;
  readonly #vertexTree: BoxTree;

  constructor(draft: ModelDraft) {
    this.#draft = draft;
    this.missingFaces = draft.missingFaces;
    this.metresPerUnit = draft.metresPerUnit;
    this.tolerance = draft.tolerance ?? 0;
    ({ vertices: this.vertices, edges: this.edges, faces: this.faces } = connect(draft.faces));
    this.bounds = unionOf(this.faces.map((face) => face.bounds));
    this.#faceTree = new BoxTree(this.faces.map((face) => face.bounds));
    this.#edgeTree = new BoxTree(this.edges.map((edge) => edge.curve.bounds));
    this.#vertexTree = new BoxTree(this.vertices.map((vertex) => boxAround([vertex.point])));
  }

  /** The same shape in another unit: each coordinate times `factor`. */
  scaled(factor: number): CadModel {
    return new CadModel({
      faces: placeFaces(this.#draft.faces, scaling(factor)),
      missingFaces: this.missingFaces,
      metresPerUnit: this.metresPerUnit && this.metresPerUnit / factor,
      tolerance: this.tolerance * factor,
    });
  }

  /** The faces within `radius` of a point. Like its two siblings, it empties and fills `found` where that is given. */
  facesNear(x: number, y: number, z: number, radius: number, found: number[] = []): number[] {
    return near(this.#faceTree, this.faces, distanceToFace, x, y, z, radius, found);
  }

  edgesNear(x: number, y: number, z: number, radius: number, found: number[] = []): number[] {
    return near(this.#edgeTree, this.edges, distanceToEdge, x, y, z, radius, found);
  }

  verticesNear(x: number, y: number, z: number, radius: number, found: number[] = []): number[] {
    return near(this.#vertexTree, this.vertices, distanceToVertex, x, y, z, radius, found);
  }

  /** Finds the nearest point of any face, and returns that face's index. */
  nearestFace(x: number, y: number, z: number, best: Projection): number {
    best.distance = Infinity;
    this.#nearest = -1;
    this.#faceTree.nearest(x, y, z, best, this.#improveOnFace, undefined);
    return this.#nearest;
  }

  #nearest = -1;

  readonly #improveOnFace = (face: number, x: number, y: number, z: number, best: Projection): void => {
    if (!(distanceToFace(this.faces[face], x, y, z) < best.distance)) return;
    best.copy(foot);
    this.#nearest = face;
  };
}

type Measure<Item> = (item: Item, x: number, y: number, z: number) => number;

function distanceToFace(face: CadFace, x: number, y: number, z: number): number {
  face.project(x, y, z, foot);
  return foot.distance;
}

function distanceToEdge(edge: CadEdge, x: number, y: number, z: number): number {
  edge.curve.project(x, y, z, foot);
  return foot.distance;
}

function distanceToVertex({ point }: CadVertex, x: number, y: number, z: number): number {
  return length(point[0] - x, point[1] - y, point[2] - z);
}

function near<Item>(
  tree: BoxTree,
  items: readonly Item[],
  measure: Measure<Item>,
  x: number,
  y: number,
  z: number,
  radius: number,
  found: number[],
): number[] {
  found.length = 0;
  tree.within(x, y, z, radius, found);
  let kept = 0;
  for (const item of found) if (measure(items[item], x, y, z) <= radius) found[kept++] = item;
  found.length = kept;
  return found;
}

/** Numbers the drafts' shared objects, and links them both ways. */
function connect(drafts: readonly FaceDraft[]): Pick<CadModel, 'vertices' | 'edges' | 'faces'> {
  const usersOf = new Map<EdgeDraft, number[]>();
  drafts.forEach(({ uses }, face) => {
    for (const { edge } of uses) usersOf.set(edge, [...(usersOf.get(edge) ?? []), face]);
  });
  const size = diagonal(unionOf([...usersOf.keys()].map((edge) => edge.curve.bounds)));
  const isPoint = (edge: EdgeDraft): boolean => diagonal(edge.curve.bounds) <= DEGENERATE * size;

  const corners: { point: Vec3; edges: number[] }[] = [];
  const vertexAt = memoised((point: Vec3) => corners.push({ point, edges: [] }) - 1);
  const edgeIndex = new Map([...usersOf.keys()].map((edge, index) => [edge, index]));
  const edges = [...usersOf].map(([edge, users], index): CadEdge => {
    const vertices = [vertexAt(edge.start), vertexAt(edge.end)] as const;
    for (const vertex of new Set(vertices)) corners[vertex].edges.push(index);
    const faces = [...new Set(users)];
    const degenerate = isPoint(edge);
    return {
      curve: edge.curve,
      vertices,
      faces,
      degenerate,
      seam: !degenerate && faces.length === 1 && users.length > 1,
    };
  });

  const faces = drafts.map((draft, face) => {
    const proper = draft.uses.filter(({ edge }) => !isPoint(edge));
    const isTwice = (edge: EdgeDraft): boolean =>
      usersOf.get(edge)?.filter((user) => user === face).length === 2;
    const indices = [...new Set(draft.uses.map(({ edge }) => edgeIndex.get(edge) as number))];
    const seam = proper.find(({ edge }) => isTwice(edge))?.edge.curve;
    return new CadFace(
      draft,
      indices,
      proper.filter(({ edge }) => !isTwice(edge)),
      seam,
    );
  });
  const vertices = corners.map((corner) => ({
    ...corner,
    faces: [...new Set(corner.edges.flatMap((edge) => edges[edge].faces))],
  }));
  return { vertices, edges, faces };
}
