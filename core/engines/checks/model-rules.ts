// What a run itself would refuse or warn of.
import { poseStaticProblem } from '../../analysis/static-problem.ts';
import { elementsOf } from '../../mesh/groups.ts';
import { invertedElements } from '../../mesh/measure.ts';
import { checkSections, checkTargets } from '../../project/check-references.ts';
import { Reporter } from '../../support/reporter.ts';
import { invertedElementFault } from '../check.ts';
import { RunOutput } from '../run-output.ts';
import type { Rule } from './finding.ts';

export const sections: Rule = {
  name: 'sections',
  check({ folder }, notes) {
    if (!folder) return;
    const { mesh, meshFile } = folder;
    const covered = new Uint8Array(mesh.elementIds.length);
    for (const { elementGroup, place } of meshFile.sections) {
      const elements = notes.attempt(() => elementsOf(mesh, elementGroup, place));
      if (!elements) return;
      for (const element of elements) covered[element]++;
    }
    const twice = covered.findIndex((count) => count > 1);
    const element = twice >= 0 ? twice : covered.indexOf(0);
    if (element >= 0)
      notes.attempt(() => checkSections(meshFile), { kind: 'element', id: mesh.elementIds[element] });
  },
};

export const targets: Rule = {
  name: 'targets',
  check({ folder, model }, notes) {
    if (!folder || !model) return;
    notes.attempt(() => checkTargets(folder.mesh, model, notes.reporter));
    // That stops at the first fault, and a checklist should have them all.
    for (const condition of model.conditions) {
      const alone = { ...model, conditions: [condition], initialTemperatures: [] };
      notes.attempt(() => checkTargets(folder.mesh, alone, new Reporter()));
    }
  },
};

export const invertedElement: Rule = {
  name: 'inverted-elements',
  check({ folder }, notes) {
    const fault = folder && invertedElementFault(folder);
    if (!fault) return;
    const [first] = invertedElements(folder.mesh);
    notes.error(fault.reason, fault.place, { kind: 'element', id: folder.mesh.elementIds[first] });
  },
};

/** Unsupported elements, loads that cannot act, free motions, and a model that nothing loads. */
export const wellPosed: Rule = {
  name: 'analysis',
  needsSoundModel: true,
  subject: { kind: 'conditions' },
  check({ folder, model }, { reporter }) {
    if (folder && model) poseStaticProblem(folder.mesh, model, reporter);
  },
};

export const output: Rule = {
  name: 'output',
  subject: { kind: 'output' },
  check({ folder, model, deck }, { reporter }) {
    // Planning the output writes nothing.
    if (folder && model && deck) new RunOutput({ ...folder, model, deck }, false, reporter);
  },
};
