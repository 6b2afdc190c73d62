import { elementType } from '../../mesh/element-types.ts';
import { nodalAreas } from '../../mesh/measure.ts';
import { elementOfKey, faceKey, type Mesh } from '../../mesh/mesh.ts';
import type { Condition, TargetKind } from '../../model/conditions/condition.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import { faultOfValue, type Values } from '../../model/field.ts';
import type { InitialTemperature } from '../../model/model.ts';
import { numberAt, type Row, squeeze } from './keyword-reader.ts';
import type { Card, Part } from './part.ts';
import type { Deck } from './read-deck.ts';
import type { Sets, Target } from './sets.ts';

/** The directions that each named support holds. */
const SUPPORTS: Readonly<Partial<Record<string, string>>> = {
  ENCASTRE: '123456',
  PINNED: '123',
  XSYMM: '156',
  YSYMM: '246',
  ZSYMM: '345',
  XASYMM: '234',
  YASYMM: '135',
  ZASYMM: '126',
};

/** The parameters that leave a linear static problem as it is. */
const ACCEPTED: Readonly<Partial<Record<string, string>>> = {
  STEP: '(NAME|INC|INCF|UNSYMM|EXTRAPOLATION|AMPLITUDE)=.*|NLGEOM=NO',
  STATIC: '(SOLVER|DIRECT)=.*',
  BOUNDARY: '(OP|NAME)=.*|TYPE=DISPLACEMENT',
  CLOAD: '(OP|NAME|FOLLOWER)=.*',
  DLOAD: '(OP|NAME|FOLLOWER)=.*',
  DSLOAD: '(OP|NAME|FOLLOWER)=.*',
  TEMPERATURE: 'OP=.*',
  INITIALCONDITIONS: 'TYPE=TEMPERATURE',
};

/**
 * Reads the supports and loads of the first step. Within a step Abaqus, CalculiX and FrontISTR all add up repeated
 * loads, and take the last of repeated supports and temperatures, so rows are carried over one for one.
 */
export class StepReader {
  conditions: Condition[] = [];
  readonly initialTemperatures: InitialTemperature[] = [];
  readonly #deck: Deck;
  readonly #mesh: Mesh;
  readonly #sets: Sets;
  readonly #hasRotations: boolean;
  #steps = 0;
  #supportsInStep = false;

  constructor(deck: Deck, mesh: Mesh, sets: Sets) {
    this.#deck = deck;
    this.#mesh = mesh;
    this.#sets = sets;
    this.#hasRotations = mesh.elementTypes.some((code) => /shell|beam/.test(elementType(code).family));
    for (const part of deck.placed) for (const card of part.cards) this.#take(card, part);
  }

  get hasStep(): boolean {
    return this.#steps > 0;
  }

  #take(card: Card, part: Part): void {
    const { omissions } = this.#deck;
    const accepted = ACCEPTED[card.name];
    if (card.name === 'STEP' && ++this.#steps > 1) omissions.add('*STEP (2, 3, …)', card.place);
    if (!accepted || !omissions.accepts(card, accepted) || this.#steps > 1 || card.name === 'STATIC') return;
    if (card.name === 'BOUNDARY' && this.hasStep) {
      if (!this.#supportsInStep && squeeze(card.parameters.get('OP') ?? '') === 'NEW')
        this.conditions = this.conditions.filter(({ kind }) => kind !== 'displacement');
      this.#supportsInStep = true;
    }
    const kind: TargetKind = card.name === 'DLOAD' ? 'element' : card.name === 'DSLOAD' ? 'surface' : 'node';
    for (const row of card.rows) {
      const [word, label = ''] = row.fields;
      const isEverywhere = word === '' && kind === 'element';
      const target = isEverywhere
        ? { name: 'ALL', members: this.#mesh.elementIds.map((_, k) => k) }
        : this.#sets.lookUp(kind, part, word);
      if (!target?.members.length) omissions.add(`${card.title} ${word}`, row.place);
      else if (!this.#takeRow(card.name, target, row))
        omissions.add(`${card.title} ${word.replace(/^\d+$/, '…')}, ${label}`, row.place);
    }
  }

  /** Returns whether the row could be carried over. */
  #takeRow(keyword: string, target: Target, row: Row): boolean {
    if (keyword === 'BOUNDARY') return this.#support(target, row);
    if (keyword === 'CLOAD')
      return this.#add('force', target, row, { dof: numberAt(row, 1), value: numberAt(row, 2, 0) });
    if (keyword === 'DLOAD') return this.#distributed(target, row);
    if (keyword === 'DSLOAD') {
      const label = squeeze(row.fields[1] ?? '');
      if (!/^(P|TRVEC)$/.test(label) || !this.#haveFaces(target.members.map(elementOfKey), 1)) return false;
      if (label === 'TRVEC') return this.#traction(target.members, row);
      return this.#add('pressure', target, row, { value: numberAt(row, 2, 0) }, 'S');
    }
    // Further columns are gradients through a shell or a beam.
    if (row.fields.some((_, column) => column > 1 && numberAt(row, column, 0) !== 0)) return false;
    const value = numberAt(row, 1, 0);
    if (keyword === 'TEMPERATURE') return this.#add('temperature', target, row, { value });
    this.initialTemperatures.push({ target: target.name, value, place: row.place });
    return true;
  }

  #support(target: Target, row: Row): boolean {
    const label = squeeze(row.fields[1] ?? '');
    const named = SUPPORTS[label];
    if (named) {
      const dofs = [...named].map(Number).filter((dof) => dof <= 3 || this.#hasRotations);
      return dofs.every((dof) =>
        this.#add('displacement', target, row, { firstDof: dof, lastDof: dof, value: 0 }),
      );
    }
    if (/^[A-Z]/.test(label)) return false;
    const firstDof = numberAt(row, 1);
    const lastDof = numberAt(row, 2, 0) || firstDof;
    return this.#add('displacement', target, row, { firstDof, lastDof, value: numberAt(row, 3, 0) });
  }

  #distributed(target: Target, row: Row): boolean {
    const label = squeeze(row.fields[1] ?? '');
    if (/^TRVEC[1-6]$/.test(label)) {
      const face = Number(label.at(-1));
      return (
        this.#haveFaces(target.members, face) &&
        this.#traction(
          target.members.map((element) => faceKey(element, face - 1)),
          row,
        )
      );
    }
    if (!/^(P[1-6]|B[XYZ]|GRAV|CENTRIF)$/.test(label)) return false;
    const [value, x, y, z, axisX, axisY, axisZ] = [2, 3, 4, 5, 6, 7, 8].map((column) =>
      numberAt(row, column, 0),
    );
    if (label === 'GRAV')
      return this.#add('gravity', target, row, { value, directionX: x, directionY: y, directionZ: z }, label);
    if (label === 'CENTRIF') {
      // The file gives the square of the angular velocity.
      const values = { value: Math.sqrt(value), pointX: x, pointY: y, pointZ: z, axisX, axisY, axisZ };
      return this.#add('centrifugal', target, row, values, 'CENT');
    }
    if (label.startsWith('B')) return this.#add('bodyForce', target, row, { value }, label);
    return (
      this.#haveFaces(target.members, Number(label[1])) &&
      this.#add('facePressure', target, row, { value }, label)
    );
  }

  /** FrontISTR has no traction in a given direction, so it becomes its consistent nodal forces. */
  #traction(faces: Int32Array, row: Row): boolean {
    const [magnitude, ...direction] = [2, 3, 4, 5].map((column) => numberAt(row, column, 0));
    const length = Math.hypot(...direction);
    if (length === 0) return false;
    for (const [node, area] of nodalAreas(this.#mesh, faces)) {
      const target = { name: String(this.#mesh.nodeIds[node]), members: Int32Array.of(node) };
      direction.forEach((component, axis) => {
        if (component !== 0)
          this.#add('force', target, row, { dof: axis + 1, value: (magnitude * area * component) / length });
      });
    }
    return true;
  }

  /** Only on solids do the programs agree on what a pressure means. */
  #haveFaces(elements: Int32Array, count: number): boolean {
    return elements.every((element) => {
      const { family, shape } = elementType(this.#mesh.elementTypes[element]);
      return family === 'solid' && shape.faces.length >= count;
    });
  }

  #add(kind: string, target: Target, { place }: Row, values: Values, tag?: string): boolean {
    const { fields, fault } = describeCondition(kind);
    if (fields.some((field) => faultOfValue(field, values[field.key])) || fault?.(values)) return false;
    this.conditions.push({ kind, target: target.name, tag, values, groupId: 1, place });
    return true;
  }
}
