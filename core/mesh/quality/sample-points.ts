import { Mapping, perShape } from '../shapes/mapping.ts';
import { standardQuadrature } from '../shapes/quadrature.ts';

/** The mapping at the nodes, in their order, and then at the integration points. A linear simplex needs one point. */
export const sampleMapping = perShape((shape) => {
  const inside = standardQuadrature(shape);
  const nodes = shape.naturalCoordinates.map((point) => ({ point, weight: 0 }));
  return new Mapping(
    shape,
    shape.nodeCount === shape.dimension + 1 ? inside.slice(0, 1) : [...nodes, ...inside],
  );
});
