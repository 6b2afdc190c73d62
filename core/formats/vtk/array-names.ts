// The arrays in which a VTU file carries what VTK itself has no place for.
import type { GroupKind } from '../../mesh/mesh-builder.ts';

export const NODE_ID = 'Node_ID';
export const ELEMENT_ID = 'Element_ID';
export const ELEMENT_TYPE = 'Mesh_Type';

/** The ids of an element's nodes beyond those of its shape, such as the ones that carry rotations. */
export const FURTHER_NODES = 'Further_Node_IDs';
export const MOST_FURTHER_NODES = 4;

/**
 * Before a group's name. Point or cell data mark the members, with one bit for each face in a surface group; field
 * data list their ids, each followed by its face, from 1, in a surface group.
 */
export const GROUP_PREFIXES: Readonly<Record<GroupKind, string>> = {
  node: 'NGROUP:',
  element: 'EGROUP:',
  surface: 'SGROUP:',
};
