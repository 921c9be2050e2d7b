const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compileFunction } = require('node:vm');

const DIST = join(__dirname, '..', '..', 'dist');

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

const readBuilt = (name) => readFileSync(join(DIST, name), 'utf8');

/** Runs the built functions.js with no DOM, and returns what it registered, by id. */
function loadFunctions(displayLanguage = 'en-US') {
  const functions = {};
  const runtime = { associate: (id, implementation) => (functions[id] = implementation) };
  const office = { context: { displayLanguage } };
  compileFunction(readBuilt('functions.js'), ['CustomFunctions', 'Office'])(runtime, office);
  // As in office.js, this appears only after the script has run.
  runtime.Error = CellError;
  return functions;
}

/** `call` passes arguments as Excel does and returns the spill; `one` returns its only cell. */
function worksheet(displayLanguage) {
  const functions = loadFunctions(displayLanguage);
  const call = (name, ...args) => {
    const given = args.map((arg) => (arg === null || Array.isArray(arg) ? arg : [[arg]]));
    const omitted = Array(functions[name].length - given.length).fill(null);
    try {
      return functions[name](...given, ...omitted, { functionName: name });
    } catch (error) {
      if (error instanceof CellError) return [[error]];
      throw error;
    }
  };
  const one = (...args) => {
    const result = call(...args);
    if (result.flat().length !== 1) throw new Error(`Expected one cell: ${JSON.stringify(result)}`);
    return result[0][0];
  };
  return { call, one };
}

const column = (...cells) => cells.map((cell) => [cell]);

module.exports = { DIST, CellError, column, loadFunctions, readBuilt, worksheet };
