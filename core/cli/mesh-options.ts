import { InvalidArgumentError, Option } from 'commander';
import { t } from '../support/i18n.ts';

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError(t`It must be a number above zero.`);
}

export function keepOption(): Option {
  return new Option(
    '--keep <group>',
    t`keep this group of a UNV or Gmsh file as shells or beams, though it lies on other elements; may be repeated`,
  ).argParser((name, before: string[] = []) => [...before, name]);
}
