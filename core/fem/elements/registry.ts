import { elementType } from '../../mesh/element-types.ts';
import type { Section } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { StructuralElement } from './element.ts';
import { IncompatibleBrick } from './incompatible-brick.ts';
import { Solid } from './solid.ts';

export interface Formulation {
  readonly type: number;
  /** The value of FORM361 that selects it. A type's first entry is its default. */
  readonly name?: string;
  readonly create: () => StructuralElement;
}

function solid(type: number, name?: string): Formulation {
  return { type, name, create: () => new Solid(elementType(type).shape) };
}

export const FORMULATIONS: readonly Formulation[] = [
  solid(341),
  solid(342),
  solid(351),
  solid(352),
  { type: 361, name: 'IC', create: () => new IncompatibleBrick() },
  solid(361, 'FI'),
  solid(362),
];

/** The index of the formulation for elements of this type in this section. */
export function chooseFormulation(type: number, section: Section): number {
  if (!FORMULATIONS.some((entry) => entry.type === type)) {
    throw new UserError(t`elements of type ${type} are not supported by the solver`, section.place);
  }
  if (section.type !== 'SOLID') {
    throw new UserError(t`a ${section.type} section cannot hold elements of type ${type}`, section.place);
  }
  const wanted = section.brickFormulation;
  const index = FORMULATIONS.findIndex(
    (entry) => entry.type === type && (!wanted || !entry.name || entry.name === wanted),
  );
  if (index < 0) throw new UserError(t`FORM361=${wanted ?? ''} is not supported`, section.place);
  return index;
}
