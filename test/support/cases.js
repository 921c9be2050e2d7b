const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { parse } = require('csv-parse/sync');

const casePath = (...names) => join(__dirname, '..', 'cases', ...names);

/** The rows of a CSV file in test/cases, with numbers as numbers. */
const readCases = (name) => parse(readFileSync(casePath(name)), { columns: true, cast: true });

module.exports = { casePath, readCases };
