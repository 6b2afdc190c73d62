import { InvalidArgumentError } from 'commander';
import { t } from '../support/i18n.ts';

/** A parser for an option that takes a whole number within limits. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(t`It must be a whole number from ${least} to ${most}.`);
  };
}
