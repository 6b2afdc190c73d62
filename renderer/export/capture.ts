import type { Viewport } from '../viewport/use-viewport.ts';

/** Labels and legends belong in a picture; tools do not. */
function isAnnotation(node: Node): boolean {
  return !(
    node instanceof HTMLElement &&
    (node.matches('.view-card') || node.querySelector('button, canvas'))
  );
}

/** The view as it stands, with its legend, markers and axes, as a PNG. */
export async function captureView({ element, renderer, view, interactor }: Viewport): Promise<Blob | null> {
  const pane = element.closest<HTMLElement>('.viewport');
  const drawn = view.getCanvas();
  if (!pane || !drawn) return null;
  const { toCanvas } = await import('html-to-image');
  const annotations = await toCanvas(pane, {
    filter: isAnnotation,
    skipFonts: true,
    style: { background: 'none' },
  });

  const canvas = new OffscreenCanvas(annotations.width, annotations.height);
  const context = canvas.getContext('2d');
  if (!context) return null;
  context.fillStyle = getComputedStyle(pane).getPropertyValue('--surface');
  context.fillRect(0, 0, canvas.width, canvas.height);
  // WebGL keeps its pixels only until the frame is shown, so they are drawn and copied in one go.
  renderer.resetCameraClippingRange();
  interactor.render();
  for (const layer of [drawn, annotations]) context.drawImage(layer, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
