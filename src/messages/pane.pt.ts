import type { PaneText } from './pane.en';

const count = (n: number, one: string, many: string = `${one}s`): string =>
  `${n} ${n === 1 ? one : many}`;

const ERROR_NAMES: Record<string, string> = {
  '#VALUE!': '#VALOR!',
  '#N/A': '#N/D',
  '#NUM!': '#NÚM!',
  '#NULL!': '#NULO!',
};

export const PORTUGUESE_PANE: PaneText = {
  tabs: {
    roughness: 'Rugosidade',
    solve: 'Resolver',
    moody: 'Moody',
    explain: 'Explicar',
    sheets: 'Modelos',
    workbook: 'Pasta',
  },
  guide: 'Guia do usuário',
  guideUrl: 'help/guide.pt-BR.html',
  referenceUrl: 'help/functions.pt-BR.html',
  metadataUrl: 'functions.pt-BR.json',
  cancel: 'Cancelar',
  dismiss: 'Fechar',
  loading: 'Carregando',

  lookup: {
    kinds: { materials: 'Materiais', pipes: 'Tubos', fittings: 'Conexões', fluids: 'Fluidos' },
    search: {
      materials: 'Buscar materiais',
      pipes: 'Buscar tubos, como DEFoFo 150',
      fittings: 'Buscar conexões',
      fluids: 'Buscar fluidos, como água 37',
    },
    nothing: 'Nada encontrado. Tente menos palavras, em português ou inglês.',
    range: (from, to) => `${from} a ${to}`,
    oneValue: 'Sem faixa',
    allCatalogs: 'Todos os catálogos',
    pipeSizes: (outer, wall) => `Externo ${outer} mm · parede ${wall} mm`,
    oneSource: 'Esta bitola não foi conferida em uma segunda fonte.',
    more: (name) => `Mais um: ${name}`,
    fewer: (name) => `Menos um: ${name}`,
    clear: 'Limpar',
    countHint: 'Conte as peças com + e −.',
  },

  insert: {
    insert: 'Inserir',
    copy: 'Copiar',
    intoCell: 'Inserir na célula selecionada',
    toClipboard: 'Copiar para a área de transferência',
    inUnit: (symbol, unit) => `${symbol} em ${unit}`,
    formula: 'Fórmula',
    dropDown: 'Lista',
    copied: (content) => `Copiado: ${content}`,
    numberDone: (number, cell) => `Valor ${number} inserido em ${cell}.`,
    formulaDone: (cell) => `Fórmula inserida em ${cell}.`,
    dropDownDone: (area) => `Lista suspensa inserida em ${area}.`,
    overwriteTitle: 'Substituir esta célula?',
    overwrite: (cell, content) =>
      `${cell} contém ${content}. Talvez o Excel não consiga desfazer a troca.`,
    ruleTitle: 'Substituir a validação?',
    rule: (area) =>
      `${area} já tem uma regra de validação de dados, e a lista ficaria no lugar dela.`,
    replace: 'Substituir',
  },

  solve: {
    find: 'O que você quer calcular?',
    labels: {
      hf: 'Perda de carga',
      D: 'Diâmetro',
      Q: 'Vazão',
      L: 'Comprimento',
      nu: 'Fluido ou ν',
      k: 'Material ou k',
      sumK: 'Conexões ou ΣK',
      g: 'Gravidade',
      method: 'Lei de atrito',
      reLaminar: 'Limite laminar',
    },
    placeholders: {
      hf: 'm, mca',
      D: 'mm, pol, DEFoFo 150',
      Q: 'L/s, m³/h',
      L: 'm, km',
      nu: 'água 20 °C, 1 cSt',
      k: 'PVC, mm',
      sumK: '2x cotovelo 90',
      method: '',
      reLaminar: '2000',
    },
    more: 'Mais opções',
    pick: (field) => `${field}: usar a célula selecionada`,
    unpick: (field) => `${field}: deixar de usar a célula`,
    answer: 'Resposta',
    mendInputs: 'A resposta aparece quando todos os dados acima forem válidos.',
    roughnessRange: (from, to) => `Na faixa de rugosidade do material: ${from} a ${to}.`,
    noRange: 'Informe um material com faixa de rugosidade para ver o efeito dela.',
    nextSize: 'Diâmetro comercial seguinte',
    catalog: 'Catálogo',
    insert: 'Inserir fórmula',
    copy: 'Copiar fórmula',
  },

  moody: {
    title: 'Diagrama de Moody',
    reynolds: 'Número de Reynolds',
    friction: 'Fator de atrito f',
    smooth: 'liso',
    thisPipe: 'Este tubo',
    hover: 'Aponte para uma curva para ler os valores.',
    legend:
      'O ponto é o tubo da guia Resolver, e cada curva é um k/D. Aponte para uma curva para lê-la.',
    noPipe: 'Informe na guia Resolver um tubo com vazão para vê-lo aqui.',
    profile: 'Perfil de velocidades',
    velocity: 'Velocidade (m/s); média tracejada',
  },

  explain: {
    needsExcel:
      'No Excel, esta guia explica a fórmula PIPE selecionada: os dados, as etapas e o erro, se houver.',
    selectFormula:
      'Selecione uma célula com fórmula PIPE para ver os dados, as etapas e o erro, se houver.',
    cell: (cell) => `Célula ${cell}`,
    refresh: 'Atualizar',
    position: (row, column) => `Linha ${row}, coluna ${column} do resultado`,
    errorName: (code) => ERROR_NAMES[code] ?? code,
    blank: 'Texto vazio.',
    stale: 'A célula mostra outro valor. Se o cálculo estiver em modo manual, pressione F9.',
    unreadable: (id, part) =>
      `O painel não consegue calcular ${part} dentro de ${id}. Passe essa parte para uma célula própria para ver a explicação.`,
    inputs: 'Dados',
    byDefault: 'padrão',
    steps: 'Etapas',
    bridge: 'Interpolado entre o regime laminar e Re = 4000',
    segment: (n) => `Tubo ${n}`,
  },

  sheets: {
    intro:
      'Cada modelo cria uma planilha nova, com fórmulas que se atualizam. As suas ficam como estão.',
    needsExcel: 'No Excel, cada modelo cria uma planilha nova, com fórmulas que se atualizam.',
    add: 'Criar planilha',
    added: (name) => `Planilha “${name}” criada.`,
    classic: {
      title: 'Os três problemas clássicos',
      about: 'Perda de carga, diâmetro e vazão lado a lado, sem Atingir Meta.',
    },
    schedule: {
      title: 'Quadro de tubulações',
      about: 'Um trecho por linha, com listas suspensas de bitolas e materiais.',
    },
    pumping: {
      title: 'Linha de recalque',
      about: 'Ponto de operação e potência, com o gráfico das curvas da bomba e do sistema.',
    },
  },

  workbook: {
    needsExcel:
      'No Excel, esta guia encontra os cálculos feitos com Atingir Meta, confere cada um e os converte em fórmulas.',
    title: 'Cálculos com Atingir Meta',
    intro:
      'Encontra os cálculos de Colebrook desta pasta de trabalho e compara cada um com a resposta exata. A busca não altera nada.',
    scan: 'Examinar a pasta',
    scanAgain: 'Examinar de novo',
    reading: 'Lendo a pasta de trabalho',
    cancelled: 'Cancelado. Nada foi alterado.',
    summary: (models, suspects, unchecked) =>
      `${count(models, 'cálculo')} a converter, ${count(suspects, 'fórmula suspeita', 'fórmulas suspeitas')}${unchecked ? `, ${unchecked} sem verificação` : ''}.`,
    more: (left) => `Mostrar mais (faltam ${left})`,
    stored: 'Valor gravado',
    exact: 'Valor exato',
    difference: 'Diferença',
    unknown: 'Incógnita',
    apply: 'Aplicar',
    applyAll: (models) => `Aplicar a ${models}`,
    applied: (models) =>
      `${count(models, 'cálculo convertido', 'cálculos convertidos')}. A função objetivo antiga fica como conferência.`,
    appliedTitle: 'Convertidos',
    restore: 'Restaurar',
    restoreAll: 'Restaurar todos',
    editedTitle: 'Restaurar mesmo com edições?',
    edited: (cells) =>
      `Houve edição, ou foram excluídas células que o original usava, em: ${cells.slice(0, 5).join(', ')}${cells.length > 5 ? ` e mais ${cells.length - 5}` : ''}. Ao restaurar, o conteúdo atual se perde. Cancelar deixa essas células como estão e restaura as demais.`,
    restoreAnyway: 'Restaurar assim mesmo',
    restored: ({ restored, kept, gone }) =>
      `Células restauradas: ${restored}.${kept ? ` Mantidas com a edição: ${kept}.` : ''}${gone ? ` Excluídas, e por isso não restauradas: ${gone}.` : ''}`,
    sendTitle: 'Enviar sem o suplemento',
    sendIntro:
      'Congelar troca cada fórmula PIPE pelo seu valor, para que qualquer pessoa abra o arquivo. Restaurar traz as fórmulas de volta, mesmo depois de salvar.',
    freeze: 'Congelar',
    freezeTitle: 'Congelar as fórmulas?',
    freezeQuestion: (formulas) =>
      `Fórmulas a trocar por valores: ${formulas}. Até você restaurá-las, os resultados deixam de acompanhar os dados.`,
    nothingToFreeze: 'Esta pasta de trabalho não tem fórmula PIPE para congelar.',
    frozenDone: (formulas) => `${count(formulas, 'fórmula congelada', 'fórmulas congeladas')}.`,
    unfreeze: (formulas) => `Restaurar ${count(formulas, 'fórmula')}`,
  },

  refusals: {
    editing: () => 'Há uma célula em edição. Pressione Enter ou Esc no Excel e tente de novo.',
    selection: () => 'Selecione uma célula ou um só intervalo, e não várias áreas ou um gráfico.',
    oneCell: () => 'Selecione uma única célula para este dado.',
    protected: (sheet) =>
      `A planilha “${sheet}” está protegida. Desproteja-a na guia Revisão e tente de novo.`,
    structure: () =>
      'A estrutura da pasta de trabalho está protegida, e não é possível criar planilhas. Desproteja-a na guia Revisão.',
    denied: () =>
      'O Excel recusou a alteração. A planilha ou a pasta pode estar protegida ou ser somente leitura.',
    oldExcel: (version) =>
      `Este recurso exige um Excel mais recente (ExcelApi ${version}). Atualize o Office ou use o Excel para a Web.`,
    circular: (cell) => `${cell} é um dos dados. Selecione outra célula para a resposta.`,
    cellChanged: (cell) => `${cell} mudou nesse meio-tempo, e nada foi gravado. Tente de novo.`,
    hiddenSheet: (sheet) => `A planilha “${sheet}” está oculta. Reexiba-a para ver a célula.`,
    hugeSheet: (sheet) =>
      `A planilha “${sheet}” ocupa mais de 20 milhões de células. Apague valores perdidos longe dos dados e tente de novo.`,
    changed: (cell) =>
      `${cell} ou o seu cálculo mudou depois do exame, e nada foi feito. Examine de novo.`,
    together: (cell) =>
      `Aplicados juntos, estes cálculos gravariam ${cell} duas vezes ou criariam uma referência circular. Aplique um de cada vez.`,
    calculating: () =>
      'A pasta ainda está calculando. Aguarde o fim do cálculo ou, se ele for manual, pressione F9.',
    noValue: (cell) =>
      `${cell} não tem valor para congelar. Corrija a célula primeiro; nada foi alterado.`,
    midway: (cause) =>
      `O Excel parou no meio (${cause}). Nada se perdeu: Restaurar traz de volta todas as células alteradas.`,
    newerRecord: () =>
      'O registro de alterações desta pasta foi feito por um pipe-excel mais recente. Atualize o suplemento para usá-lo.',
    damagedRecord: (row) =>
      `A linha ${row} da planilha oculta PIPE.record está danificada, e nada pode ser restaurado até que ela seja corrigida.`,
    noClipboard: (content) => `O navegador não permitiu copiar. Copie manualmente: ${content}`,
    notLoaded: () =>
      'Esta parte do painel não carregou. Confira a conexão, feche o painel e abra-o de novo.',
    failed: (cause) => `Não deu certo: ${cause}`,
  },
};
