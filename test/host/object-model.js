// The part of Excel's object model that the pane uses, under the names that office.js sends.
const { HostError } = require('./workbook');

const found = (item) => {
  if (!item) throw new HostError('ItemNotFound');
  return item;
};

const collection = (items, more) => ({ items, ...more });

const nameObjects = (book, names) => {
  const objects = names.map((name) => ({
    ...name,
    GetRange: () => rangeObject(book, book.area(name.Formula.slice(1))),
  }));
  const find = (key) => objects.find(({ Name }) => Name.toLowerCase() === key.toLowerCase());
  return collection(objects, {
    item: (key) => found(find(key)),
    GetItemOrNullObject: (key) => find(key) ?? null,
  });
};

function rangeObject(book, area) {
  const { sheet, top, left, bottom, right } = area;
  const [RowCount, ColumnCount] = [bottom - top + 1, right - left + 1];
  const corner = { sheet: sheet.id, row: top, col: left };
  const settings = book.settingsOf(area);
  const format = (settings.Format ??= {
    Font: {},
    Fill: {},
    Borders: { item: () => ({}) },
    Protection: { Locked: true },
  });
  const write = (rows) => {
    if (rows.length !== RowCount || rows[0].length !== ColumnCount)
      throw new HostError('InvalidArgument');
    if (sheet.isProtected && format.Protection.Locked) throw new HostError('AccessDenied');
    book.beforeWrite(sheet.name);
    book.write(area, rows);
  };
  const spill = (isWanted = () => true) => {
    const whole = book.spillAt(corner);
    return whole && isWanted(whole) ? rangeObject(book, whole) : null;
  };
  const ownSpill = () => spill((whole) => whole.top === top && whole.left === left);
  return {
    Address: book.addressOf(area),
    RowIndex: top,
    ColumnIndex: left,
    RowCount,
    ColumnCount,
    CellCount: RowCount * ColumnCount,
    Format: format,
    get Worksheet() {
      return sheetObject(book, sheet);
    },
    get Values() {
      return book.map(area, (cell) => book.valueAt(cell)[0]);
    },
    set Values(rows) {
      write(rows);
    },
    get Formulas() {
      return book.map(area, (cell) => book.contentAt(cell));
    },
    set Formulas(rows) {
      write(rows);
    },
    get ValueTypes() {
      return book.map(area, (cell) => book.valueAt(cell)[1]);
    },
    get NumberFormat() {
      return book.map(area, () => settings.numberFormat ?? 'General');
    },
    set NumberFormat(value) {
      settings.numberFormat = [value].flat(2)[0];
    },
    DataValidation: {
      Type: settings.rule ? 'List' : 'None',
      Clear: () => delete settings.rule,
      set Rule(rule) {
        settings.rule = rule;
      },
    },
    Clear: () => write(book.map(area, () => '')),
    Select: () => book.select(book.addressOf(area)),
    GetCell: (i, j) =>
      rangeObject(book, { sheet, top: top + i, left: left + j, bottom: top + i, right: left + j }),
    GetSpillParentOrNullObject: () => spill()?.GetCell(0, 0) ?? null,
    GetSpillingToRangeOrNullObject: ownSpill,
    GetSpillingToRange: () => found(ownSpill()),
  };
}

function addChart(sheet, type, data) {
  const added = [];
  const addSeries = (name) => {
    const series = {
      name,
      SetXAxisValues: (x) => (series.x = x.Address),
      SetValues: (y) => (series.y = y.Address),
    };
    return added[added.push(series) - 1];
  };
  const Axes = { CategoryAxis: { Title: {} }, ValueAxis: { Title: {} } };
  const chart = {
    type,
    data: data.Address,
    added,
    Axes,
    Title: {},
    Legend: {},
    Series: { Add: addSeries },
    SetPosition() {},
  };
  sheet.charts.push(chart);
  return chart;
}

function tableObjects(book, sheets) {
  const tables = sheets.flatMap((sheet) =>
    (sheet.tables ?? []).map(({ name, body, columns }) => ({
      Id: name,
      Name: name,
      Columns: collection(columns.map((column, i) => ({ Id: i + 1, Name: column }))),
      GetDataBodyRange: () => rangeObject(book, book.area(body, sheet)),
    })),
  );
  return collection(tables, { item: (id) => found(tables.find(({ Id }) => Id === id)) });
}

function sheetObject(book, sheet) {
  const byIndexes = (top, left, rows, columns) =>
    rangeObject(book, { sheet, top, left, bottom: top + rows - 1, right: left + columns - 1 });
  const used = () => {
    const { width, height } = book.engine.getSheetDimensions(sheet.id);
    return height > 0 ? byIndexes(0, 0, height, width) : null;
  };
  return {
    Id: `{${sheet.id}}`,
    Name: sheet.name,
    get Visibility() {
      return sheet.Visibility;
    },
    set Visibility(value) {
      sheet.Visibility = value;
    },
    Protection: { Protected: sheet.isProtected },
    Names: nameObjects(book, []),
    Tables: tableObjects(book, [sheet]),
    Charts: { Add: (type, data) => addChart(sheet, type, data) },
    Activate: () => (book.activeSheet = sheet),
    GetRange: (address) => rangeObject(book, book.area(address, sheet)),
    GetRangeByIndexes: byIndexes,
    GetUsedRangeOrNullObject: used,
    GetUsedRange: () => used() ?? byIndexes(0, 0, 1, 1),
  };
}

function workbookObject(book) {
  const sheetOrNull = (key) =>
    book.findSheet(key) ? sheetObject(book, book.findSheet(key)) : null;
  const selected = () => {
    if (book.selection.length > 1) throw new HostError('InvalidSelection');
    return rangeObject(book, book.selection[0]);
  };
  return {
    Application: {
      DecimalSeparator: book.decimalSeparator,
      CalculationState: book.calculationState,
    },
    Protection: { Protected: book.isStructureProtected },
    Names: nameObjects(book, book.names),
    Tables: tableObjects(book, book.sheets),
    Worksheets: {
      get items() {
        return book.sheets.map((sheet) => sheetObject(book, sheet));
      },
      item: (key) => found(sheetOrNull(key)),
      GetItemOrNullObject: sheetOrNull,
      Add: (name) => sheetObject(book, book.addSheet(name)),
    },
    _RemoveReference: (id) => delete book.kept[id - 1],
    GetSelectedRange: selected,
    GetActiveCell: () => rangeObject(book, book.selection[0]).GetCell(0, 0),
  };
}

module.exports = { workbookObject };
