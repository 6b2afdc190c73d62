import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import vtkColorMaps from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction/ColorMaps';
import type { Contour } from './scene.ts';

/** Maps whose lightness changes evenly with the value, by their names in vtk.js. */
const PRESETS = {
  viridis: 'Viridis (matplotlib)',
  plasma: 'Plasma (matplotlib)',
  inferno: 'Inferno (matplotlib)',
  coolWarm: 'Cool to Warm',
  grey: 'Grayscale',
};

export type ColourMapName = keyof typeof PRESETS;
export const COLOUR_MAP_NAMES = Object.keys(PRESETS) as ColourMapName[];

/** The values at the two ends of the colour map. */
export function rangeOf({ range, min, max }: Contour): readonly [number, number] {
  return range ?? [min.value, max.value];
}

/** Values as shares of a contour's range: single precision is then enough, however narrow that is. */
export function sharesOfRange(values: Float64Array, contour: Contour): Float32Array {
  const [low, high] = rangeOf(contour);
  const shares = new Float32Array(values.length);
  for (let k = 0; k < values.length; k++) shares[k] = high > low ? (values[k] - low) / (high - low) : 0.5;
  return shares;
}

/** So many colours from one end of a map to the other, as red, green and blue from 0 to 1. */
export function sampleColours(name: ColourMapName, count: number): number[][] {
  const colours = vtkColorTransferFunction.newInstance();
  applyColourMap(colours, name);
  const samples = Array.from({ length: count }, (_, k) => {
    const rgb = [0, 0, 0];
    colours.getColor(k / (count - 1), rgb);
    return rgb;
  });
  colours.delete();
  return samples;
}

/** The width of the blend between two bands, since a map cannot have two colours at one value. */
const SEAM = 1e-6;

/** Spreads a map over the values from 0 to 1. */
export function applyColourMap(colours: vtkColorTransferFunction, name: ColourMapName, bands?: number): void {
  if (bands) {
    colours.removeAllPoints();
    sampleColours(name, bands).forEach(([red, green, blue], band) => {
      for (const end of [band, band + 1 - SEAM]) colours.addRGBPoint(end / bands, red, green, blue);
    });
  } else colours.applyColorMap(vtkColorMaps.getPresetByName(PRESETS[name]));
  colours.setMappingRange(0, 1);
  colours.updateRange();
}

/** The same colours for CSS, from bottom to top. */
export function cssGradient(name: ColourMapName, bands?: number): string {
  const stops = sampleColours(name, bands ?? 33).map((rgb, k) => {
    const colour = `rgb(${rgb.map((channel) => Math.round(255 * channel)).join(' ')})`;
    return bands ? `${colour} ${(100 * k) / bands}% ${(100 * (k + 1)) / bands}%` : colour;
  });
  return `linear-gradient(to top, ${stops.join(', ')})`;
}
