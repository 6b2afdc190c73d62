import { absorbBoundaryElements } from '../../mesh/boundary-elements.ts';
import { elementType } from '../../mesh/element-types.ts';
import { ALL, findGroup, indexOfId, isId } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import { EMPTY_MODEL, type Model } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh, ReadOptions } from '../mesh-format.ts';
import { assemble } from './assemble.ts';
import { Deck } from './read-deck.ts';
import { readEquations } from './read-equations.ts';
import { readMaterials } from './read-materials.ts';
import { readSections } from './read-sections.ts';
import { StepReader } from './read-step.ts';
import { Sets } from './sets.ts';
import { defineSurfaces } from './surfaces.ts';

const PLANE_TO_SHELL = 500;

/** Gmsh calls every surface element plane, wherever it lies. Those off the xy plane can only be shells. */
function withShellsInSpace(mesh: Mesh, isStructural: Uint8Array): Mesh {
  const { offsets, items } = mesh.elementNodes;
  const isLoose = (code: number, element: number): boolean =>
    elementType(code).family === 'plane' && !isStructural[element];
  const isInSpace = (code: number, element: number): boolean =>
    isLoose(code, element) &&
    items
      .subarray(offsets[element], offsets[element + 1])
      .some((node) => mesh.coordinates[3 * node + 2] !== 0);
  if (mesh.surfaceGroups.size > 0 || !mesh.elementTypes.some(isInSpace)) return mesh;
  return {
    ...mesh,
    elementTypes: mesh.elementTypes.map((code, element) =>
      isLoose(code, element) ? code + PLANE_TO_SHELL : code,
    ),
  };
}

/** Lists what keeps a step from running on the final mesh as it does in the file. */
function checkStep({ omissions }: Deck, mesh: Mesh, model: Model, structuralCount: number): void {
  const bare = mesh.elementIds.length - structuralCount;
  if (bare > 0) omissions.add(t`*STEP with ${bare} elements that have no section`);
  const isAxisymmetric = model.sections.some(({ option }) => option === 2);
  for (const { kind, target, place } of model.conditions) {
    if (kind === 'force' && isAxisymmetric) omissions.add('*CLOAD (CAX)', place);
    if (describeCondition(kind).target !== 'element' || target === ALL) continue;
    const exists = isId(target)
      ? indexOfId(mesh.elementIds, Number(target)) >= 0
      : findGroup(mesh.elementGroups, target)?.length;
    if (!exists) omissions.add(`*DLOAD ${target}`, place);
  }
}

export function readInp(path: string, reporter: Reporter, options: ReadOptions = {}): ImportedMesh {
  const deck = Deck.read(path, reporter);
  const bare = assemble(deck, reporter);
  if (bare.elementIds.length === 0) {
    deck.omissions.report(reporter);
    throw new UserError(t`the file ends without any element that Kumiki reads`, deck.end);
  }
  const sets = new Sets(deck, bare, reporter);
  defineSurfaces(deck, bare, sets);
  const { materials, referenceTemperature } = readMaterials(deck);
  const { sections, isStructural } = readSections(deck, bare, sets, materials, reporter);
  const { node: nodeGroups, element: elementGroups, surface: surfaceGroups } = sets.groups;
  const kept = isStructural.slice();
  for (const name of options.keep ?? [])
    for (const element of findGroup(elementGroups, name) ?? []) kept[element] = 1;
  const grouped = withShellsInSpace({ ...bare, nodeGroups, elementGroups, surfaceGroups }, isStructural);
  const mesh = absorbBoundaryElements(grouped, reporter, { keep: (element) => kept[element] === 1 });

  const { conditions, initialTemperatures, hasStep } = new StepReader(deck, bare, sets);
  const equations = readEquations(deck, bare, sets);
  const unloaded: Model = {
    ...EMPTY_MODEL,
    materials: materials.filter(({ properties }) => Object.keys(properties).length > 0),
    sections,
    referenceTemperature,
    output: { ...EMPTY_MODEL.output, result: { ...EMPTY_MODEL.output.result, enabled: true } },
  };
  // Without an initial temperature FrontISTR would start from the reference temperature, and the file from 0.
  if (referenceTemperature !== 0 && initialTemperatures.length === 0)
    initialTemperatures.push({ target: ALL, value: 0 });
  const model: Model = { ...unloaded, conditions, initialTemperatures, equations };
  if (hasStep)
    checkStep(
      deck,
      mesh,
      model,
      isStructural.reduce((sum, flag) => sum + flag, 0),
    );
  deck.omissions.report(reporter);

  const hasConditions = hasStep || conditions.length > 0 || equations.places.length > 0;
  if (!deck.omissions.changeTheAnswer)
    return hasConditions || materials.length > 0 ? { mesh, model } : { mesh };
  if (hasConditions)
    reporter.warn(
      t`the step, with all supports, loads and equations, is left out: without what is listed above it would solve a different problem`,
    );
  return unloaded.materials.length > 0 ? { mesh, model: unloaded } : { mesh };
}
