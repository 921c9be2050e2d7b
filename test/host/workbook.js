// The state of a simulated workbook. HyperFormula holds and computes its cells.
const { parseA1Ref, stringifyA1Ref, toCol } = require('@borgar/fx');
const { buildEngine } = require('../support/engine');

class HostError extends Error {
  constructor(code) {
    super(code);
    this.code = code;
  }
}

class Workbook {
  isEditing = false;
  isStructureProtected = false;
  calculationState = 'Done';
  decimalSeparator = '.';
  names = [];
  /** The ranges that office.js has asked to keep between batches; an id is an index from 1. */
  kept = [];
  /** Is called before each write of cells, with the sheet's name; a test may throw from it. */
  beforeWrite = () => {};

  /** `contents` maps the name of each sheet to its cells, as in { Plan1: { B2: '=B1*2' } }. */
  constructor(contents = { Plan1: {} }) {
    this.engine = buildEngine({});
    this.sheets = [];
    for (const name of Object.keys(contents)) this.addSheet(name);
    for (const [name, cells] of Object.entries(contents)) {
      for (const [cell, content] of Object.entries(cells))
        this.set(`'${name.replace(/'/g, "''")}'!${cell}`, content);
    }
    this.activeSheet = this.sheets[0];
    this.select('A1');
  }

  addSheet(name) {
    if (this.isStructureProtected) throw new HostError('AccessDenied');
    if (this.findSheet(name)) throw new HostError('ItemAlreadyExists');
    const id = this.engine.getSheetId(this.engine.addSheet(name));
    const sheet = {
      id,
      name,
      Visibility: 'Visible',
      isProtected: false,
      areas: new Map(),
      charts: [],
      shown: {},
    };
    this.sheets.push(sheet);
    return sheet;
  }

  findSheet(key) {
    return this.sheets.find(
      ({ id, name }) => name.toLowerCase() === key.toLowerCase() || `{${id}}` === key,
    );
  }

  renameSheet(from, to) {
    const sheet = this.findSheet(from);
    this.engine.renameSheet(sheet.id, (sheet.name = to));
  }

  insertRows(name, before, count) {
    this.engine.addRows(this.findSheet(name).id, [before - 1, count]);
  }

  deleteRow(name, row) {
    this.engine.removeRows(this.findSheet(name).id, [row - 1, 1]);
  }

  defineName(name, formula) {
    this.names.push({ Name: name, Formula: formula });
    this.engine.addNamedExpression(name, formula);
  }

  /** An address, with or without its sheet, as { sheet, top, left, bottom, right }. */
  area(address, sheet = this.activeSheet) {
    const { context, range } = parseA1Ref(address) ?? {};
    if (!range) throw new HostError('InvalidArgument');
    return { ...range, sheet: context.length > 0 ? this.findSheet(context[0]) : sheet };
  }

  addressOf({ sheet, top, left, bottom, right }) {
    return stringifyA1Ref({ context: [sheet.name], range: { top, left, bottom, right } });
  }

  /** Several addresses are several areas. */
  select(...addresses) {
    this.selection = addresses.map((address) => this.area(address));
    this.activeSheet = this.selection[0].sheet;
  }

  /** What is set on exactly this range besides its contents: formats and validation. */
  settingsOf(area) {
    const key = this.addressOf(area).split('!').pop();
    if (!area.sheet.areas.has(key)) area.sheet.areas.set(key, {});
    return area.sheet.areas.get(key);
  }

  map({ sheet, top, left, bottom, right }, read) {
    return Array.from({ length: bottom - top + 1 }, (_, i) =>
      Array.from({ length: right - left + 1 }, (_, j) =>
        read({ sheet: sheet.id, row: top + i, col: left + j }),
      ),
    );
  }

  /** The value as the API gives it, and its type. `sheet.shown` stands in for a cell's own error. */
  valueAt(cell) {
    const shown = this.sheets.find(({ id }) => id === cell.sheet).shown[
      toCol(cell.col) + (cell.row + 1)
    ];
    const value = this.engine.getCellValue(cell);
    if (shown || value?.type) return [shown ?? value.value, 'Error'];
    if (value === null) return ['', 'Empty'];
    return [value, { number: 'Double', string: 'String', boolean: 'Boolean' }[typeof value]];
  }

  contentAt(cell) {
    const spill = this.spillAt(cell);
    if (spill && (spill.top !== cell.row || spill.left !== cell.col)) return '';
    return this.engine.getCellFormula(cell) ?? this.valueAt(cell)[0];
  }

  spillAt(cell) {
    if (!this.engine.isCellPartOfArray(cell)) return undefined;
    const { start, end } = this.engine.dependencyGraph.getCell(cell).getRange();
    const sheet = this.sheets.find(({ id }) => id === cell.sheet);
    return { sheet, top: start.row, left: start.col, bottom: end.row, right: end.col };
  }

  write({ sheet, top, left }, rows) {
    const corner = { sheet: sheet.id, row: top, col: left };
    // Cleared first, so that a spill has its room.
    this.engine.setCellContents(
      corner,
      rows.map((row) => row.map(() => null)),
    );
    this.engine.batch(() =>
      rows.forEach((row, i) =>
        row.forEach((content, j) => {
          if (content !== '')
            this.engine.setCellContents({ ...corner, row: top + i, col: left + j }, content);
        }),
      ),
    );
  }

  set(address, content) {
    this.write(this.area(address), [[content]]);
  }

  values = (address) => this.map(this.area(address), (cell) => this.valueAt(cell)[0]);
  contents = (address) => this.map(this.area(address), (cell) => this.contentAt(cell));
  value = (address) => this.values(address)[0][0];
  content = (address) => this.contents(address)[0][0];

  /** Another workbook with only what a file keeps: the text of the cells, and what is hidden. */
  savedAndReopened() {
    const copy = new Workbook(Object.fromEntries(this.sheets.map(({ name }) => [name, {}])));
    this.sheets.forEach(({ id, Visibility }, i) => {
      copy.sheets[i].Visibility = Visibility;
      copy.engine.setSheetContent(
        copy.sheets[i].id,
        JSON.parse(JSON.stringify(this.engine.getSheetSerialized(id))),
      );
    });
    return copy;
  }
}

module.exports = { HostError, Workbook };
