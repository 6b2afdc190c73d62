import { t } from '../../../support/i18n.ts';
import { withNearest } from '../../../support/nearest.ts';
import type { Reporter } from '../../../support/reporter.ts';
import { excerpt } from '../../text/field-scanner.ts';
import type { Block } from './deck.ts';

/** The lines under `!VISUAL`. They style the pictures of FrontISTR's own renderer, and change no number. */
const SETTINGS = `
  ambient_coef background_color boundary_line_on coef color_bar_style color_comp color_comp_name
  color_mapping_bar_on color_mapping_style color_subcomp color_subcomp_name color_system_type data_comp
  data_comp_name data_subcomp data_subcomp_name defined_style deform_comp deform_comp_name deform_display_on
  deform_line_color deform_num_of_frames deform_scale deform_style diffuse_coef display_method display_range
  fea_point feature_points fixed_mesh_range fixed_range_on fixed_scale_mark font_color font_size group_name
  histogram_on initial_line_color initial_style interval_mapping interval_mapping_num interval_point iso_value
  isoline_color isoline_number length look_at_point lookup_filename mark_0_on maximum_refinement method
  n_voxel_x n_voxel_y n_voxel_z normalize_on num_of_features num_of_frames num_of_lights num_of_scale opa_value
  opacity_mapping_style opacity_value output_type point position_of_lights radius range_filename range_value
  real_deform_scale remove_0_display_on rotate_num_of_frames rotate_style scale_marking_on smooth_shading_on
  specified_color specular_coef start_time surface surface_filename surface_num surface_on surface_opacity
  surface_style time_interval time_mark_on up_direction viewpoint visual_end_step visual_interval_step
  visual_start_step voxel_filename x_resolution x_specified_level y_resolution y_specified_level
  z_specified_level`
  .trim()
  .split(/\s+/);

export function isVisualSetting({ header }: Block): boolean {
  return SETTINGS.includes(header.keyword.toLowerCase().replace(/^surface\d+$/, 'surface'));
}

/** A setting is a word and its value on one line. Anything else may be a misspelt keyword that matters. */
export function looksLikeSetting({ header, rows }: Block): boolean {
  const named = header.parameters.filter(({ name, value }) => value !== undefined && name !== header.keyword);
  return rows.length === 0 && header.parameters.length > 0 && named.length === 0;
}

export function checkVisualSetting(block: Block, reporter: Reporter): void {
  const { keyword, parameters, place } = block.header;
  if (!isVisualSetting(block)) {
    const name = excerpt(keyword.toLowerCase());
    reporter.warn(withNearest(t`unknown !VISUAL setting ${name} is ignored`, name, SETTINGS), place);
  } else if (keyword === 'OUTPUT_TYPE' && parameters.length > 0) {
    const type = parameters[0].value ?? parameters[0].name;
    if (!/VTK$/i.test(type))
      reporter.warn(t`output_type ${type} is not written; VTK is written instead`, place);
  }
}
