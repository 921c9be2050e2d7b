// Draws assets/icon.svg at the sizes that the manifest asks for.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { launchBrowser } = require('../test/support/browser');

const ASSETS = join(__dirname, '..', 'assets');

async function main() {
  const browser = await launchBrowser();
  const svg = readFileSync(join(ASSETS, 'icon.svg'), 'utf8');
  for (const size of [16, 32, 64, 80]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(`<body style="margin: 0; display: grid">${svg}</body>`);
    await page.screenshot({ path: join(ASSETS, `icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
}

main();
