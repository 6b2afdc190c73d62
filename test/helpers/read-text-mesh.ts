import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMesh } from '../../core/formats/read-mesh.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { scratchFolder } from './scratch-folder.ts';

/** Reads a mesh given as text, with other files beside it. Warnings begin with their line. */
export function readText(text: string, others = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries({ main: text, ...others }))
    writeFileSync(join(folder, name), content);
  const warnings = [];
  const reporter = new Reporter((event) => {
    if (event.kind === 'warning') warnings.push(`${event.place?.line ?? ''}: ${event.message}`);
  });
  const content = readMesh(join(folder, 'main'), reporter);
  const { nodeIds, elementIds, coordinates, nodeGroups, elementGroups } = content.mesh;
  return {
    ...content,
    warnings,
    point: (id) =>
      [0, 1, 2].map((axis) => Number(coordinates[3 * nodeIds.indexOf(id) + axis].toFixed(10)) + 0),
    nodes: (name) => [...nodeGroups.get(name)].map((node) => nodeIds[node]),
    elements: (name) => [...elementGroups.get(name)].map((element) => elementIds[element]),
  };
}

/** The place and the cause with which a text is refused. */
export function refusal(text: string, others = {}) {
  try {
    readText(text, others);
  } catch (error) {
    return `${error.place?.file}:${error.place?.line}: ${error.reason}`;
  }
  return 'accepted';
}
