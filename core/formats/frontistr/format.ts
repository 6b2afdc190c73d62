// FrontISTR's `.msh` on its own, without a control file.
import { equationsToWrite } from '../../fem/ties/saved-equations.ts';
import { PROPERTIES } from '../../model/materials/registry.ts';
import { EMPTY_MODEL, type Model } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh, MeshFormat } from '../mesh-format.ts';
import { writeFileAtomically } from '../text/file-writer.ts';
import { mergeMaterials } from './deck/merge-materials.ts';
import { MESH_KEYWORDS } from './mesh/keywords.ts';
import type { MeshFile } from './mesh/mesh-file.ts';
import { readMeshFile } from './mesh/read-mesh-file.ts';
import { Header, lookUp } from './syntax/header.ts';
import { isImpliedStep } from './write/control-lines.ts';
import { tableItemsOf } from './write/material-lines.ts';
import { withLegalNames } from './write/names.ts';
import { writeMeshFile } from './write/write-mesh-file.ts';

function recognises(head: string): boolean {
  const first = head.split(/[\r\n]+/).find((line) => !/^\s*(#|!!|$)/.test(line)) ?? '';
  const { keyword } = new Header(first, { file: '' });
  return keyword === 'INCLUDE' || lookUp(MESH_KEYWORDS, keyword) !== undefined;
}

/** Without the control file a table may be a mere placeholder, or a thermal one; then it is left out. */
function materialsOf({ materials }: MeshFile, reporter: Reporter): Model['materials'] {
  return materials.flatMap((table) => {
    const { name, place } = table;
    const user = { type: 'SOLID', elementGroup: '', material: name, option: 0, values: [] } as const;
    try {
      return mergeMaterials([table], { materials: [], sections: [user], reporter });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      reporter.warn(t`the values of material ${name} are left out: ${error.reason}`, error.place);
      return [{ name, properties: {}, place }];
    }
  });
}

function read(path: string, reporter: Reporter): ImportedMesh {
  const file = readMeshFile(path, reporter);
  const { mesh, sections, amplitudes, equations, initialTemperatures } = file;
  for (const { name, place } of [...file.contactPairs, ...file.embedPairs])
    reporter.warn(t`the pair ${name} is not carried over; its groups are`, place);
  if (file.absoluteZero !== undefined) reporter.warn(t`!ZERO is not carried over`);
  const materials = materialsOf(file, reporter);
  const parts = [materials, sections, amplitudes, equations.constants, initialTemperatures];
  if (parts.every(({ length }) => length === 0)) return { mesh };
  return { mesh, model: { ...EMPTY_MODEL, materials, sections, amplitudes, equations, initialTemperatures } };
}

function warnOfControlData(model: Model, reporter: Reporter): void {
  const hasSettings =
    model.referenceTemperature !== 0 || model.sections.some((entry) => entry.brickFormulation);
  if (model.conditions.length > 0 || !isImpliedStep(model.steps) || hasSettings)
    reporter.warn(
      t`a .msh holds no supports, loads, steps or settings; convert to a work folder to keep them`,
    );
  for (const material of model.materials) {
    const items = tableItemsOf(material);
    for (const { label } of PROPERTIES.filter(
      (entry) => material.properties[entry.kind] && !items.includes(entry),
    ))
      reporter.warn(t`material ${material.name}: a .msh cannot hold this property: ${translate(label)}`);
  }
}

function write(path: string, content: ImportedMesh, reporter: Reporter): void {
  const { mesh, model } = withLegalNames(content.mesh, content.model ?? EMPTY_MODEL, reporter);
  warnOfControlData(model, reporter);
  const equations = equationsToWrite(mesh, model, reporter);
  writeFileAtomically(path, (writer) => writeMeshFile(writer, mesh, { ...model, equations }, reporter));
}

export const frontistrFormat: MeshFormat = {
  name: 'frontistr',
  title: 'FrontISTR',
  reader: { recognises, read },
  writer: { extensions: ['.msh'], write },
};
