import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import vtkColorMaps from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction/ColorMaps';

/** Maps whose lightness changes evenly with the value, by their names in vtk.js. */
const PRESETS = {
  viridis: 'Viridis (matplotlib)',
  plasma: 'Plasma (matplotlib)',
  coolWarm: 'Cool to Warm',
};

export type ColourMapName = keyof typeof PRESETS;
export const COLOUR_MAP_NAMES = Object.keys(PRESETS) as ColourMapName[];

/** Spreads a map over the values from 0 to 1. */
export function applyColourMap(colours: vtkColorTransferFunction, name: ColourMapName): void {
  colours.applyColorMap(vtkColorMaps.getPresetByName(PRESETS[name]));
  colours.setMappingRange(0, 1);
  colours.updateRange();
}

/** The same colours for CSS, from bottom to top. */
export function cssGradient(name: ColourMapName): string {
  const colours = vtkColorTransferFunction.newInstance();
  applyColourMap(colours, name);
  const stops = Array.from({ length: 33 }, (_, stop) => {
    const rgb = [0, 0, 0];
    colours.getColor(stop / 32, rgb);
    return `rgb(${rgb.map((channel) => Math.round(255 * channel)).join(' ')})`;
  });
  colours.delete();
  return `linear-gradient(to top, ${stops.join(', ')})`;
}
