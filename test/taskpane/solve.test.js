const { usePanes, Workbook } = require('../host');

const open = usePanes();

async function fill(pane, fields) {
  for (const [label, text] of Object.entries(fields))
    await pane.page.getByLabel(label, { exact: true }).fill(text);
}

async function openSolve(options, tab = 'Solve') {
  const pane = await open(options);
  await pane.tab(tab);
  return pane;
}

test("Camargo's three problems are answered as they are typed, in a plain browser", async () => {
  const pane = await openSolve({ host: 'offline' });
  await pane.page.getByText('More options').click();
  await fill(pane, { 'Fluid or ν': '1 cSt', 'Material or k': '0.1 mm', Gravity: '9.806' });
  expect(await pane.shows('hf = 1.8211 m')).toContain('Mean velocity 1.999 m/s');

  await pane.button('Diameter').click();
  await fill(pane, { Flow: '12', 'Head loss': '3.9 mca', Length: '360', Gravity: '9.81' });
  expect(await pane.shows('D = 1652.1 mm')).toContain('No pipe of the catalog fits');
  await pane.page.getByLabel('Catalog').selectOption('Ductile iron K9');
  await pane.shows('Ductile iron K9 DN1800');

  await pane.button('Flow').click();
  await fill(pane, {
    'Head loss': '4.6',
    Length: '400',
    Diameter: '10 cm',
    'Fluid or ν': '7e-7',
    'Material or k': '3e-4',
    Gravity: '9.806',
  });
  await pane.shows('Q = 7.1538 L/s');
});

test('faults, warnings and the range of roughness are shown at once', async () => {
  const pane = await openSolve();
  await fill(pane, { 'Fluid or ν': '1e-6' });
  // By python3-fluids, with k of 0.13 and 0.39 mm.
  await pane.shows('range of roughness: 1.907 to 2.417 m');
  await fill(pane, { Flow: '0.5 L/s' });
  await pane.shows('The flow is transitional');
  await fill(pane, { Length: '5 L/s' });
  expect(await pane.shows('a unit of flow')).not.toContain('Insert formula');
  await fill(pane, { Length: '5', 'Material or k': '0.26' });
  await pane.shows('Were millimetres typed as metres?');
});

test('the formula refers to the picked cells, follows them, and never to itself', async () => {
  const book = new Workbook({ "Ana's data": { B1: 0.01 }, Plan2: { C1: '200 mm' } });
  const pane = await openSolve({ book });
  await fill(pane, { 'Fluid or ν': '1e-6', 'Material or k': '1e-4' });
  for (const [field, address] of Object.entries({ Flow: 'B1', Diameter: 'Plan2!C1' })) {
    await pane.select(address);
    await pane.button(`${field}: use the selected cell`).click();
    await pane.button(`${field}: stop using the cell`).waitFor();
  }
  await pane.button('Insert formula').click();
  expect(await pane.notice()).toContain('C1 is one of the inputs');

  book.set("'Ana''s data'!B1", 0.0628);
  await pane.select('Plan2!C2');
  await pane.shows('hf = 1.821 m');
  await pane.button('Insert formula').click();
  await pane.notice();
  expect(book.content('C2')).toBe(`=PIPE.HF('Ana''s data'!B1,"100 m",C1,0.000001,0.0001)`);
  expect(book.value('C2')).toBeNear(1.8209725103605194);
});

test("numbers are taken and shown in Excel's form, whatever the language", async () => {
  const pane = await openSolve({ mark: ',' });
  await pane.shows('"62,8 L/s";');
  await fill(pane, { 'Fluid or ν': '1,000 cSt', 'Material or k': '0,0001', Length: '1.500 m' });
  await pane.shows('reads two ways');
  await fill(pane, { Length: '100,000 m', Diameter: '0,200' });
  await pane.shows('hf = 1,821 m');
  await pane.button('Insert formula').click();
  await pane.notice();
  expect(pane.book.value('A1')).toBeNear(1.8209725103605194);
});

test('the Moody chart marks the pipe, and gives values under the pointer', async () => {
  const pane = await openSolve();
  await fill(pane, { 'Fluid or ν': '1e-6', 'Material or k': '1e-4' });
  await pane.tab('Moody');
  await pane.shows(/This pipe: Re = 399\s797 · k\/D = 0\.0005 · f = 0\.01788/);
  await pane.page.getByRole('img', { name: 'Moody chart' }).hover({ position: { x: 250, y: 25 } });
  // The fully rough law gives 0.07155 for this curve.
  await pane.shows('k/D = 0.05 · f = 0.07155');
  await pane.page.getByRole('img', { name: 'Velocity profile' }).hover();
  await pane.shows(/u = [\d.]+ m\/s|V = 1\.999 m\/s/);
});
