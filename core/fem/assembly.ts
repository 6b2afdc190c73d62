import { findBlock, type SymmetricMatrix } from '../linalg/sparse/symmetric-matrix.ts';
import { defineTask } from '../linalg/threads/task.ts';
import { ElementLoop, type SharedStructure } from './element-loop.ts';

/** Adds every element's stiffness to the matrix. */
export const assembleStiffness = defineTask<{ structure: SharedStructure; matrix: SymmetricMatrix }>(
  'stiffness',
  ({ structure, matrix }, thread) => {
    const loop = new ElementLoop(structure, thread);
    const { offsets, items: nodes } = structure.mesh.elementNodes;
    const { rowOfNode } = structure;
    const { blockSize: n, pattern, values } = matrix;

    const addElement = (element: number): void => {
      const stiffness = loop.bind(element).stiffness();
      const first = offsets[element];
      const count = offsets[element + 1] - first;
      for (let a = 0; a < count; a++) {
        if (!loop.owns(nodes[first + a])) continue;
        const row = rowOfNode[nodes[first + a]];
        for (let b = 0; b < count; b++) {
          const column = rowOfNode[nodes[first + b]];
          if (column < row) continue;
          let target = n * n * findBlock(pattern, row, column);
          for (let i = 0, source = n * (a * n * count + b); i < n; i++, source += n * count) {
            for (let j = 0; j < n; j++) values[target++] += stiffness[source + j];
          }
        }
      }
    };
    return () => loop.forEach(addElement);
  },
);
