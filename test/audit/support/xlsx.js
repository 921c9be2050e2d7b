/** Writes .xlsx files for the tests and the benchmark of the audit. */
const { strToU8, zipSync } = require('fflate');

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

const escape = (text) => String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function relationships(links) {
  const each = links.map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`;
}

/** A number, a text, a formula with no stored result, or { xml } for the inside of the element. */
function cellXml(address, content) {
  if (content.xml) return `<c r="${address}">${content.xml}</c>`;
  if (typeof content === 'number') return `<c r="${address}"><v>${content}</v></c>`;
  if (content.startsWith('=')) return `<c r="${address}"><f>${escape(content.slice(1))}</f></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${escape(content)}</t></is></c>`;
}

function sheetXml(cells) {
  const rows = [];
  for (const address in cells) {
    (rows[/\d+/.exec(address)[0]] ??= []).push(cellXml(address, cells[address]));
  }
  const data = rows.map((row, number) => `<row r="${number}">${row.join('')}</row>`).join('');
  return `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData></worksheet>`;
}

/** The parts of a workbook as text, by name. A table, { name, ref, columns }, is on the first sheet. */
function partsOf({ sheets, names = {}, table }) {
  const list = Object.keys(sheets);
  const sheetTags = list.map(
    (name, i) => `<sheet name="${escape(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const nameTags = Object.entries(names).map(
    ([name, formula]) => `<definedName name="${name}">${escape(formula.slice(1))}</definedName>`,
  );
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${sheetTags.join('')}</sheets><definedNames>${nameTags.join('')}</definedNames></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships(
      list.map((_, i) => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
    ),
  };
  list.forEach((name, i) => (parts[`xl/worksheets/sheet${i + 1}.xml`] = sheetXml(sheets[name])));
  if (table) {
    const columns = table.columns.map((name, i) => `<tableColumn id="${i + 1}" name="${name}"/>`);
    parts['xl/worksheets/_rels/sheet1.xml.rels'] = relationships([
      ['table', '../tables/table1.xml'],
    ]);
    parts['xl/tables/table1.xml'] =
      `<table xmlns="${MAIN}" displayName="${table.name}" ref="${table.ref}"><tableColumns>${columns.join('')}</tableColumns></table>`;
  }
  return parts;
}

function zip(parts, level = 1) {
  const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

const xlsx = (book) => zip(partsOf(book));

module.exports = { partsOf, xlsx, zip };
