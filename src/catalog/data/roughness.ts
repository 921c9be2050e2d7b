import type { SourceId } from './sources';

type Row = [
  id: string,
  en: string,
  pt: string,
  k: number,
  min: number,
  max: number,
  source: SourceId,
];

/** Equivalent roughness in mm. Where two sources overlap, the plain name is Rosa's. */
// prettier-ignore
export const ROUGHNESS_ROWS: Row[] = [
  ['steel-sheet', 'Steel, sheet metal, new', 'Aço, chapa metálica, nova', 0.05, 0.02, 0.08, 'Rosa'],
  ['steel-stainless', 'Stainless steel, new', 'Aço inoxidável, novo', 0.002, 0.001, 0.003, 'Rosa'],
  ['steel-commercial', 'Commercial steel, new', 'Aço comercial, novo', 0.046, 0.0322, 0.0598, 'Rosa'],
  ['steel-riveted', 'Riveted steel', 'Aço rebitado', 3, 0.9, 5.1, 'Rosa'],
  ['steel-rusted', 'Rusted steel', 'Aço oxidado', 2, 1, 3, 'Rosa'],
  ['iron-cast', 'Cast iron, new', 'Ferro fundido, novo', 0.26, 0.13, 0.39, 'Rosa'],
  ['iron-wrought', 'Wrought iron, new', 'Ferro forjado, novo', 0.046, 0.0368, 0.0552, 'Rosa'],
  ['iron-galvanized', 'Galvanized iron, new', 'Ferro galvanizado, novo', 0.15, 0.09, 0.21, 'Rosa'],
  ['iron-asphalted', 'Asphalted cast iron', 'Ferro fundido asfaltado', 0.12, 0.06, 0.18, 'Rosa'],
  ['brass-drawn', 'Drawn brass, new', 'Latão estirado, novo', 0.002, 0.001, 0.003, 'Rosa'],
  ['plastic-drawn', 'Plastic, drawn tubing', 'Plástico, tubo estirado', 0.0015, 0.0006, 0.0024, 'Rosa'],
  ['glass', 'Glass', 'Vidro', 0, 0, 0, 'Rosa'],
  ['concrete-smoothed', 'Concrete, smoothed', 'Concreto alisado', 0.04, 0.016, 0.064, 'Rosa'],
  ['concrete-rough', 'Concrete, rough', 'Concreto rugoso', 2, 1, 3, 'Rosa'],
  ['rubber-smoothed', 'Rubber, smoothed', 'Borracha alisada', 0.01, 0.004, 0.016, 'Rosa'],
  ['wood-stave', 'Wood stave', 'Madeira, aduela', 0.5, 0.3, 0.7, 'Rosa'],
  ['steel-commercial-ufpr', 'Commercial steel, new (UFPR)', 'Aço comercial, novo (UFPR)', 0.045, 0.045, 0.045, 'Andrade'],
  ['steel-rolled', 'Rolled steel, new', 'Aço laminado, novo', 0.07, 0.04, 0.1, 'Andrade'],
  ['steel-welded', 'Welded steel, new', 'Aço soldado, novo', 0.075, 0.05, 0.1, 'Andrade'],
  ['steel-welded-used', 'Welded steel, used, clean', 'Aço soldado, limpo, usado', 0.175, 0.15, 0.2, 'Andrade'],
  ['steel-welded-rusted', 'Welded steel, moderately rusted', 'Aço soldado, moderadamente oxidado', 0.4, 0.4, 0.4, 'Andrade'],
  ['steel-galvanized', 'Galvanized steel', 'Aço galvanizado', 0.15, 0.15, 0.15, 'Andrade'],
  ['iron-wrought-ufpr', 'Wrought iron (UFPR)', 'Ferro forjado (UFPR)', 0.05, 0.05, 0.05, 'Andrade'],
  ['iron-cast-ufpr', 'Cast iron, new (UFPR)', 'Ferro fundido, novo (UFPR)', 0.375, 0.25, 0.5, 'Andrade'],
  ['iron-cast-light-rust', 'Cast iron, lightly rusted', 'Ferro fundido com leve oxidação', 0.3, 0.3, 0.3, 'Andrade'],
  ['iron-cast-old', 'Cast iron, old', 'Ferro fundido velho', 4, 3, 5, 'Andrade'],
  ['iron-cast-rusted', 'Cast iron, rusted', 'Ferro fundido oxidado', 1.25, 1, 1.5, 'Andrade'],
  ['copper', 'Copper', 'Cobre', 0.0015, 0.0015, 0.0015, 'Andrade'],
  ['brass-ufpr', 'Brass (UFPR)', 'Latão (UFPR)', 0.0015, 0.0015, 0.0015, 'Andrade'],
  ['pvc', 'PVC', 'PVC', 0.0015, 0.0015, 0.0015, 'Andrade'],
  ['iron-cement-lined', 'Cast iron, cement lined', 'Ferro fundido com cimento centrifugado', 0.1, 0.1, 0.1, 'Camargo'],
];
