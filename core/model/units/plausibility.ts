// Whether a model's numbers could describe a real thing in a unit system. The limits are wide on purpose:
// gels, foams, dams and micro-machines must pass.
import { t } from '../../support/i18n.ts';
import type { Condition } from '../conditions/condition.ts';
import { gravity } from '../conditions/gravity.ts';
import type { Material } from '../materials/material.ts';
import { ACCELERATION, DENSITY, LENGTH, STRESS, VOLUME } from './dimensions.ts';
import { formatQuantity } from './labels.ts';
import { STANDARD_GRAVITY } from './named-units.ts';
import { fromSI, SI, toSI, UNIT_SYSTEMS, type UnitSystem } from './systems.ts';

/** A model's numbers, in no system yet. */
export interface Evidence {
  /** Those that a section uses. */
  readonly materials: readonly Material[];
  readonly conditions: readonly Condition[];
  /** The longest side of the bounding box. */
  readonly size: number;
  /** Of the solid elements. Asked for only where the size is large. */
  readonly volume: () => number;
}

export interface Doubt {
  readonly message: string;
  readonly material?: Material;
  /** The kind of the material's property that is most to blame. */
  readonly property?: string;
  readonly condition?: Condition;
}

/** In SI: from soft tissue to beyond diamond, and from aerogel to beyond osmium. */
const MODULUS = { least: 100, most: 1.5e12 };
const DENSITIES = { least: 0.1, most: 3e4 };
/** Sound in diamond travels at 18 km/s. */
const FASTEST_SOUND = 25_000;
/** What is lighter than this is a foam, in which sound is slower than that. */
const FOAM = { density: 100, fastestSound: 3000 };
/** What is denser than the first is at least as stiff as the second: soils and filled rubber, minerals, metals. */
const LEAST_MODULUS_BY_DENSITY = [
  [1500, 1e5],
  [2600, 1e6],
  [4000, 1e9],
];

const STEEL = /steel|鋼|^(SUS|SS|SM|SCM)_?\d|^S\d\dC|^S(235|275|355)/i;
const STIFF = /alumin|titanium|copper|brass|(^|[^a-z])iron|concrete|アルミ|コンクリート/i;
const SOFTENED = /foam|honeycomb|core|wool|lattice|porous|gasket|soft|equiv|dummy/i;
const GROUND = /rock|granite|basalt|ground|crust|岩/i;

/** Systems that a folder which names none may well be in, beside the built-in ones. */
const OTHER_CUSTOMS: readonly UnitSystem[] = [
  { name: 'g_mm_ms', mass: 1e-3, length: 1e-3, time: 1e-3 },
  { name: 'kg_um_s', mass: 1, length: 1e-6, time: 1 },
  { name: 'ton_m_s', mass: 1000, length: 1, time: 1 },
];

function largest(material: Material, kind: string, key: string): number {
  return Math.max(0, ...(material.properties[kind]?.rows.map((row) => row[key]) ?? []));
}

const modulusOf = (material: Material): number => largest(material, 'elastic', 'youngsModulus');
const densityOf = (material: Material): number => largest(material, 'density', 'density');

function leastModulusByName({ name }: Material): number {
  if (SOFTENED.test(name)) return MODULUS.least;
  return STEEL.test(name) ? 4e10 : STIFF.test(name) ? 1e9 : MODULUS.least;
}

function modulusFits(material: Material, system: UnitSystem): boolean {
  const modulus = toSI(modulusOf(material), STRESS, system);
  return modulus === 0 || (modulus >= leastModulusByName(material) && modulus <= MODULUS.most);
}

function densityFits(material: Material, system: UnitSystem): boolean {
  const density = toSI(densityOf(material), DENSITY, system);
  const least = leastModulusByName(material) > MODULUS.least ? 300 : DENSITIES.least;
  return density === 0 || (density >= least && density <= DENSITIES.most);
}

function materialFits(material: Material, system: UnitSystem): boolean {
  if (!modulusFits(material, system) || !densityFits(material, system)) return false;
  const modulus = toSI(modulusOf(material), STRESS, system);
  const density = toSI(densityOf(material), DENSITY, system);
  if (modulus === 0 || density === 0) return true;
  const isTooSoft = LEAST_MODULUS_BY_DENSITY.some(([above, least]) => density > above && modulus < least);
  const isFoam = density < FOAM.density && !SOFTENED.test(material.name);
  return !isTooSoft && Math.sqrt(modulus / density) <= (isFoam ? FOAM.fastestSound : FASTEST_SOUND);
}

function materialDoubt(material: Material, system: UnitSystem): Doubt | undefined {
  if (materialFits(material, system)) return undefined;
  const { name } = material;
  const [modulus, density] = [modulusOf(material), densityOf(material)];
  const [stiffness, weight] = [
    formatQuantity(modulus, STRESS, system),
    formatQuantity(density, DENSITY, system),
  ];
  const forModulus = UNIT_SYSTEMS.find(
    (other) => modulusFits(material, other) && toSI(modulus, STRESS, other) >= 1e6,
  );
  const forDensity = UNIT_SYSTEMS.find(
    (other) => densityFits(material, other) && toSI(density, DENSITY, other) >= 10,
  );
  const forBoth = density > 0 ? UNIT_SYSTEMS.find((other) => materialFits(material, other)) : forModulus;
  const property = densityFits(material, system) ? 'elastic' : 'density';

  const doubt =
    density > 0
      ? t`material ${name} has an implausible modulus of ${stiffness} beside a density of ${weight}`
      : t`material ${name} has an implausible modulus of ${stiffness}`;
  if (forBoth) return { material, property, message: t`${doubt}; its numbers would fit ${forBoth.name}` };
  if (!forModulus || !forDensity) return { material, property, message: doubt };
  return {
    material,
    property,
    message: t`${doubt}; the modulus would fit ${forModulus.name}, but the density ${forDensity.name}`,
  };
}

function sizeFits({ size, volume, materials }: Evidence, system: UnitSystem): boolean {
  const metres = toSI(size, LENGTH, system);
  const isMetal = (material: Material): boolean =>
    toSI(modulusOf(material), STRESS, system) >= 65e9 && !GROUND.test(material.name);
  if (materials.length === 0) return true;
  if (metres < (materials.every(({ name }) => STEEL.test(name)) ? 3e-4 : 1e-9)) return false;
  const densities = materials.map((material) => toSI(densityOf(material), DENSITY, system));
  if (metres > 20 && densities.every((density) => density > 0 && density < FOAM.density)) return false;
  if (metres < 10 || !materials.every(isMetal)) return true;
  // A ship of shells may be 400 m long, and a girder of solids 50 m, but neither holds this much solid metal.
  return metres < 5000 && toSI(volume(), VOLUME, system) < 1000;
}

function sizeDoubt(evidence: Evidence, system: UnitSystem): Doubt | undefined {
  if (sizeFits(evidence, system)) return undefined;
  const doubt = t`the model measures ${formatQuantity(evidence.size, LENGTH, system)}, which is implausible for what it is made of`;
  const other = UNIT_SYSTEMS.find(
    ({ length }) => evidence.size * length >= 0.005 && evidence.size * length < 10,
  );
  if (!other) return { message: doubt };
  const size = formatQuantity(evidence.size, LENGTH, other);
  return { message: t`${doubt}; its mesh would fit ${other.name}, where it measures ${size}` };
}

/** Any acceleration may be meant, but hardly the very number that gravity has in a far-off system. */
function gravityDoubt(condition: Condition, system: UnitSystem): Doubt | undefined {
  const gravityIn = (other: UnitSystem): number => fromSI(STANDARD_GRAVITY, ACCELERATION, other);
  const value = Math.abs(condition.values.value);
  const multiple = value / gravityIn(system);
  // 980 and 386 are left out: a tenth of gravity in millimetres is a usual earthquake load.
  const other = UNIT_SYSTEMS.slice(0, 3).find((entry) => Math.abs(value / gravityIn(entry) - 1) < 0.01);
  if (!other || (multiple > 1 / 30 && multiple < 200)) return undefined;
  const [given, usual] = [value, gravityIn(system)].map((number) =>
    formatQuantity(number, ACCELERATION, system),
  );
  return {
    condition,
    message: t`gravity is ${given}, where the Earth's is ${usual}; the number would fit ${other.name}`,
  };
}

export function doubtsIn(evidence: Evidence, system: UnitSystem): Doubt[] {
  return [
    ...evidence.materials.map((material) => materialDoubt(material, system)),
    sizeDoubt(evidence, system),
    ...evidence.conditions
      .filter(({ kind }) => kind === gravity.kind)
      .map((condition) => gravityDoubt(condition, system)),
  ].filter((doubt) => doubt !== undefined);
}

/** The customary system in which the numbers are least implausible. A material counts for more than all the rest. */
export function likeliestSystem(evidence: Evidence): UnitSystem {
  // A modulus and a size alone fit some rare system or other, whatever they are.
  const hasDensity = evidence.materials.some((material) => densityOf(material) > 0);
  const isBeyondSI = evidence.materials.some((material) => modulusOf(material) > MODULUS.most);
  const candidates = hasDensity
    ? [...UNIT_SYSTEMS, ...OTHER_CUSTOMS]
    : UNIT_SYSTEMS.filter(({ name }) => name !== 'g_cm_s' || isBeyondSI);
  let best = { system: SI, weight: Infinity };
  for (const system of candidates) {
    const weight = doubtsIn(evidence, system).reduce((sum, { material }) => sum + (material ? 1000 : 1), 0);
    if (weight === 0) return system;
    if (weight < best.weight) best = { system, weight };
  }
  return best.system;
}
