import { onScopeDispose, watchEffect } from 'vue';
import type { Rectangle } from '../../core/host/api/projection.ts';
import { useLog } from '../log/store.ts';
import { useScene } from '../viewport/scene.ts';
import type { Viewport } from '../viewport/use-viewport.ts';
import { hitSurface } from './hit.ts';
import { useSelection } from './store.ts';

/** A press that moves by fewer pixels is a click. */
const DRAG = 4;

/** Turns clicks and dragged boxes into picks. Every other drag is the camera's. */
export function usePointerLayer({ element, projection }: Viewport): void {
  const selection = useSelection();
  const scene = useScene();
  const log = useLog();
  const band = document.createElement('div');
  band.style.cssText = 'position: absolute; border: 1px dashed var(--text); background: #ff8c1a22';
  let press: { x: number; y: number; isBox: boolean; hasMoved: boolean } | undefined;

  function pixelOf({ clientX, clientY }: PointerEvent): { x: number; y: number } {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function spanned(from: { x: number; y: number }, event: PointerEvent): Rectangle {
    const { x, y } = pixelOf(event);
    const [left, right] = [Math.min(x, from.x), Math.max(x, from.x)];
    return { left, right, top: Math.min(y, from.y), bottom: Math.max(y, from.y) };
  }

  function onDown(event: PointerEvent): void {
    if (event.button !== 0 || !(selection.mode ?? selection.request)) return;
    const isBox = selection.tool === 'box' && !selection.request && !event.shiftKey;
    press = { ...pixelOf(event), isBox, hasMoved: false };
    if (!isBox) return;
    event.stopImmediatePropagation();
    element.setPointerCapture(event.pointerId);
  }

  function onMove(event: PointerEvent): void {
    if (!press) return;
    const { left, top, right, bottom } = spanned(press, event);
    press.hasMoved ||= Math.hypot(right - left, bottom - top) >= DRAG;
    if (!press.isBox) return;
    const [width, height] = [right - left, bottom - top];
    Object.assign(band.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    element.append(band);
  }

  function release(): void {
    press = undefined;
    band.remove();
  }

  function onUp(event: PointerEvent): void {
    const ended = press;
    release();
    if (!ended || !scene.surface || !scene.points) return;
    const isReversed = event.ctrlKey || event.metaKey;
    if (!ended.hasMoved) {
      const hit = hitSurface(scene.surface, scene.points, projection(), ended.x, ended.y);
      if (hit) selection.click(hit, isReversed).catch(log.addError);
    } else if (ended.isBox)
      selection.takeBox(projection(), spanned(ended, event), isReversed).catch(log.addError);
  }

  function onKey({ key, defaultPrevented }: KeyboardEvent): void {
    if (key !== 'Escape' || defaultPrevented) return;
    if (selection.request) selection.cancelPick();
    else selection.stop();
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  element.addEventListener('pointerdown', onDown, options);
  element.addEventListener('pointermove', onMove, options);
  element.addEventListener('pointerup', onUp, options);
  element.addEventListener('pointercancel', release, options);
  window.addEventListener('keydown', onKey, { signal: listening.signal });
  onScopeDispose(() => listening.abort());

  watchEffect(() => element.classList.toggle('picking', Boolean(selection.mode ?? selection.request)));
}
