const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { chromium } = require('playwright-core');

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function installedBrowser() {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles86 } = process.env;
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
  const onWindows = [
    'Google/Chrome/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ];
  const places = [
    ...PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    ),
    ...[PROGRAMFILES, programFiles86].flatMap((root) =>
      root ? onWindows.map((exe) => join(root, exe)) : [],
    ),
  ];
  return CHROME_PATH ?? places.find((place) => existsSync(place));
}

/** An installed Chrome, Edge or Chromium; on Linux, failing those, the one that npm brought. */
async function launchBrowser() {
  let executablePath = installedBrowser();
  if (!executablePath) {
    if (process.platform !== 'linux') {
      throw new Error(
        'The browser tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.',
      );
    }
    // This is how the package is asked to unpack its own system libraries, which a bare Linux lacks.
    process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
    executablePath = await require('@sparticuz/chromium').executablePath();
  }
  return chromium.launch({ executablePath, args: QUIET, env: process.env });
}

module.exports = { launchBrowser };
