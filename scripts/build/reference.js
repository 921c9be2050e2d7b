// The function reference in Markdown, from the metadata that Excel reads.
const WORDS = {
  en: {
    title: 'Function reference',
    intro:
      'Results are SI, and so is any plain number. An argument in brackets is optional. The [user guide](guide.md) has the rules for ranges, text, blanks and errors, and the names of the properties.',
    header: ['Argument', 'Meaning'],
    separator: ', ',
  },
  pt: {
    title: 'Referência das funções',
    intro:
      'Os resultados estão no SI, assim como todo número sem unidade. Argumentos entre colchetes são opcionais. O [guia do usuário](guide.pt-BR.md) traz as regras para intervalos, textos, células vazias e erros, e os nomes das propriedades.',
    header: ['Argumento', 'Significado'],
    separator: '; ',
  },
};

function reference(metadata, language) {
  const { title, intro, header, separator } = WORDS[language];
  const sections = metadata.functions.map(({ name, description, parameters }) => {
    const names = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name));
    const rows = parameters.map((each, i) => [`\`${names[i]}\``, each.description]);
    const table = [header, ['---', '---'], ...rows].map((cells) => `| ${cells.join(' | ')} |`);
    return [`## ${name}`, `\`${name}(${names.join(separator)})\``, description, table.join('\n')];
  });
  const notice = '<!-- Generated from src/functions by `npm run docs`. -->';
  return `${[notice, `# ${title}`, intro, ...sections.flat()].join('\n\n')}\n`;
}

module.exports = { reference };
