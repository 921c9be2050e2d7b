const fc = require('fast-check');
const { CATALOGS } = require('../../src/catalog/catalogs');
const { parseFittings } = require('../../src/catalog/fittings');
const { fluidProperty, parseFluid } = require('../../src/catalog/fluids');
const { MATERIALS } = require('../../src/catalog/materials');
const { parsePipe } = require('../../src/catalog/pipes');
const { attempt, Problem } = require('../../src/hydraulics/problem');
const { readCases } = require('../support/cases');

describe('materials', () => {
  test.each([
    ['ferro fundido', 'iron-cast'],
    ['Commercial Steel', 'steel-commercial'],
    ['ac\u0327o\u00a0comercial', 'steel-commercial'],
    ['ferrofundidovelho', 'iron-cast-old'],
    ['HDPE', 'plastic-drawn'],
    ['P.V.C.', 'pvc'],
    ['aço inox', 'steel-stainless'],
    ['ferro fundido (UFPR)', 'iron-cast-ufpr'],
  ])('%p is %s', (name, id) => expect(MATERIALS.get(name).id).toBe(id));

  test.each([
    'steel',
    'aço',
    'concreto',
    'ferro',
    'cast irn',
    'PVC 2',
    'PVC 钢',
    '?',
    'constructor',
  ])('%p is not guessed', (name) => expect(() => MATERIALS.get(name)).toThrow('unknownName'));

  test('a misspelt name suggests the right one first', () => {
    expect(attempt(() => MATERIALS.get('fero fundido')).facts.nearest[0].id).toBe('iron-cast');
  });
});

describe('pipes', () => {
  test('a size does not sway which catalog is suggested', () => {
    expect(attempt(() => parsePipe('PVC 25')).facts.nearest[0].names.en).toBe('PVC soldável');
  });

  test('every pipe is found by its own name, in both languages', () => {
    const pipes = CATALOGS.items.flatMap((catalog) => catalog.pipes);
    expect(pipes).toHaveLength(511);
    for (const pipe of pipes) {
      for (const name of Object.values(pipe.names)) expect(parsePipe(name)).toBe(pipe);
    }
  });

  test.each([
    ['PVC soldável DE25', 21.6],
    ['pvc soldavel dn 25', 27.8],
    ['PVC soldável 60 mm', 53.4],
    ['pvcsoldavelde25', 21.6],
    ['Tubo PVC soldável D.E. 25 mm', 21.6],
    ['DEFoFo150', 156.4],
    ['DEFoFo Ø170', 156.4],
    ['K9 DN200', 201.4],
    ['DN200 K9', 201.4],
    ['PEAD SDR 11 110', 90],
    ['HDPE SDR13,6 - 110mm', 93.8],
    ['PBA classe 15 DN 75', 75.6],
    ['Sch 40 1 1/2"', 40.94],
    ['SCH40 1½”', 40.94],
    ['1.1/2" sch. 40', 40.94],
    ['Sch 40 NPS 2', 52.48],
    ['Sch 40S 1/2 pol', 15.76],
    ['Sch 40 OD 60.3', 52.48],
    ['cobre tipo L 3/4', 19.939],
  ])('%p has a bore of %d mm', (name, bore) => expect(parsePipe(name).bore).toBeNear(bore / 1000));

  test.each([
    ['PVC soldável 25', 'ambiguousSize'],
    ['PVC soldável 50 mm', 'ambiguousSize'],
    ['DEFoFo 175', 'unknownSize'],
    ['PEAD SDR 11 DN50', 'unknownSize'],
    ['PEAD SDR 11 0', 'unknownSize'],
    ['Sch 40 4 mm', 'unknownSize'],
    ['K9 4"', 'unknownSize'],
    ['DEFoFo', 'noSize'],
    ['DEFoFo 150 bananas', 'noSize'],
    ['Sch 40 11/2"', 'noSize'],
    ['PEAD SDR 11110', 'unknownName'],
    ['Sch 404in', 'unknownName'],
    ['PEAD 110', 'unknownName'],
    ['DN 100', 'unknownName'],
    ['PVC 25', 'unknownName'],
  ])('%p is refused as %s', (name, code) => expect(() => parsePipe(name)).toThrow(code));
});

describe('fittings', () => {
  test.each([
    ['2x elbow-90; gate-valve; 0,5', 2.5],
    ['2 × Cotovelo de 90º;\nválvula gaveta;', 2],
    ['exit x3', 3],
    ['2x 90° elbow', 1.8],
    ['3x0,5', 1.5],
    ['2x10^-1', 0.2],
    ['0x exit', 0],
    ['Tê, saída de lado', 1.8],
    ['2*joelho 45°', 0.8],
  ])('%p is %d', (text, sum) => expect(parseFittings(text)).toBeNear(sum));

  test.each([
    ['45 wye', 'badCount'],
    ['1,5x exit', 'badCount'],
    ['-2x exit', 'badCount'],
    ['-0,5', 'negative'],
    ['elbow', 'unknownName'],
    ['elbow 4.5', 'unknownName'],
    ['exit, entrance', 'unknownName'],
    ['2 m', 'wrongDimension'],
    ['0x10', 'notANumber'],
  ])('%p is refused as %s', (text, code) => expect(() => parseFittings(text)).toThrow(code));
});

describe('fluids', () => {
  const at = (name, property, temperature) =>
    fluidProperty(parseFluid(name), property, temperature);

  test.each(readCases('water.csv'))('water at $T_C °C is within 0.05% of IAPWS', (row) => {
    expect(at('water', 'rho', row.T_C)).toBeNear(row.rho_kg_m3, 5e-4);
    expect(at('water', 'mu', row.T_C)).toBeNear(row.mu_Pa_s, 5e-4);
    expect(at('water', 'nu', row.T_C)).toBeNear(row.nu_m2_s, 5e-4);
  });

  test.each(readCases('air.csv'))('air at $T_C °C is within 0.2% of the reference', (row) => {
    expect(at('air', 'rho', row.T_C)).toBeNear(row.rho_kg_m3, 2e-3);
    expect(at('air', 'mu', row.T_C)).toBeNear(row.mu_Pa_s, 2e-3);
  });

  test.each([
    ['água 37C', 37],
    ['ar 25', 25],
    ['ar a −10 ºC', -10],
    ['Water (68 °F)', 20],
    ['agua,22,5°', 22.5],
    ['water20', 20],
    ['water @ 300 K', 26.85],
    ['ar .5', 0.5],
  ])('%p is at %d °C', (name, celsius) => expect(parseFluid(name).temperature).toBeNear(celsius));

  test.each([
    ['água - 20', 'dashOrMinus'],
    ['air-10', 'dashOrMinus'],
    ['water 20 mm', 'wrongDimension'],
    ['oil 20', 'unknownName'],
    ['water 293', 'temperatureRange'],
    ['ar -21', 'temperatureRange'],
    ['sea water', 'unknownName'],
  ])('%p is refused as %s', (name, code) => expect(() => at(name, 'nu')).toThrow(code));

  test('two temperatures must agree', () => {
    expect(() => at('water 20', 'nu', 40)).toThrow('twoTemperatures');
    expect(at('water 68 F', 'rho', 20)).toBeNear(998.20715, 1e-5);
  });
});

test('any string gives a value or a problem', () => {
  const pieces = fc.constantFrom(...'Sch 40 DN K9 1/2 " x ; , . - água exit 2 ( ø'.split(' '), ' ');
  const texts = fc.oneof(
    fc.fullUnicodeString(),
    fc.array(pieces).map((list) => list.join('')),
  );
  const readers = [
    (t) => parsePipe(t).bore,
    parseFittings,
    (t) => fluidProperty(parseFluid(t), 'nu'),
  ];
  const check = (text) => {
    for (const read of readers) {
      const result = attempt(() => read(text));
      expect(result instanceof Problem || Number.isFinite(result)).toBe(true);
    }
  };
  fc.assert(fc.property(texts, check), { numRuns: 1000 });
});
