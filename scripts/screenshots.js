// Takes the screenshots of docs/images from the built pane. Given a folder, takes all of them there.
const { join } = require('node:path');
const { openPane } = require('../test/host');
const { SCENES, sceneWorkbook } = require('../test/host/scenes');
const { launchBrowser } = require('../test/support/browser');

const IN_DOCS = [
  'roughness.en.light',
  'solve.en.light',
  'moody.en.dark',
  'workbook.en.light',
  'roughness.pt.light',
  'solve.pt.light',
  'explain.pt.dark',
  'workbook.pt.light',
];

async function main(folder) {
  const browser = await launchBrowser();
  for (const locale of ['en-US', 'pt-BR']) {
    for (const theme of ['light', 'dark']) {
      const options = {
        locale,
        isDark: theme === 'dark',
        book: sceneWorkbook(),
        height: 800,
        scale: folder ? 1 : 1.5,
      };
      const pane = await openPane(browser, options);
      for (const [scene, play] of Object.entries(SCENES)) {
        await play(pane);
        const name = `${scene}.${locale.slice(0, 2)}.${theme}`;
        if (!folder && !IN_DOCS.includes(name)) continue;
        await pane.page.mouse.move(0, 0);
        const path = join(folder ?? join(__dirname, '..', 'docs', 'images'), `${name}.png`);
        await pane.page.screenshot({ path, animations: 'disabled' });
      }
      if (pane.errors.length > 0) throw new Error(pane.errors.join('\n'));
    }
  }
  await browser.close();
}

main(process.argv[2]);
