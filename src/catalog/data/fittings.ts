import type { SourceId } from './sources';

type Row = [
  id: string,
  en: string,
  pt: string,
  K: number,
  min: number,
  max: number,
  source: SourceId,
];

/** Loss coefficients, in velocity heads. */
// prettier-ignore
export const FITTING_ROWS: Row[] = [
  ['globe-valve', 'Globe valve, open', 'Válvula globo aberta', 10, 10, 10, 'EPANET'],
  ['angle-valve', 'Angle valve, open', 'Válvula de ângulo aberta', 5, 5, 5, 'EPANET'],
  ['check-valve', 'Swing check valve', 'Válvula de retenção', 2.5, 2.5, 2.5, 'EPANET'],
  ['gate-valve', 'Gate valve, open', 'Válvula de gaveta aberta', 0.2, 0.2, 0.2, 'EPANET'],
  ['elbow-90', 'Elbow 90°, short radius', 'Cotovelo 90°', 0.9, 0.9, 0.9, 'EPANET'],
  ['elbow-90-medium', 'Elbow 90°, medium radius', 'Cotovelo 90°, raio médio', 0.8, 0.8, 0.8, 'EPANET'],
  ['elbow-90-long', 'Elbow 90°, long radius', 'Cotovelo 90°, raio longo', 0.6, 0.6, 0.6, 'EPANET'],
  ['elbow-45', 'Elbow 45°', 'Cotovelo 45°', 0.4, 0.4, 0.4, 'EPANET'],
  ['return-bend', 'Return bend', 'Curva de retorno', 2.2, 2.2, 2.2, 'EPANET'],
  ['tee-run', 'Tee, through run', 'Tê, passagem direta', 0.6, 0.6, 0.6, 'EPANET'],
  ['tee-branch', 'Tee, through branch', 'Tê, saída de lado', 1.8, 1.8, 1.8, 'EPANET'],
  ['entrance', 'Entrance, square', 'Entrada normal', 0.5, 0.5, 0.5, 'EPANET'],
  ['exit', 'Exit', 'Saída de canalização', 1, 1, 1, 'EPANET'],
  ['entrance-projecting', 'Entrance, projecting', 'Entrada de borda', 1, 1, 1, 'Azevedo Netto'],
  ['strainer', 'Strainer', 'Crivo', 0.75, 0.75, 0.75, 'Azevedo Netto'],
  ['reducer', 'Gradual reducer', 'Redução gradual', 0.15, 0.15, 0.15, 'Azevedo Netto'],
  ['expander', 'Gradual expander', 'Ampliação gradual', 0.3, 0.3, 0.3, 'Azevedo Netto'],
  ['tee-both', 'Tee, both outlets', 'Tê, saída bilateral', 1.8, 1.8, 1.8, 'Azevedo Netto'],
  ['wye', 'Wye', 'Junção', 0.4, 0.4, 0.4, 'Azevedo Netto'],
  ['butterfly-valve', 'Butterfly valve, open', 'Válvula borboleta aberta', 0.3, 0.3, 0.3, 'Azevedo Netto'],
  ['sluice-gate', 'Sluice gate, open', 'Comporta aberta', 1, 1, 1, 'Azevedo Netto'],
  ['venturi', 'Venturi meter', 'Medidor Venturi', 2.5, 2.5, 2.5, 'Azevedo Netto'],
  ['nozzle', 'Nozzle', 'Bocal', 2.75, 2.75, 2.75, 'Azevedo Netto'],
  ['any-size-change', 'Reducer or expander, unspecified', 'Redução ou expansão, genérica', 0.525, 0.05, 1, 'Andrade'],
  ['any-valve', 'Valve, unspecified', 'Válvula, genérica', 0.275, 0.05, 0.5, 'Andrade'],
  ['any-tee', 'Tee, unspecified', 'Tê, genérico', 1.75, 1.5, 2, 'Andrade'],
  ['any-bend', 'Bend, unspecified', 'Curva, genérica', 0.45, 0.1, 0.8, 'Andrade'],
  ['coupling', 'Coupling', 'Luva', 0.25, 0.1, 0.4, 'Andrade'],
];
