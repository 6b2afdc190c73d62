import type { DocumentView } from '../../core/host/api/document.ts';
import type { Edit } from '../../core/project/document/edit.ts';
import { useDocument } from '../document/store.ts';

/** These edits replace a setting whole, so each is made from the model as the edits before it have left it. */
export function editModel(editOf: (model: DocumentView['model']) => Edit): Promise<void> {
  const document = useDocument();
  return document.change((api) => api.document.edit(document.model ? [editOf(document.model)] : []));
}
