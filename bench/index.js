// Runs every benchmark, or those named: npm run bench -- lines
const { cpus } = require('node:os');

const ALL = ['functions', 'lines', 'audit', 'agreement'];

async function main(names) {
  const unknown = names.filter((name) => !ALL.includes(name));
  if (unknown.length > 0)
    throw new Error(`No benchmark "${unknown[0]}". There are: ${ALL.join(', ')}`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names.length > 0 ? names : ALL) await require(`./${name}`)();
}

main(process.argv.slice(2));
