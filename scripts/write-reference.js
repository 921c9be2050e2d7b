// Writes the function reference in docs/ from the built metadata.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { LOCALES } = require('./build/metadata');
const { reference } = require('./build/reference');

for (const [language, { suffix }] of Object.entries(LOCALES)) {
  const text = reference(require(`../dist/functions${suffix}.json`), language);
  writeFileSync(join(__dirname, '..', 'docs', `functions${suffix}.md`), text);
}
