import { PROPERTIES } from '../../../../model/materials/registry.ts';
import { UserError } from '../../../../support/errors.ts';
import { t } from '../../../../support/i18n.ts';
import { unwrapShort } from '../../syntax/row.ts';
import { noRows } from '../../syntax/shared-blocks.ts';
import type { Block } from '../deck.ts';
import type { Keywords, ModelDraft } from '../draft.ts';
import { propertyRows } from '../property-rows.ts';
import { requireNoRows, warnOfSurplus } from '../values.ts';

const KNOWN_TYPES = ['ISOTROPIC', 'ORTHOTROPIC', 'USER'];

/** These choose a strain measure, which only a nonlinear analysis has. */
const STRAIN_MEASURES = ['CAUCHY', 'KIRCHHOFF', 'INFINITESIMAL', 'INFINITE'];

function readMaterial(block: Block, draft: ModelDraft): void {
  requireNoRows(block);
  draft.materials.push({ name: block.header.required('NAME'), properties: {}, place: block.header.place });
}

function readProperty({ header, rows: lines }: Block, { materials, reporter }: ModelDraft): void {
  const material = materials.at(-1);
  if (!material) throw new UserError(t`!${header.keyword} must follow a !MATERIAL`, header.place);
  const kinds = PROPERTIES.filter(({ keywords }) => keywords.includes(header.keyword));
  const types = kinds.flatMap(({ type }) => type ?? []);
  const type = types.length > 0 ? header.choice('TYPE', types, KNOWN_TYPES) : undefined;
  const { kind, fields } = kinds.find((entry) => entry.type === type) ?? kinds[0];

  const isTable = (header.integer('DEPENDENCIES', 0) ?? 0) > 0;
  const columns = fields.length + (isTable ? 1 : 0);
  const rows = unwrapShort(lines, columns);
  if (rows.length === 0) throw noRows(header);
  if (rows.length > 1 && !isTable)
    throw new UserError(t`!${header.keyword} takes one row, unless it has DEPENDENCIES=1`, rows[1].place);
  for (const row of rows) warnOfSurplus(row, columns, reporter);
  if (material.properties[kind])
    reporter.warn(
      t`material ${material.name} has !${header.keyword} again; the later one holds`,
      header.place,
    );
  material.properties[kind] = { rows: propertyRows(rows, fields, fields.length), place: rows[0].place };
}

/** `!SECTION` in the control file adds to the mesh file's section of that number. */
function readSectionOptions(block: Block, { sections }: ModelDraft): void {
  const { header } = block;
  requireNoRows(block);
  header.refuseAny('ORIENTATION');
  header.choice('FORM341', ['FI'], ['SELECTIVE_ESNS']);
  const number = header.integer('SECNUM', 1) ?? header.missing('SECNUM');
  if (number > sections.length)
    throw new UserError(t`there is no section ${number}; the mesh file has ${sections.length}`, header.place);
  const brickFormulation = header.choice('FORM361', ['FI', 'BBAR', 'IC', 'FBAR', 'UP']);
  if (brickFormulation) sections[number - 1] = { ...sections[number - 1], brickFormulation };
}

export const MATERIAL_KEYWORDS: Keywords = {
  MATERIAL: { parameters: ['NAME'], read: readMaterial },
  SECTION: { parameters: ['SECNUM', 'FORM341', 'FORM361', 'ORIENTATION'], read: readSectionOptions },
  ...Object.fromEntries(
    PROPERTIES.flatMap(({ keywords, type }) => {
      const parameters = type ? ['DEPENDENCIES', 'TYPE', ...STRAIN_MEASURES] : ['DEPENDENCIES'];
      return keywords.map((keyword) => [keyword, { parameters, read: readProperty }]);
    }),
  ),
};
