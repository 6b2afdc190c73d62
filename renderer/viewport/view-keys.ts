import { onScopeDispose, watchEffect } from 'vue';
import { t } from '../frame/i18n.ts';
import { fitView, lookFrom, panView, STANDARD_VIEWS, turnView, type ViewName, zoomView } from './camera.ts';
import type { Viewport } from './use-viewport.ts';

const ARROWS: Partial<Record<string, readonly [right: number, up: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const TURN_DEGREES = 15;
const PAN_SHARE = 0.1;
const ZOOM_FACTOR = 1.25;

/** Returns whether the key has a meaning. */
function obey(viewport: Viewport, { key, shiftKey }: KeyboardEvent): boolean {
  const arrow = ARROWS[key];
  const view = /^\d$/.test(key) ? (Object.keys(STANDARD_VIEWS) as ViewName[]).at(Number(key)) : undefined;
  if (arrow && shiftKey) panView(viewport, PAN_SHARE * arrow[0], PAN_SHARE * arrow[1]);
  else if (arrow) turnView(viewport, -TURN_DEGREES * arrow[0], -TURN_DEGREES * arrow[1]);
  else if (view) lookFrom(viewport, view);
  else if (key === '+' || key === '=') zoomView(viewport, ZOOM_FACTOR);
  else if (key === '-') zoomView(viewport, 1 / ZOOM_FACTOR);
  else if (key.toLowerCase() === 'f') fitView(viewport);
  else return false;
  return true;
}

/** Moves the camera by keys, while the view has the focus. */
export function useViewKeys(viewport: Viewport): void {
  const { element } = viewport;
  function onKey(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && obey(viewport, event)) event.preventDefault();
  }
  element.addEventListener('keydown', onKey);
  onScopeDispose(() => element.removeEventListener('keydown', onKey));
  element.role = 'application';
  element.style.outlineOffset = '-2px';
  watchEffect(() => {
    element.ariaLabel = t('viewport.model');
    element.ariaDescription = t('viewport.keys');
  });
}
