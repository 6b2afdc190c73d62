import type { GroupBuilder } from '../../mesh/group-builder.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { MesherDraft } from '../mesher/mesher-draft.ts';
import { ELEMENT_MEMBER, NODE_MEMBER } from './descriptors.ts';
import type { Records } from './records.ts';

/** A group may hold nodes and elements at once. Each member takes `width` fields: its kind, its id, and more. */
export function readGroups(records: Records, draft: MesherDraft, width: number): void {
  const { lines } = records;
  while (records.nextFilled()) {
    const number = records.integer();
    let memberCount = records.integer();
    while (records.hasField) memberCount = records.integer();
    records.nextText();
    const name = lines.text().trim() || `Group${number}`;
    if (memberCount < 1) {
      draft.remark(`empty ${name}`, lines, () => t`the group ${name} is empty, and is left out`);
      continue;
    }

    let nodes: GroupBuilder | undefined;
    let elements: GroupBuilder | undefined;
    records.require();
    for (let member = 0; member < memberCount; member++) {
      records.continueList();
      const kind = records.integer();
      const id = kind === NODE_MEMBER || kind === ELEMENT_MEMBER ? records.id() : records.integer();
      for (let field = 2; field < width; field++) records.integer();
      if (kind === NODE_MEMBER) (nodes ??= draft.group('node', name)).add(id, lines);
      else if (kind === ELEMENT_MEMBER && !draft.isLeftOut(id))
        (elements ??= draft.group('element', name)).add(id, lines);
      else
        draft.remark(
          `members ${name}`,
          lines,
          (count) => t`the group ${name} loses ${count} members that are no nodes or elements of this mesh`,
        );
    }
    // A last line may be filled up with zeros.
    while (records.hasField) {
      if (records.integer() !== 0)
        throw new UserError(t`the group ${name} lists more than its ${memberCount} members`, records.place);
    }
  }
}
