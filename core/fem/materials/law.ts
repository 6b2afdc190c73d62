/** How a material turns strain into stress. Tensors run xx, yy, zz, xy, yz, zx, with engineering shear strains. */
export interface MaterialLaw {
  /** Writes the stress for a total strain and a rise in temperature; both tensors start at `at`. */
  stress(strain: Float64Array, temperatureRise: number, stress: Float64Array, at: number): void;

  /**
   * Writes the stiffness between two shape functions a and b, K[i][k] = C[i][j][k][l] G[j][l], given the row-major
   * G = ∫ ∇Na ⊗ ∇Nb dV. The block starts at `at` in a matrix with rows of length `stride`.
   */
  stiffnessBlock(g: Float64Array, stiffness: Float64Array, at: number, stride: number): void;
}
