// Serves the built add-in, and sideloads it where there is a desktop Excel.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { Command } = require('commander');
const { Failure } = require('../lib/cli/failure');
const { instructions, portOption, serve, stopOnSignal } = require('../lib/cli/serve');

const EXCEL_KEY = 'HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe';

function hasDesktopExcel() {
  if (process.platform === 'darwin') return existsSync('/Applications/Microsoft Excel.app');
  return process.platform === 'win32' && spawnSync('reg', ['query', EXCEL_KEY]).status === 0;
}

/** A step towards desktop Excel that fails still leaves the browser and Excel for the web. */
async function succeeds(step) {
  try {
    await step();
    return true;
  } catch (error) {
    console.error(`Could not set up desktop Excel: ${error.message}\n`);
    return false;
  }
}

async function start({ port }) {
  const isDesktop = hasDesktopExcel();
  if (!isDesktop) console.log('No desktop Excel was found here.\n');
  const isTrusted =
    isDesktop &&
    (await succeeds(() => require('office-addin-dev-certs').ensureCertificatesAreInstalled()));
  const serving = await serve(port);
  if (isTrusted) {
    const { startDebugging, stopDebugging } = require('office-addin-debugging');
    const options = { appType: 'desktop', app: 'excel', enableDebugging: false };
    stopOnSignal(() => succeeds(() => stopDebugging(serving.manifest)));
    await succeeds(() => startDebugging(serving.manifest, options));
  } else stopOnSignal();
  console.log(instructions(serving));
}

new Command('npm start --')
  .addOption(portOption())
  .action(start)
  .parseAsync()
  .catch((error) => {
    console.error(error instanceof Failure ? error.message : error);
    process.exit(1);
  });
