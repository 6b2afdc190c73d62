// Scripts in Gmsh's language. They hold numbers and fixed names only. OpenCascade imports in millimetres.
import type { CadFormat } from '../../formats/cad/cad-file.ts';

export const PART_FILES: Readonly<Record<CadFormat, string>> = { STEP: 'part.step', IGES: 'part.iges' };

const ELEMENTS_AROUND_CIRCLE = 16;
/** Curvature refines no further than this share of the size, or one small fillet would decide the whole mesh. */
const FINEST_SHARE = 0.1;

export interface CadImport {
  readonly format: CadFormat;
  /** Where loose faces are to be sewn into solids: the widest gap to close. */
  readonly sewingTolerance?: number;
}

export interface Survey {
  readonly solids: number;
  readonly faces: number;
  readonly facesOfSolids: number;
  readonly diagonal: number;
  /** Volume and area are those of the solids' bounding boxes: the scripts of Gmsh 4.8 cannot measure a solid. */
  readonly volume: number;
  readonly area: number;
}

function importLines({ format, sewingTolerance }: CadImport): string {
  const sewing = `Geometry.Tolerance = ${sewingTolerance}; Geometry.OCCSewFaces = 1; Geometry.OCCMakeSolids = 1;`;
  return `SetFactory("OpenCASCADE");
${sewingTolerance === undefined ? '' : sewing}
Merge "${PART_FILES[format]}";
solids() = Volume{:};
`;
}

export function surveyScript(part: CadImport): string {
  return `${importLines(part)}
faces() = Surface{:};
bounding() = {};
volume = 0;
area = 0;
If (#solids() > 0)
  bounding() = Unique(Abs(Boundary{ Volume{solids()}; }));
  For k In {0 : #solids() - 1}
    box() = BoundingBox Volume{solids(k)};
    dx = box(3) - box(0);
    dy = box(4) - box(1);
    dz = box(5) - box(2);
    volume += dx * dy * dz;
    area += 2 * (dx * dy + dy * dz + dz * dx);
  EndFor
EndIf
diagonal = Sqrt((General.MaxX - General.MinX)^2 + (General.MaxY - General.MinY)^2 + (General.MaxZ - General.MinZ)^2);
Printf("SURVEY %.0f %.0f %.0f %g %g %g", #solids(), #faces(), #bounding(), diagonal, volume, area);
`;
}

export function parseSurvey(line: string): Survey | undefined {
  const numbers = /SURVEY ([-+\d.e ]+)$/.exec(line)?.[1].split(' ').map(Number);
  if (!numbers) return undefined;
  const [solids, faces, facesOfSolids, diagonal, volume, area] = numbers;
  return { solids, faces, facesOfSolids, diagonal, volume, area };
}

export interface MeshSettings {
  readonly size: number;
  readonly order: 1 | 2;
  readonly optimiseCurved: boolean;
}

/** Fragments make solids that touch share their faces, and so their nodes. */
export function meshScript(part: CadImport, { size, order, optimiseCurved }: MeshSettings): string {
  return `${importLines(part)}
If (#solids() > 1)
  BooleanFragments{ Volume{solids()}; Delete; }{}
  solids() = Volume{:};
EndIf
faces() = Unique(Abs(Boundary{ Volume{solids()}; }));
For k In {1 : #solids()}
  Physical Volume(Sprintf("SOLID_%.0f", k)) = {solids(k - 1)};
EndFor
For k In {1 : #faces()}
  Physical Surface(Sprintf("FACE_%.0f", k)) = {faces(k - 1)};
EndFor
Mesh.MeshSizeMax = ${size};
Mesh.MeshSizeMin = ${FINEST_SHARE * size};
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeFromCurvature = ${ELEMENTS_AROUND_CIRCLE};
Mesh.ElementOrder = ${order};
Mesh.HighOrderOptimize = ${Number(optimiseCurved)};
Mesh.Binary = 1;
`;
}
