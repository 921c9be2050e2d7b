// Emits the finished metadata and the help pages that it links to, in each language.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Marked } = require('marked');
const { Compilation, sources } = require('webpack');
const { anchorOf, LOCALES, localise } = require('./metadata');
const { reference } = require('./reference');

const STYLE = `
:root { color-scheme: light dark }
body { font: 16px/1.5 'Segoe UI', system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.5rem }
table { border-collapse: collapse; display: block; overflow-x: auto }
th, td { border: 1px solid #8886; padding: 0.3rem 0.6rem; text-align: left; vertical-align: top }
code { background: #8882; border-radius: 3px; padding: 0 0.2em; overflow-wrap: anywhere }
pre { white-space: pre-wrap }
img { max-width: 100% }`;

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
  walkTokens(token) {
    if (token.type === 'link') token.href = token.href.replace(/^([\w.-]+)\.md\b/, '$1.html');
  },
});

function page(text, language) {
  return `<!doctype html>
<html lang="${language === 'pt' ? 'pt-BR' : language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.+)/m.exec(text)[1]} · pipe-excel</title>
<link rel="icon" href="../assets/icon-32.png">
<style>${STYLE}</style>
<main>${markdown.parse(text)}</main>
</html>
`;
}

class HelpPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap('HelpPlugin', (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: 'HelpPlugin', stage }, (assets) => {
        // The generator has reported why it made nothing.
        if (!assets['functions.json']) return;
        const generated = JSON.parse(assets['functions.json'].source());
        const emit = (name, text) => compilation.emitAsset(name, new sources.RawSource(text));
        compilation.deleteAsset('functions.json');
        for (const [language, { suffix }] of Object.entries(LOCALES)) {
          const metadata = localise(generated, language);
          const guide = readFileSync(join(compiler.context, 'docs', `guide${suffix}.md`), 'utf8');
          emit(`functions${suffix}.json`, JSON.stringify(metadata));
          emit(`help/functions${suffix}.html`, page(reference(metadata, language), language));
          emit(`help/guide${suffix}.html`, page(guide, language));
        }
      });
    });
  }
}

module.exports = { HelpPlugin };
