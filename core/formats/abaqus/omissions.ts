import type { Place } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { type Keyword, squeeze } from './keyword-reader.ts';

/** Output requests, and properties that play no part in a static analysis. */
const WITHOUT_EFFECT = new Set(
  `PREPRINT RESTART OUTPUT NODEOUTPUT ELEMENTOUTPUT CONTACTOUTPUT ENERGYOUTPUT NODEPRINT ELPRINT NODEFILE ELFILE
  SECTIONPRINT CONTACTPRINT CONTACTFILE ENERGYPRINT ENERGYFILE FILEFORMAT PRINT MONITOR CONTROLS TIMEPOINTS
  CONDUCTIVITY SPECIFICHEAT DAMPING PHYSICALCONSTANTS AMPLITUDE ORIENTATION SECTIONCONTROLS HOURGLASSSTIFFNESS
  SURFACEINTERACTION SURFACEBEHAVIOR FRICTION`.split(/\s+/),
);

/** Gathers what is not carried over, each thing once, with its first place and its count. */
export class Omissions {
  readonly #found = new Map<string, { readonly place?: Place; count: number }>();
  readonly #idle = new Set<string>();

  /** Whether the step, as carried over, would pose another problem than the file does. */
  get changeTheAnswer(): boolean {
    return this.#found.size > 0;
  }

  /** `what` is in the file's own words, such as `*STEP, NLGEOM`. */
  add(what: string, place?: Place): void {
    const entry = this.#found.get(what) ?? { place, count: 0 };
    entry.count++;
    this.#found.set(what, entry);
  }

  addKeyword({ name, title, place }: Keyword): void {
    if (WITHOUT_EFFECT.has(name)) this.#idle.add(title);
    else this.add(title, place);
  }

  /** Lists the parameters that `accepted` does not match as `KEY=VALUE`. Returns whether there are none. */
  accepts({ title, parameters, place }: Keyword, accepted: string): boolean {
    const pattern = new RegExp(`^(INPUT=.*|${accepted})$`);
    const others = [...parameters].filter(([key, value]) => !pattern.test(`${key}=${squeeze(value)}`));
    for (const [key, value] of others)
      this.add(value ? `${title}, ${key}=${value}` : `${title}, ${key}`, place);
    return others.length === 0;
  }

  report(reporter: Reporter): void {
    for (const [what, { place, count }] of this.#found)
      reporter.warn(t`${what} is not carried over (${count} in all)`, place);
    if (this.#idle.size > 0)
      reporter.info(t`Left out, with no effect on a static answer: ${[...this.#idle].join(', ')}`);
  }
}
