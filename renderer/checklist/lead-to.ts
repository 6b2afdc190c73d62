import type { Subject } from '../../core/engines/checks/finding.ts';
import { useConditions } from '../conditions/store.ts';
import { useDocument } from '../document/store.ts';
import { useFrame } from '../frame/store.ts';
import { useSelection } from '../selection/store.ts';

/** Brings up the form of what a finding concerns, or shows its place in the view. */
export function leadTo(subject: Subject): void {
  const frame = useFrame();
  switch (subject.kind) {
    case 'condition': {
      const conditions = useConditions();
      return conditions.select(conditions.entries.find(({ rows }) => rows.includes(subject.index)));
    }
    case 'material': {
      const names = useDocument().model?.materials.map(({ name }) => name.toUpperCase()) ?? [];
      const index = names.indexOf(subject.name.toUpperCase());
      return void (frame.selected = index < 0 ? 'materials' : `materials/${index}`);
    }
    case 'section':
    case 'step':
      return void (frame.selected = `${subject.kind}s/${subject.index}`);
    case 'group':
      return useSelection().showInView({ kind: 'group', name: subject.name });
    case 'element':
      return useSelection().showInView(subject);
    default:
      frame.selected = subject.kind;
  }
}
