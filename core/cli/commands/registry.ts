import type { Command } from 'commander';
import { addCheckCommand } from './check.ts';
import { addConvertCommand } from './convert.ts';
import { addExportCommand } from './export.ts';
import { addInfoCommand } from './info.ts';
import { addMaterialsCommand } from './materials.ts';
import { addQualityCommand } from './quality.ts';
import { addRefineCommand } from './refine.ts';
import { addSolveCommand } from './solve.ts';
import { addTieCommand } from './tie.ts';
import { addUnitsCommand } from './units.ts';
import { addWorkbench } from './workbench.ts';

/**
 * Each adds one command to the program, and imports its implementation only when it runs. The workbench, which
 * has no command word, adds its argument, options and action to the program itself.
 */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addWorkbench,
  addSolveCommand,
  addCheckCommand,
  addExportCommand,
  addUnitsCommand,
  addInfoCommand,
  addConvertCommand,
  addRefineCommand,
  addQualityCommand,
  addMaterialsCommand,
  addTieCommand,
];
