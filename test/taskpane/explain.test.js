const { usePanes, Workbook } = require('../host');

const open = usePanes();

async function explain(cells, selected, arrange = () => {}) {
  const book = new Workbook({
    Plan1: {},
    Data: { A1: 62.8, A2: 'x', B1: 50, C1: 0.2, D1: 1e-4, B2: 50, C2: 0.2, D2: 1e-4 },
  });
  book.defineName('bore', '=Data!$C$1');
  for (const [cell, content] of Object.entries(cells)) book.set(cell, content);
  arrange(book);
  const pane = await open({ book });
  await pane.select(selected);
  await pane.tab('Explain');
  return pane;
}

test('a formula is shown with its inputs, its steps and its point on the chart', async () => {
  const pane = await explain(
    { A1: '=2*PIPE.HF(Data!A1/1000,"0,1 km",bore,1e-6,1e-4)', A2: '=1+1' },
    'A1',
  );
  const shown = await pane.shows('This pipe: Re');
  for (const line of [
    '1.820973',
    'Head loss in m',
    'Data!A1/1000 0.0628 m³/s',
    '"0,1 km" 100 m',
    'bore 0.2 m',
    'default 9.80665 m/s²',
    '1.99899 m/s',
    '2.51/(Re √f)',
  ]) {
    expect(shown).toContain(line);
  }
  await pane.select('A2');
  await pane.shows('Select a cell with a PIPE formula');
});

test('a cell of a spill is explained by its own row, error and all', async () => {
  const pane = await explain({ A1: '=PIPE.VELOCITY(Data!A1:A2,2)' }, 'A2');
  expect(await pane.shows('Row 2, column 1')).toContain('#VALUE! Q: “x” is not a number');
  await pane.select('A1');
  await pane.shows('19.98986');
});

test('an error inside a nested call is told as its own', async () => {
  const pane = await explain({ A1: '=PIPE.RE(1,PIPE.BORE("PVC soldável 25"),1e-6)' }, 'A1');
  await pane.shows('both a nominal size and an outer diameter');
});

test('a line is explained pipe by pipe', async () => {
  const pane = await explain({ A1: '=PIPE.SERIES.HF(0.0628,Data!B1:D2,1e-6)' }, 'A1');
  expect((await pane.shows('Pipe 2')).match(/hf = 0\.91049 m/g)).toHaveLength(2);
});

test('it says what it cannot work out, and when the cell is behind', async () => {
  const cells = { A1: '=PIPE.VELOCITY(MAX(1,2),1)', A2: '=PIPE.VELOCITY(1,1)' };
  const pane = await explain(cells, 'A1', (book) => (book.sheets[0].shown.A2 = '#BUSY!'));
  await pane.shows('cannot work out MAX(1,2)');
  await pane.select('A2');
  expect(await pane.shows('The cell shows another value')).toContain('1.27324');
});
