import type { Command } from 'commander';
import { t } from '../support/i18n.ts';
import { wholeNumber } from './arguments.ts';

/** Far more than any mesh has room for; what does not fit is refused with its size. */
const MAX_LEVELS = 30;

export const levelCount = wholeNumber(0, MAX_LEVELS);

/** Adds the options of a `ShapeRequest`. */
export function withShapeOptions(command: Command): Command {
  return command
    .option('--cad <file>', t`put new nodes on the shape in this file (default: the one in kumiki.json)`)
    .option('--no-cad', t`do not use the CAD file that kumiki.json names`)
    .option('--smooth', t`move the inner nodes to improve the elements`);
}
