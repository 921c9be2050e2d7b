/**
 * Checks a file before the reader sees it. The reader unpacks without bound and ignores checksums,
 * so it could run out of memory on a small file, or give a damaged number as a true one.
 */
import { getHeapStatistics } from 'node:v8';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Unreadable } from './unreadable';

const MAX_MEGABYTES = 250;

/** The reader needs up to 2 kB for a cell, and to run out of memory would end the whole run. */
const MAX_CELLS = Math.min(2_000_000, 1e5 * Math.floor(getHeapStatistics().heap_size_limit / 2e8));

/** A cell takes at most four XML elements, wherever they are kept. */
const MAX_ELEMENTS = 5 * MAX_CELLS;

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_END_RECORD = 0x06064b50;
const ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const DEFLATED = 8;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0]);

/** The container of both .xls files and encrypted workbooks. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const LEGACY_STREAMS = ['Workbook\0', 'Book\0'].map((name) => Buffer.from(name, 'utf16le'));
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le');

interface Entry {
  name: string;
  isEncrypted: boolean;
  isDeflated: boolean;
  checksum: number;
  size: number;
  packed: Buffer;
}

const corrupt = (detail: string): Unreadable => new Unreadable({ code: 'corrupt', detail });

export function requireSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) throw new Unreadable({ code: 'tooLarge', limit: MAX_MEGABYTES });
}

/** The fields at `offsets` of the entry at `at`, those too large for it from its Zip64 record. */
function wideFields(file: Buffer, at: number, offsets: number[]): number[] {
  const fields = offsets.map((offset) => file.readUInt32LE(at + offset));
  if (!fields.includes(IN_ZIP64)) return fields;
  let extra = at + 46 + file.readUInt16LE(at + 28);
  while (file.readUInt16LE(extra) !== 1) extra += 4 + file.readUInt16LE(extra + 2);
  let next = 0;
  return fields.map((field) =>
    field === IN_ZIP64 ? Number(file.readBigUInt64LE(extra + 4 + 8 * next++)) : field,
  );
}

/** The central directory, as in PKWARE's APPNOTE.TXT, section 4.3. */
function entriesOf(file: Buffer): Entry[] {
  const end = file.lastIndexOf(END_RECORD);
  if (end < 0) throw corrupt('ZIP: truncated');
  const isZip64 = end >= 76 && file.readUInt32LE(end - 76) === ZIP64_END_RECORD;
  let at = isZip64 ? Number(file.readBigUInt64LE(end - 28)) : file.readUInt32LE(end + 16);
  const entries: Entry[] = [];
  while (at !== (isZip64 ? end - 76 : end)) {
    if (file.readUInt32LE(at) !== ENTRY) throw corrupt('ZIP: directory');
    const [size, packedSize, header] = wideFields(file, at, [24, 20, 42]);
    const start = header + 30 + file.readUInt16LE(header + 26) + file.readUInt16LE(header + 28);
    const nameEnd = at + 46 + file.readUInt16LE(at + 28);
    entries.push({
      name: file.toString('utf8', at + 46, nameEnd),
      isEncrypted: (file.readUInt16LE(at + 8) & 1) === 1,
      isDeflated: file.readUInt16LE(at + 10) === DEFLATED,
      checksum: file.readUInt32LE(at + 16),
      size,
      packed: file.subarray(start, start + packedSize),
    });
    at = nameEnd + file.readUInt16LE(at + 30) + file.readUInt16LE(at + 32);
  }
  return entries;
}

/** Gzip ends with the same checksum and size as ZIP declares, so zlib does the checking. */
function unpack({ name, isDeflated, checksum, size, packed }: Entry): Buffer {
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(checksum, 0);
  trailer.writeUInt32LE(size, 4);
  if (!isDeflated) {
    if (gzipSync(packed, { level: 0 }).subarray(-8).equals(trailer)) return packed;
    throw corrupt(`${name}: CRC`);
  }
  try {
    const member = Buffer.concat([GZIP_HEADER, packed, trailer]);
    return gunzipSync(member, { maxOutputLength: size + 1 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw corrupt(
      `${name}: ${code === 'ERR_BUFFER_TOO_LARGE' ? 'larger than its declared size' : message}`,
    );
  }
}

/** Cells in a sheet's XML, counting each that an array formula covers; it stops past `limit`. */
function countCells(xml: string, limit: number): number {
  let count = 0;
  const cellOrArray = /<(?:\w+:)?(?:c[\s/>]|f\s[^<>]{0,200}\bt=["']array)/g;
  for (let match; count <= limit && (match = cellOrArray.exec(xml)); count++) {
    if (!match[0].endsWith('array')) continue;
    const tag = xml.slice(match.index, match.index + 400).split('>')[0];
    const [, left, top, right, bottom] = /\bref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/.exec(tag) ?? [];
    const column = (letters: string): number =>
      [...letters].reduce((index, letter) => 26 * index + parseInt(letter, 36) - 9, 0);
    // Such cells are also written out one by one, so an honest array is not counted twice.
    const covered = left ? (column(right) - column(left) + 1) * (+bottom - +top + 1) : 0;
    count += covered > limit ? covered : -1;
  }
  return count;
}

function countElements(xml: Buffer): number {
  const [open, slash] = Buffer.from('</');
  let count = 0;
  for (let i = 1; i < xml.length; i++) if (xml[i - 1] === open && xml[i] !== slash) count++;
  return count;
}

/** Throws Unreadable, with the cause, unless `file` is a sound workbook within the limits. */
export function checkArchive(file: Buffer, path: string): void {
  if (file.length === 0) throw new Unreadable({ code: 'empty' });
  if (file.subarray(0, 8).equals(COMPOUND_FILE)) {
    const isLegacy = /\.xls$/i.test(path) || LEGACY_STREAMS.some((name) => file.includes(name));
    throw new Unreadable({
      code: isLegacy && !file.includes(ENCRYPTED_STREAM) ? 'legacy' : 'encrypted',
    });
  }
  if (file.toString('latin1', 0, 2) !== 'PK') {
    throw new Unreadable({ code: /\.xls$/i.test(path) ? 'legacy' : 'notAWorkbook' });
  }

  let entries: Entry[];
  try {
    entries = entriesOf(file);
  } catch (error) {
    throw error instanceof Unreadable ? error : corrupt('ZIP: directory');
  }
  const holds = (name: string): boolean => entries.some((entry) => entry.name === name);
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw new Unreadable({ code: 'encrypted' });
  if (holds('xl/workbook.bin')) throw new Unreadable({ code: 'binary' });
  if (holds('content.xml')) throw new Unreadable({ code: 'openDocument' });
  requireSize(
    entries.reduce((total, { size, packed }) => total + Math.max(size, packed.length), 0),
  );

  let cells = 0;
  let elements = 0;
  for (const entry of entries.filter(({ packed }) => packed.length > 0)) {
    const data = unpack(entry);
    if (data.includes('sheetData')) cells += countCells(data.toString('latin1'), MAX_CELLS - cells);
    if (cells > MAX_CELLS) throw new Unreadable({ code: 'tooManyCells', limit: MAX_CELLS });
    elements += countElements(data);
    if (elements > MAX_ELEMENTS)
      throw new Unreadable({ code: 'tooManyElements', limit: MAX_ELEMENTS });
  }
}
