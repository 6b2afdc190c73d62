import { ELEMENT_TYPES, type ElementType } from '../../mesh/element-types.ts';
import { perShape } from '../../mesh/shapes/mapping.ts';

/** The type of an element of which only the shape is known: a solid, a shell or a beam. */
export const defaultType = perShape((shape): ElementType => {
  const family = ['beam', 'shell', 'solid'][shape.dimension - 1];
  return ELEMENT_TYPES.filter((type) => type.family === family && type.shape === shape)[0];
});
