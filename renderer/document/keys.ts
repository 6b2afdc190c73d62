import { useDocument } from './store.ts';

function commandOf({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): 'save' | 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = key.toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y') return 'redo';
  return letter === 's' && !shiftKey ? 'save' : undefined;
}

/** Save, undo and redo. An input with typing that is not yet entered keeps undo for itself. */
export function listenToKeys(): void {
  const document = useDocument();
  let typedIn: HTMLElement | undefined;
  window.addEventListener(
    'input',
    ({ target }) => {
      if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) typedIn = target;
    },
    true,
  );
  for (const name of ['change', 'focusout']) window.addEventListener(name, () => (typedIn = undefined), true);

  window.addEventListener('keydown', (event) => {
    const command = commandOf(event);
    if (!command || event.isComposing || (typedIn && command !== 'save')) return;
    event.preventDefault();
    if (window.document.querySelector('[aria-modal="true"]')) return;
    // Leaving the input enters its value, which is then saved too.
    const input = typedIn;
    input?.blur();
    input?.focus();
    void document[command]();
  });
}
