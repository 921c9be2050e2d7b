/** The diameters of Andrade's table, in m. */
export const TABULATED_DIAMETERS = [0.025, 0.05, 0.1, 0.15];

/** Equivalent lengths in m at those diameters, as Andrade gives them. */
export const EQUIVALENT_LENGTH_ROWS: [en: string, pt: string, lengths: number[]][] = [
  ['Elbow', 'Cotovelo', [1.5, 3, 3, 9]],
  ['Elbow R=2d', 'Cotovelo R=2d', [0.3, 0.6, 0.6, 1.8]],
  ['Elbow R=4d', 'Cotovelo R=4d', [0.4, 0.8, 0.8, 2.4]],
  ['Tee', 'Peça T', [0.5, 1, 1, 2]],
  ['Branching tee', 'Peça T de bifurcação', [1.5, 3, 3, 9]],
  ['Globe valve', 'Válvula globo', [5, 12, 12, 36]],
  ['Butterfly valve', 'Válvula borboleta', [0.3, 0.6, 0.6, 1.9]],
  ['Check valve', 'Válvula de retenção', [2, 4, 4, 12]],
  ['Reducer', 'Peça de redução', [0.5, 1, 1, 3.6]],
];
