// Removes the build's output, so that nothing of a deleted source file is ever packed.
const { rmSync } = require('node:fs');
const { join } = require('node:path');

for (const folder of ['lib', 'dist']) {
  rmSync(join(__dirname, '..', folder), { recursive: true, force: true });
}
