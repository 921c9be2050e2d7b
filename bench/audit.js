// The audit of a file, beside merely reading it and parsing its formulas.
const { parse, toCol, tokenize } = require('@borgar/fx');
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { audit } = require('../lib/audit');
const { readSnapshot } = require('../lib/cli/audit/read');
const { xlsx } = require('../test/audit/support/xlsx');
const { printTable, seededNumbers } = require('./measure');

const FORMULAS_PER_MODEL = 100;
const MODELS_PER_SHEET = 1000;

/** Each gives the three formulas of a model in row r: A to D hold Q in L/s, L, hf and D in mm. */
const SPELLINGS = [
  (r, k) => [
    `=4*A${r}/1000/(PI()*(D${r}/1000)^2)`,
    `=2*$C$1*D${r}/1000*C${r}/(B${r}*E${r}^2)`,
    `=1/SQRT(F${r})+2*LOG10(${k}/D${r}/3.7+2.51*$A$1/(E${r}*D${r}/1000*SQRT(F${r})))`,
  ],
  (r, k) => [
    `=D${r}/1000`,
    `=SQRT(2*$C$1*E${r}*C${r}/B${r})`,
    `=ABS(A${r}/1000+PI()/2*E${r}^2*F${r}*LOG(0.27*${k}/D${r}+2.51*$A$1/(E${r}*F${r})))`,
  ],
];

/** One model a row, its objective read by the ordinary formulas that fill the rest of the row. */
function workbook(models, isRoughnessTyped) {
  const between = seededNumbers();
  const rounded = (min, max) => Number(between(min, max).toPrecision(3));
  const sheets = {};
  for (let model = 0; model < models; model++) {
    const cells = (sheets[`Line ${Math.floor(model / MODELS_PER_SHEET)}`] ??= {
      A1: 1e-6,
      B1: 0.1,
      C1: 9.81,
    });
    const r = (model % MODELS_PER_SHEET) + 2;
    const roughness = isRoughnessTyped ? between(0.01, 2).toPrecision(6) : '$B$1';
    const row = [rounded(10, 200), rounded(50, 900), rounded(1, 20), between(100, 400)];
    row.push(...SPELLINGS[model % SPELLINGS.length](r, roughness));
    while (row.length < FORMULAS_PER_MODEL + 4) {
      const last = `${toCol(row.length - 1)}${r}`;
      const fillers = [
        `=${last}*1.05+A${r}`,
        `=IF(${last}>0,${last}/B${r},0)`,
        `=SUM(A${r}:C${r})+${last}`,
      ];
      row.push(fillers[row.length % fillers.length]);
    }
    row.forEach((content, column) => (cells[`${toCol(column)}${r}`] = content));
  }
  return xlsx({ sheets });
}

async function readAndParse(path) {
  const { convertBinary } = await import('@borgar/xlsx-convert');
  const { sheets } = await convertBinary(readFileSync(path), 'bench.xlsx', { cellFormulas: true });
  for (const { cells } of sheets) {
    for (const address in cells) if (cells[address].f) parse(tokenize(cells[address].f));
  }
}

async function readAndAudit(path, models) {
  const { findings } = audit(await readSnapshot(path));
  const found = findings.filter(({ kind }) => kind === 'diameter').length;
  if (found !== models) throw new Error(`Found ${found} of ${models} models.`);
}

/** The median time of each task in seconds. The tasks take turns. */
async function medians(tasks, rounds) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      globalThis.gc?.();
      const start = performance.now();
      await task();
      times[i].push((performance.now() - start) / 1000);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

async function benchmarkAudit() {
  const folder = mkdtempSync(join(tmpdir(), 'pipe-excel-'));
  const path = join(folder, 'bench.xlsx');
  const rows = [];
  try {
    for (const [models, isRoughnessTyped, rounds] of [
      [1000, false, 5],
      [1000, true, 5],
      [10_000, false, 3],
    ]) {
      writeFileSync(path, workbook(models, isRoughnessTyped));
      const [floor, whole] = await medians(
        [() => readAndParse(path), () => readAndAudit(path, models)],
        rounds,
      );
      const formulas = models * FORMULAS_PER_MODEL;
      const counts = [formulas, models].map((count) => count.toLocaleString('en'));
      const shapes = isRoughnessTyped ? 'all different' : 'two, filled down';
      rows.push([...counts, shapes, floor, whole, whole / floor, (1e6 * whole) / formulas]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(
    'Audit of an .xlsx file',
    [
      'Formulas',
      'Models',
      'Objectives',
      'Read and parse, s',
      'Read and audit, s',
      'Ratio',
      'µs a formula',
    ],
    rows,
  );
}

module.exports = benchmarkAudit;
if (require.main === module) benchmarkAudit();
