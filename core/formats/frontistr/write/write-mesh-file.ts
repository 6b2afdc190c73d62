import type { Mesh } from '../../../mesh/mesh.ts';
import type { Amplitude, Model } from '../../../model/model.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { FileWriter } from '../../text/file-writer.ts';
import { initialTemperatureLines } from './control-lines.ts';
import { headerLine, realText, rowLine } from './line-text.ts';
import { materialTableLines, sectionLines } from './material-lines.ts';
import { writeEquations, writeMeshBlocks } from './mesh-blocks.ts';

function amplitudeLines({ name, time, value, points }: Amplitude): string[] {
  const parameters = {
    NAME: name,
    TIME: time === 'total' ? 'TOTAL TIME' : undefined,
    VALUE: value === 'absolute' ? 'ABSOLUTE' : undefined,
  };
  const rows = points.map((point) => rowLine(realText(point.value), realText(point.time)));
  return [headerLine('AMPLITUDE', parameters), ...rows];
}

/** The mesh, and the parts of the model that a `.msh` can hold. Names must be legal. */
export function writeMeshFile(writer: FileWriter, mesh: Mesh, model: Model, reporter: Reporter): void {
  writer.line('!HEADER');
  writer.line(' Written by Kumiki');
  writeMeshBlocks(writer, mesh, reporter);
  writeEquations(writer, mesh, model.equations);
  const lines = [
    ...model.materials.flatMap(materialTableLines),
    ...model.sections.flatMap(sectionLines),
    ...model.amplitudes.flatMap(amplitudeLines),
    ...initialTemperatureLines(model.initialTemperatures, 'INITIAL CONDITION'),
    '!END',
  ];
  for (const line of lines) writer.line(line);
}
