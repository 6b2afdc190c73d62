import type { Material } from '../../model/materials/material.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { IsotropicElasticity } from './isotropic-elasticity.ts';
import type { MaterialLaw } from './law.ts';

/** One value of a property, or `undefined` where the material does not have it. */
export function constantOf(material: Material, kind: string, key: string = kind): number | undefined {
  const property = material.properties[kind];
  if (property && property.rows.length > 1) {
    throw new UserError(
      t`material ${material.name} depends on temperature, which is not supported`,
      property.place,
    );
  }
  return property?.rows[0][key];
}

export function createLaw(material: Material): MaterialLaw {
  const youngsModulus = constantOf(material, 'elastic', 'youngsModulus');
  const poissonRatio = constantOf(material, 'elastic', 'poissonRatio');
  if (youngsModulus === undefined || poissonRatio === undefined) {
    throw new UserError(
      t`material ${material.name} has no Young's modulus and Poisson ratio`,
      material.place,
    );
  }
  return new IsotropicElasticity(youngsModulus, poissonRatio, constantOf(material, 'expansion') ?? 0);
}
