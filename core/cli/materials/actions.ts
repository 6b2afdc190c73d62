import { fileNameOfSystem, systemOfFileName } from '../../formats/easyistr/material-table.ts';
import { FIGURES } from '../../model/materials/figures.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { SI, type UnitSystem } from '../../model/units/systems.ts';
import { type Edits, parseEdit, withEdits } from '../../project/library/edit-figures.ts';
import { nameKey, type Origin } from '../../project/library/library-material.ts';
import { type MaterialLibrary, withLibrary } from '../../project/library/material-library.ts';
import { chooseUnitSystem, knownUnitSystems } from '../../project/units/own-systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { printJson, withTerminal } from '../terminal.ts';
import { listText, materialJson, materialText, unitsJson } from './display.ts';

interface Flags {
  readonly json?: boolean;
  readonly units?: string;
  readonly own?: boolean;
  readonly builtIn?: boolean;
}

interface AddFlags extends Flags {
  readonly from?: string;
  readonly source?: string;
  readonly category?: string;
  readonly alias?: readonly string[];
  readonly replace?: boolean;
}

interface ExportFlags extends Flags {
  readonly search?: string;
  readonly bom?: boolean;
  readonly force?: boolean;
}

function originOf({ own, builtIn }: Flags): Origin | undefined {
  if (own) return 'own';
  return builtIn ? 'built-in' : undefined;
}

function systemOf({ units }: Flags): UnitSystem | undefined {
  return units === undefined ? undefined : chooseUnitSystem(units);
}

function run<Result>(work: (library: MaterialLibrary, reporter: Reporter) => Result): Promise<Result> {
  return withTerminal((reporter) => withLibrary((library) => work(library, reporter)));
}

export async function list(words: readonly string[], flags: Flags): Promise<void> {
  const system = systemOf(flags) ?? SI;
  const materials = await run((library) => library.list(words.join(' '), originOf(flags)));
  if (flags.json)
    printJson({ ...unitsJson(system), materials: materials.map((one) => materialJson(one, system)) });
  else if (materials.length > 0) console.log(listText(materials, system));
  else console.error(t`No material matches.`);
}

export async function show(name: string, flags: Flags): Promise<void> {
  const system = systemOf(flags) ?? SI;
  const material = await run((library) => library.get(name, originOf(flags)));
  if (flags.json) printJson({ ...unitsJson(system), ...materialJson(material, system) });
  else console.log(materialText(material, system));
}

function editsOf(flags: AddFlags): Edits {
  const isValue = (key: string): boolean =>
    FIGURES.has(key) || LIBRARY_PROPERTIES.some(({ kind }) => kind === key);
  const texts = Object.entries(flags).filter(([key]) => isValue(key));
  return new Map(texts.map(([key, text]) => [key, parseEdit(key, String(text), systemOf(flags))]));
}

export async function add(typedName: string, flags: AddFlags): Promise<void> {
  const name = typedName.trim();
  const edits = editsOf(flags);
  await run((library, reporter) =>
    library.change(() => {
      const base = flags.from === undefined ? undefined : library.get(flags.from);
      const properties = withEdits(base?.properties ?? {}, edits);
      const source =
        flags.source ?? (base ? t`Your variant of ${base.name}, whose source is: ${base.source}` : '');
      const category = flags.category ?? base?.category ?? '';
      library.add({ name, aliases: flags.alias ?? [], category, source, properties }, flags);
      if (
        properties.plastic &&
        !edits.has('plastic') &&
        (edits.has('yieldStrength') || edits.has('tensileStrength'))
      )
        reporter.warn(t`the plastic curve is copied unchanged, and may not fit the new strength`);
    }),
  );
  console.error(t`Stored ${name}.`);
  if (flags.json) printJson({ stored: name });
}

export async function remove(name: string, flags: Flags): Promise<void> {
  await run((library) => library.remove(name));
  console.error(t`Removed ${name}.`);
  if (flags.json) printJson({ removed: name });
}

export async function importTable(
  file: string,
  flags: Flags & { readonly encoding?: string },
): Promise<void> {
  const { importMaterials } = await import('../../project/library/exchange-csv.ts');
  const options = { system: systemOf(flags), systems: knownUnitSystems(), encoding: flags.encoding };
  const summary = await run((library, reporter) => importMaterials(library, file, reporter, options));
  const { added, replaced, unchanged } = summary;
  console.error(
    t`Imported: ${added.length} added, ${replaced.length} replaced, ${unchanged.length} unchanged.`,
  );
  if (flags.json) printJson(summary);
}

export async function exportTable(named: string | undefined, flags: ExportFlags): Promise<void> {
  const { exportMaterials } = await import('../../project/library/exchange-csv.ts');
  const systems = knownUnitSystems();
  const system = systemOf(flags) ?? systemOfFileName(named ?? '', systems) ?? SI;
  const file = named ?? fileNameOfSystem(system);
  const summary = await run((library, reporter) => {
    const materials = library.list(flags.search, originOf(flags));
    if (materials.length === 0) throw new UserError(t`there is no material to export`);
    const result = exportMaterials(materials, file, {
      system,
      systems,
      bom: flags.bom,
      overwrite: flags.force,
    });
    for (const loss of result.losses) reporter.warn(loss);
    return result;
  });
  console.error(t`Wrote ${summary.exported.length} materials to ${file}, in ${system.name}.`);
  if (flags.json) printJson({ file, system: system.name, ...summary });
}

export async function assign(
  name: string,
  folder: string,
  flags: Flags & { readonly group?: string },
): Promise<void> {
  const { assignMaterial } = await import('../../project/library/assign-material.ts');
  const { material, system } = await run((library, reporter) => {
    const found = library.get(name, originOf(flags));
    if (nameKey(found.name) !== nameKey(name))
      reporter.warn(t`${name} is taken as ${found.name}, which may be only a similar grade`);
    return assignMaterial(found, folder, { group: flags.group, system: systemOf(flags) }, reporter);
  });
  console.error(t`Assigned ${name}. The folder has it as ${material.name}, in ${system.name}.`);
  if (flags.json) printJson({ ...unitsJson(system), ...material });
}
