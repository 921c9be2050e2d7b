// The package as another project gets it: packed, with only its declared dependencies beside it.
const { execFileSync, execSync } = require('node:child_process');
const { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');
const own = require('../../package.json');
const { casePath } = require('../support/cases');

const ROOT = join(__dirname, '..', '..');
const project = mkdtempSync(join(tmpdir(), 'pipe-excel-test-'));
const installed = join(project, 'node_modules', own.name);
const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });

beforeAll(() => {
  // Packed from a copy with no scripts, or else `prepare` would rebuild under the other tests.
  const copy = join(project, 'copy');
  for (const name of own.files) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...own, scripts: {} }));
  const tarball = execSync('npm pack --silent', { cwd: copy, encoding: 'utf8' }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['xzf', join(copy, tarball), '--strip-components=1', '-C', installed]);
  for (const name of Object.keys(own.dependencies)) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

const CALL =
  'headLoss({ flow: 0.0628, length: 100, diameter: 0.2, viscosity: 1e-6, roughness: 1e-4, gravity: 9.806 })';

test.each([
  ['commonjs', "const { headLoss } = require('pipe-excel')"],
  ['module', "import { headLoss } from 'pipe-excel'"],
])('the library loads as %s', (type, load) => {
  expect(
    Number(node(`--input-type=${type}`, '-e', `${load}; console.log(String(${CALL}))`)),
  ).toBeNear(1.82109321525, 1e-10);
});

test('its types stand alone, and catch a missing input', () => {
  const source = `import { headLoss } from 'pipe-excel';\nexport const loss: number = ${CALL};\n// @ts-expect-error\nheadLoss({ flow: 1 });\n`;
  writeFileSync(join(project, 'use.ts'), source);
  expect(
    node(
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'node16',
      'use.ts',
    ),
  ).toBe('');
});

test('its command writes the site and audits a workbook', () => {
  const command = (...args) => node(join(installed, own.bin['pipe-excel']), ...args);
  expect(command('site', '--url', 'https://example.com/a', '--out', 'site')).toContain(
    'manifest.xml',
  );
  const [finding] = JSON.parse(
    command('audit', casePath('workbooks', 'atingir-meta-perda.xlsx'), '--json'),
  );
  expect(finding).toMatchObject({ cell: 'F3', kind: 'hf' });
});
