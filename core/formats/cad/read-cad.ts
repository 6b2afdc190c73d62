import { closeSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { CadModel, type ModelDraft } from '../../geometry/brep/cad-model.ts';
import { checkFace, hasFreeEdges } from '../../geometry/brep/checks.ts';
import { sew } from '../../geometry/brep/sew.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { openInput } from '../text/input-file.ts';
import { cadFormatOf } from './cad-file.ts';
import { readIges } from './iges/read-iges.ts';
import { orMissing } from './reading.ts';
import { isRevocapShape, readRevocapShape } from './revocap-shape.ts';
import { readStep } from './step/read-step.ts';

const HEAD_BYTES = 1 << 16;
const MOST_WARNINGS = 20;

/** Reads a CAD file, whose format is known by its content. A face that cannot be read is warned of, and listed in the model. */
export function readCad(path: string, reporter: Reporter): CadModel {
  const file = basename(path);
  const draft = readDraft(readBytes(path), file);
  const { tolerance = 0 } = draft;
  const missingFaces = [...draft.missingFaces];
  const faces = draft.faces.flatMap((face) =>
    orMissing(missingFaces, face, () => [checkFace(face, tolerance)]),
  );
  if (faces.length === 0) {
    if (missingFaces.length > 0) throw new UserError(missingFaces[0].reason, missingFaces[0].place);
    throw new UserError(t`the CAD file has no faces`, { file });
  }
  for (const { name, reason, place } of missingFaces.slice(0, MOST_WARNINGS)) {
    reporter.warn(t`${name} is left out of the shape: ${reason}`, place);
  }
  if (missingFaces.length > MOST_WARNINGS) {
    reporter.warn(t`${missingFaces.length - MOST_WARNINGS} more faces are left out of the shape`, { file });
  }
  return new CadModel({ ...draft, missingFaces, faces: hasFreeEdges(faces) ? sew(faces, tolerance) : faces });
}

function readBytes(path: string): Buffer {
  const descriptor = openInput({ path, name: path });
  try {
    const bytes = readFileSync(descriptor);
    return bytes.toString('utf8', 0, 3) === '\uFEFF' ? bytes.subarray(3) : bytes;
  } finally {
    closeSync(descriptor);
  }
}

function readDraft(bytes: Buffer, file: string): ModelDraft {
  if (bytes.length === 0) throw new UserError(t`the file is empty`, { file });
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  const format = cadFormatOf(head);
  if (format === 'STEP') return readStep(bytes, file);
  if (format === 'IGES') return readIges(bytes, file);
  if (isRevocapShape(bytes)) return readRevocapShape(bytes, file);
  throw new UserError(t`the file does not begin like a STEP, IGES or REVOCAP shape file`, { file, line: 1 });
}
