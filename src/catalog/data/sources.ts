/** Where each table comes from, as its users are told. */
export const SOURCES = {
  Rosa: {
    en: 'A. P. Rosa, Escoamento em Tubo, Universidade de Brasília. The range is its stated uncertainty.',
    pt: 'A. P. Rosa, Escoamento em Tubo, Universidade de Brasília. A faixa é a incerteza indicada no texto.',
  },
  Andrade: {
    en: 'A. S. de Andrade, Análise de Perdas em Escoamentos Dentro de Tubulações, UFPR. The typical value of a range is its midpoint.',
    pt: 'A. S. de Andrade, Análise de Perdas em Escoamentos Dentro de Tubulações, UFPR. O valor típico de uma faixa é o seu ponto médio.',
  },
  Camargo: {
    en: 'L. Camargo, Análise de escoamento em condutos forçados. Uso do Excel, 2023.',
    pt: 'L. Camargo, Análise de escoamento em condutos forçados. Uso do Excel, 2023.',
  },
  EPANET: { en: 'EPANET 2.2 user manual.', pt: 'Manual do usuário do EPANET 2.2.' },
  'Azevedo Netto': {
    en: 'Azevedo Netto, Manual de Hidráulica, quoted second-hand.',
    pt: 'Azevedo Netto, Manual de Hidráulica, em citação indireta.',
  },
  pipes: {
    en: "Public transcriptions of the standard and of manufacturers' sheets. Confirm the bore with your supplier.",
    pt: 'Transcrições públicas da norma e de catálogos de fabricantes. Confirme o diâmetro interno com o fornecedor.',
  },
  minimumWall: { en: 'Walls are minimum walls.', pt: 'As espessuras de parede são as mínimas.' },
  cementLining: {
    en: "With the nominal EN 545 cement lining, which may differ from a Brazilian supplier's.",
    pt: 'Com o revestimento de cimento nominal da EN 545, que pode diferir do usado por fornecedores brasileiros.',
  },
  water: {
    en: 'Density by Kell (1975); viscosity by Pátek et al. (2009), IAPWS SR6-08. At 1 atm.',
    pt: 'Massa específica por Kell (1975); viscosidade por Pátek et al. (2009), IAPWS SR6-08. A 1 atm.',
  },
  air: {
    en: 'Dry air as an ideal gas; viscosity by Lemmon and Jacobsen (2004). At 1 atm.',
    pt: 'Ar seco como gás ideal; viscosidade por Lemmon e Jacobsen (2004). A 1 atm.',
  },
};

export type SourceId = keyof typeof SOURCES;
