import { asUserError } from '../support/file-errors.ts';
import type { Fault } from './api/protocol.ts';

export function faultOf(error: unknown): Fault {
  const known = asUserError(error);
  if (known) return { message: known.reason, place: known.place };
  return error instanceof Error ? { message: error.message, trace: error.stack } : { message: String(error) };
}
