// Every view of the pane in a telling state, for the accessibility tests and for the screenshots.
const { Workbook } = require('./workbook');

/** Camargo's first problem as it is kept for Goal Seek, with a flow that has since changed. */
const GOAL_SEEK = {
  A1: 'Visc. cinemática (m²/s)',
  B1: 1e-6,
  A2: 'Rugosidade k (m)',
  B2: 1e-4,
  A3: 'Diâmetro D (m)',
  B3: 0.2,
  A4: 'Vazão Q (m³/s)',
  B4: 0.0628,
  A5: 'Comprimento L (m)',
  B5: 100,
  A6: 'g (m/s²)',
  B6: 9.806,
  E3: 'Perda de carga (m)',
  F3: 1.75,
  E4: 'Função objetivo',
  F4: '=F3-2*B5*B4^2/(PI()^2*B6*B3^5)*(-LOG10(0.27*B2/B3+2.51*B1/SQRT(2*B6*B3^3*F3/B5)))^(-2)',
};

const MISSING_PARENTHESES = {
  B1: 1e-4,
  B2: 0.2,
  B3: 125000,
  B4: 0.02,
  B5: '=1/SQRT(B4)+2*LOG10(B1/3.7*B2+2.51/(B3*SQRT(B4)))',
};

const sceneWorkbook = () =>
  new Workbook({
    Plan1: {
      ...GOAL_SEEK,
      H1: '=PIPE.HF(B4,B5,"DEFoFo 200","água 20 °C","PVC",,"2x cotovelo 90°")',
      H2: '=PIPE.HF(B4,B5,B3,B1,0.26)',
    },
    Plan2: MISSING_PARENTHESES,
  });

const openTab = (page, index) => page.locator('header [role=tab]').nth(index).click();
const openPicker = (page, index) => page.locator('main [role=tab]').nth(index).click();
const visible = (page, selector) => page.locator(`${selector}:visible`);

/** Played in order on one pane. They go by position, so as to suit either language. */
const SCENES = {
  roughness: ({ page }) => page.getByRole('radio').nth(5).check(),
  async overwrite({ page, select }) {
    await select('B2');
    await page.locator('.details button').first().click();
    await page.getByRole('alertdialog').waitFor();
  },
  async pipes({ page }) {
    await page.keyboard.press('Escape');
    await openPicker(page, 1);
    await page.getByRole('searchbox').fill('defofo');
  },
  async fittings({ page }) {
    await openPicker(page, 2);
    for (const row of [3, 4, 4])
      await page.getByRole('listitem').nth(row).getByRole('button').last().click();
  },
  fluids: ({ page }) => openPicker(page, 3),
  async solve({ page, select }) {
    await openTab(page, 1);
    await visible(page, '.buttons button').nth(1).click();
    await select('B4');
    await page.locator('.field button').first().click();
    await page.locator('input[readonly]').waitFor();
  },
  async moody({ page }) {
    await openTab(page, 2);
    await visible(page, 'canvas').nth(1).waitFor();
  },
  async explain({ page, select }) {
    await select('H1');
    await openTab(page, 3);
    await visible(page, 'canvas').waitFor();
  },
  async error({ page, select }) {
    await select('H2');
    await visible(page, '.note.error').waitFor();
  },
  async sheets({ page }) {
    await openTab(page, 4);
    await visible(page, '.card button').first().waitFor();
  },
  async workbook({ page }) {
    await openTab(page, 5);
    await visible(page, '.view .row button').first().click();
    await page.getByRole('article').first().waitFor();
  },
};

module.exports = { GOAL_SEEK, MISSING_PARENTHESES, SCENES, sceneWorkbook };
