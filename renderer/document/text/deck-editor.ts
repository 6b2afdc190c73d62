// CodeMirror, set up for a deck. It has no history of its own: undo is the document's.
import { defaultKeymap } from '@codemirror/commands';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { deckLanguage } from './deck-language.ts';

export interface LineNote {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly line?: number;
}

const fromHost = Annotation.define<boolean>();

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '12px/1.6 var(--monospace)' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-gutters': { background: 'var(--chrome)', color: 'var(--muted)', borderColor: 'var(--border)' },
  '.cm-activeLine': { background: '#3b8bd41f' },
  '.cm-tooltip': { background: 'var(--chrome)', borderColor: 'var(--border)' },
});

export function createEditor(
  parent: HTMLElement,
  label: string,
  onTyped: () => void,
  onLeft: () => void,
): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      keymap.of(defaultKeymap),
      deckLanguage,
      theme,
      EditorView.contentAttributes.of({ 'aria-label': label }),
      EditorView.domEventObservers({ blur: onLeft }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.annotation(fromHost))) onTyped();
      }),
    ],
  });
}

/** Replaces only the part that differs, so that the cursor and the scrolling stay. */
export function showText(editor: EditorView, text: string): void {
  const old = editor.state.doc.toString();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  editor.dispatch({
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: fromHost.of(true),
  });
}

export function showNotes(editor: EditorView, notes: readonly LineNote[]): void {
  const { doc } = editor.state;
  const diagnostics = notes.flatMap(({ severity, message, line }): Diagnostic[] => {
    if (!line || line > doc.lines) return [];
    const { from, to } = doc.line(line);
    return [{ from, to, severity, message }];
  });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}

export function goToLine(editor: EditorView, line: number): void {
  const { doc } = editor.state;
  const { from } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  editor.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  editor.focus();
}
