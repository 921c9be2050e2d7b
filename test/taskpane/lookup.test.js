const { usePanes, Workbook } = require('../host');

const open = usePanes();

async function search(pane, text) {
  await pane.page.getByRole('searchbox').fill(text);
  return pane.shows('');
}

async function press(pane, name) {
  await pane.button(name).click();
  return pane.notice();
}

/** The names that the drop-down of a range offers. */
const offered = (book, address) =>
  book.values(book.settingsOf(book.area(address)).rule.list.source.slice(1)).flat();

test('a material is found in either language, with its range and source, and put in the cell', async () => {
  const pane = await open();
  const shown = await search(pane, 'fundido VELH');
  expect(shown).toContain('Cast iron, old 4 mm 3 to 5 mm · Andrade');
  expect(shown).toContain('UFPR');
  expect(await pane.page.getByRole('radio').count()).toBe(1);

  for (const [cell, label] of Object.entries({ A1: 'k in m', A2: 'k in mm', A3: 'Formula' })) {
    await pane.select(cell);
    expect(await press(pane, `Insert ${label}`)).toContain(cell);
  }
  expect(pane.book.values('A1:A3').flat()).toEqual([0.004, 4, 0.004]);
  expect(pane.book.content('A3')).toBe('=PIPE.ROUGHNESS("Cast iron, old")');
  expect(await search(pane, 'unobtainium')).toContain('Nothing matches');
});

test('a drop-down offers names that the functions take, from one hidden list', async () => {
  const book = new Workbook({
    Plan1: { B1: '=PIPE.ROUGHNESS(A1)', C1: 'mine' },
    'PIPE.lists': { A1: 'theirs' },
  });
  const pane = await open({ book, locale: 'pt-BR' });
  await search(pane, 'rebitado');
  await press(pane, 'Inserir Lista');
  await pane.select('C1:C5');
  await press(pane, 'Inserir Lista');
  expect(book.values('A1:C1')).toEqual([['Aço rebitado', 0.003, 'mine']]);
  expect(offered(book, 'C1:C5')).toHaveLength(31);
  expect(offered(book, 'A1')).toContain('Ferro fundido, novo');
  expect(book.sheets.map(({ Visibility }) => Visibility)).toEqual([
    'Visible',
    'Visible',
    'VeryHidden',
  ]);
  expect(book.engine.getSheetDimensions(book.sheets[2].id).height).toBe(2);

  await pane.button('Inserir Lista').click();
  expect(await pane.page.getByRole('alertdialog').innerText()).toContain('já tem uma regra');
});

test('pipes, fittings and fluids go in as formulas that compute', async () => {
  const pane = await open();
  await pane.tab('Pipes');
  await search(pane, 'defofo 150');
  await press(pane, 'Insert Formula');

  await pane.tab('Fittings');
  for (const name of ['more: Exit', 'more: Exit', 'more: Wye', 'more: Wye', 'fewer: Wye']) {
    await pane.button(`One ${name}`).click();
  }
  await pane.shows('ΣK = 2.4');
  await pane.select('A2');
  await press(pane, 'Insert Formula');

  await pane.tab('Fluids');
  expect(await search(pane, 'water 140')).toContain('0 to 100 °C');
  await search(pane, 'agua 95 °F');
  await pane.select('A3');
  await press(pane, 'Insert Formula');
  const [bore, sum, viscosity] = pane.book.values('A1:A3').flat();
  expect([bore, sum]).toEqual([0.1564, 2.4]);
  expect(viscosity).toBeNear(7.2344217e-7, 5e-4);
});

test('a filled cell is overwritten only on a yes, and only if it is still as it was', async () => {
  const book = new Workbook({ Plan1: { A1: '=1+1' } });
  const pane = await open({ book });
  await pane.button('Insert k in mm').click();
  expect(await pane.page.getByRole('alertdialog').innerText()).toContain('A1 holds =1+1');
  await pane.button('Cancel').click();
  expect(book.content('A1')).toBe('=1+1');

  await pane.button('Insert k in mm').click();
  await pane.button('Replace').waitFor();
  book.set('A1', 'edited');
  expect(await press(pane, 'Replace')).toContain('changed in the meantime');

  await pane.button('Insert k in mm').click();
  await press(pane, 'Replace');
  expect(book.value('A1')).toBe(0.05);
});

test.each([
  ['a protected sheet', (book) => (book.sheets[0].isProtected = true), '“Plan1” is protected'],
  ['a cell being edited', (book) => (book.isEditing = true), 'Press Enter or Esc'],
  ['several areas', (book) => book.select('A1', 'C3'), 'not several areas'],
])('%s gets a plain message', async (_, arrange, message) => {
  const pane = await open();
  await pane.shows('Cast iron');
  arrange(pane.book);
  for (const label of ['Insert k in m', 'Insert List'])
    expect(await press(pane, label)).toContain(message);
  expect(pane.book.value('A1')).toBe('');
});

test('a missing API version gets a plain message', async () => {
  expect(await press(await open({ apiVersion: '1.7' }), 'Insert List')).toContain(
    'newer Excel (ExcelApi 1.8)',
  );
});

test('it works by keyboard alone', async () => {
  const pane = await open();
  await pane.shows('Cast iron');
  const { keyboard } = pane.page;
  for (let i = 0; i < 4; i++) await keyboard.press('Tab');
  await keyboard.type('concrete');
  for (const key of ['Tab', 'ArrowDown', 'Tab', 'Enter']) await keyboard.press(key);
  await pane.notice();
  expect(pane.book.value('A1')).toBe(0.002);
});

test.each(['browser', 'offline'])('with no Excel (%s), Insert becomes Copy', async (host) => {
  const pane = await open({ host, locale: 'pt-BR' });
  const clipboard = () => pane.page.evaluate(() => navigator.clipboard.readText());
  await press(pane, 'Copiar k em mm');
  expect(await clipboard()).toBe('0,05');
  await pane.tab('Resolver');
  await press(pane, 'Copiar fórmula');
  expect(await clipboard()).toBe(
    '=PIPE.HF("62,8 L/s";"100 m";"200 mm";"água 20 °C";"ferro fundido")',
  );
  await pane.tab('Pasta');
  await pane.shows('No Excel');
});
