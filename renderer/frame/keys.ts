import { onScopeDispose } from 'vue';

/** In the order that F6 visits them. */
const PANES = ['.toolbar', 'nav.pane', '.viewport', '.dock', 'aside.pane'];

/** Acts on a key anywhere in the window, except under a dialog, for as long as the calling scope lives. */
export function onKey(key: string, act: (event: KeyboardEvent) => unknown): void {
  const listen = (event: KeyboardEvent): void => {
    if (event.key !== key || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (!event.repeat && !document.querySelector('[aria-modal="true"]')) act(event);
  };
  window.addEventListener('keydown', listen);
  onScopeDispose(() => window.removeEventListener('keydown', listen));
}

/** Moves the focus to the next pane, or with Shift to the one before. */
export function focusNextPane({ shiftKey }: KeyboardEvent): void {
  const panes = PANES.flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? []);
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at(shiftKey ? Math.max(current, 0) - 1 : (current + 1) % panes.length);
  const target = pane?.querySelector<HTMLElement>('[data-pane-focus]') ?? pane;
  if (target && !target.hasAttribute('tabindex')) target.tabIndex = -1;
  target?.focus();
}
