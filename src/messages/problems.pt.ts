import type { NameKind } from '../catalog/faults';
import type { Dimension } from '../quantities/unit-table';
import { numberWriter, quote, type Sentences, suggestions } from './wording';

const n = numberWriter(',');

const DIMENSIONS: Record<Dimension, string> = {
  length: 'comprimento (m, mm, pol)',
  head: 'carga (m, mca)',
  area: 'área (m², cm²)',
  flow: 'vazão (m³/s, L/s, m³/h)',
  velocity: 'velocidade (m/s)',
  acceleration: 'aceleração (m/s²)',
  pressure: 'pressão (Pa, kPa, bar, kgf/cm²)',
  power: 'potência (W, kW, cv)',
  density: 'massa específica (kg/m³)',
  kinematicViscosity: 'viscosidade cinemática (m²/s, cSt)',
  dynamicViscosity: 'viscosidade dinâmica (Pa·s, cP)',
  temperature: 'temperatura (°C, °F, K)',
  fraction: 'fração (0,75 ou 75%)',
};

const KINDS: Record<NameKind, string> = {
  material: 'um material',
  fitting: 'uma conexão',
  fluid: 'um fluido',
  catalog: 'um catálogo',
  pipe: 'um tubo comercial (catálogo e bitola, como “DEFoFo 150”)',
  table: 'uma tabela',
};

const expectation = (expected?: Dimension): string =>
  `Esperado: ${expected ? DIMENSIONS[expected] : 'um número sem unidade'}.`;

const dimension = (of: Dimension): string => DIMENSIONS[of].split(' (')[0];

export const PORTUGUESE: Sentences = {
  notPositive: ({ name, value }) =>
    `${name} = ${n(value)} deve ser maior que zero. ${value === 0 ? 'A célula está vazia?' : 'Confira o sinal.'}`,
  negative: ({ name, value }) => `${name} = ${n(value)} deve ser zero ou maior. Confira o sinal.`,
  outsideRange: ({ name, value, min, max }) =>
    `${name} = ${n(value)} deve ficar entre ${n(min)} e ${n(max)}. Confira a ordem dos argumentos.`,
  extreme: ({ name, value, min, max }) =>
    `${name} = ${n(value)} foge a qualquer tubulação: o módulo deve ficar entre ${n(min)} e ${n(max)}. Confira a unidade.`,
  noLength: ({ name }) =>
    `${name} = 0 só é aceito quando há perdas localizadas. A célula está vazia?`,
  tooRough: ({ roughness, diameter, max }) =>
    `k = ${n(roughness)} m com D = ${n(diameter)} m dá k/D = ${n(roughness / diameter)}, acima do limite de ${n(max)}. O valor estava em milímetros? Escreva “${n(roughness)} mm”.`,
  relativeRoughness: ({ name, value, max }) =>
    `${name} = ${n(value)} passa do limite de ${n(max)}. Será que k em milímetros (mm) foi dividido por D em metros?`,
  opposedSigns: ({ flow, head }) =>
    `hf = ${n(head)} e Q = ${n(flow)} devem ser diferentes de zero e ter o mesmo sinal. Veja se há célula vazia ou vazão invertida.`,
  negativePower: ({ flow, head }) =>
    `Q = ${n(flow)} e head = ${n(head)} devem ter o mesmo sinal: esta é a potência de uma bomba, não de uma turbina.`,
  efficiency: ({ name, value }) =>
    `${name} = ${n(value)} deve ser maior que 0 e no máximo 1. Escreva 75% como 0,75, ou omita o argumento para usar 1.`,
  outsidePipe: ({ name, value, radius }) =>
    `${name} = ${n(value)} m deve ficar entre 0 (o eixo) e ${n(radius)} m (a parede). Confira a unidade.`,
  impossibleSection: ({ area, perimeter, least }) =>
    `area = ${n(area)} m² exige um perímetro de pelo menos ${n(least)} m, mas perimeter = ${n(perimeter)} m. Estão trocados ou em unidades diferentes?`,
  shortCurve: ({ points }) =>
    `A curva da bomba precisa de dois ou mais pontos, e esta tem ${points}.`,
  repeatedFlow: ({ flow }) =>
    `Dois pontos têm Q = ${n(flow)} m³/s. Informe uma só altura para cada vazão.`,

  boreTooSmall: ({ roughness, least, max }) =>
    `Com k = ${n(roughness)} m, o diâmetro ficaria abaixo de ${n(least)} m, além do limite de k/D, que é ${n(max)}. O valor de k estava em milímetros (mm)?`,
  noFlow: () => 'Esta propriedade não tem valor quando Q = 0.',
  minorLossExceeds: ({ head, minor }) =>
    `Só as conexões (sumK) já perdem ${n(minor)} m, mais que hf = ${n(head)} m. Nenhum comprimento atende.`,
  laminarCalibration: ({ reynolds }) =>
    `O escoamento é laminar (Re = ${n(reynolds)}), e nele a rugosidade não afeta a perda. Meça com uma vazão maior.`,
  smootherThanSmooth: ({ head, smooth }) =>
    `hf = ${n(head)} m é menor que os ${n(smooth)} m de um tubo perfeitamente liso. Confira a medição, D e sumK.`,
  rougherThanModel: ({ head, max }) =>
    `hf = ${n(head)} m exigiria k/D acima de ${n(max)}. Procure uma obstrução, uma conexão esquecida ou uma unidade errada.`,
  nothingFits: ({ largest, head, velocity }) => {
    const failures = [
      head && `a perda de carga de ${n(head.value)} m passa de hf = ${n(head.limit)} m`,
      velocity &&
        `a velocidade de ${n(velocity.value)} m/s passa de maxVelocity = ${n(velocity.limit)} m/s`,
    ];
    return `Nenhum tubo do catálogo atende. No maior, ${quote(largest)}, ${failures.filter(Boolean).join(' e ')}.`;
  },
  pumpTooWeak: ({ flow, pump, system }) =>
    `A curva da bomba fica abaixo da do sistema: no primeiro ponto, Q = ${n(flow)} m³/s, ela fornece ${n(pump)} m e a linha exige ${n(system)} m. Confira staticHead e a unidade de Q.`,
  beyondCurve: ({ flow, pump, system }) =>
    `A bomba operaria além do último ponto: em Q = ${n(flow)} m³/s ela fornece ${n(pump)} m e a linha exige só ${n(system)} m. Acrescente pontos à curva.`,
  noConvergence: () => 'O cálculo não encontrou solução para estes dados. Confira as unidades.',

  notANumber: ({ text, expected }) => `${quote(text)} não é um número. ${expectation(expected)}`,
  twoReadings: ({ text, grouped, decimal }) =>
    `${quote(text)} tem duas leituras: ${grouped} ou ${String(Number(decimal.replace(',', '.'))).replace('.', ',')}. Escreva ${grouped} para a primeira ou ${decimal}0 para a segunda.`,
  numberTooExtreme: ({ text }) => `${quote(text)} é grande ou pequeno demais para o cálculo.`,
  improperFraction: ({ text }) =>
    `${quote(text)} não é uma fração menor que 1. Separe a parte inteira com um espaço, como em “1 1/2”.`,
  unknownUnit: ({ text, unit, expected }) =>
    text === unit
      ? `${quote(unit)} não é uma unidade conhecida. Exemplos: mm, L/s, m³/h, mca, kPa, cv, °F.`
      : `${quote(unit)}, em ${quote(text)}, não é uma unidade conhecida. ${expectation(expected)}`,
  ambiguousUnit: ({ unit, choices }) =>
    `${quote(unit)} pode ser ${choices.join(' ou ')}. Atenção às maiúsculas.`,
  wrongDimension: ({ text, unit, found, expected }) =>
    `${quote(text)} está em ${unit}, uma unidade de ${dimension(found)}. ${expectation(expected)}`,
  inconvertible: ({ from, to, fromDimension, toDimension }) =>
    `Não há conversão de ${from} (${dimension(fromDimension)}) para ${to} (${dimension(toDimension)}).`,

  unknownName: ({ kind, text, nearest }) =>
    `${quote(text)} não identifica ${KINDS[kind]}. Nomes mais próximos: ${suggestions(nearest, 'pt')}.`,
  noSize: ({ text, example }) =>
    `${quote(text)} não traz uma bitola legível. Escreva como em ${quote(example)}.`,
  unknownSize: ({ text, nearest }) =>
    `${quote(text)} não é uma bitola desse catálogo. Mais próximas: ${nearest.join('; ')}.`,
  ambiguousSize: ({ text, byNominal, byOuter }) =>
    `${quote(text)} é tanto um diâmetro nominal quanto um externo. Escreva ${quote(byNominal.name)} (interno de ${n(byNominal.bore * 1000)} mm) ou ${quote(byOuter.name)} (interno de ${n(byOuter.bore * 1000)} mm).`,
  badCount: ({ text }) =>
    `${quote(text)} não é uma conexão com sua quantidade. Escreva um número inteiro e um x, como em “2x cotovelo 90°”, e separe as conexões com “;”.`,
  dashOrMinus: ({ text }) =>
    `O traço em ${quote(text)} pode ou não ser um sinal de menos. Escreva como em “ar 10 °C” ou “ar -10 °C”.`,
  temperatureRange: ({ fluid, value, min, max }) =>
    `Há dados de ${fluid.pt.toLowerCase()} de ${min} a ${max} °C, mas não a ${n(value)} °C. Se o valor está em °F ou K, escreva a unidade.`,
  twoTemperatures: ({ named, given }) =>
    `O fluido foi informado a ${n(named)} °C, mas T = ${n(given)} °C. Informe a temperatura uma só vez.`,
  untabulatedDiameter: ({ value, min, max }) =>
    `D = ${n(value)} m está fora da tabela, que vai de ${n(min * 1000)} a ${n(max * 1000)} mm. Use um coeficiente de perda (sumK).`,

  blank: () => 'O valor é obrigatório e está em branco.',
  boolean: () => 'VERDADEIRO e FALSO não são aceitos aqui. Informe um número ou um texto.',
  notAValue: () => 'Isto não é um número nem um texto.',
  needsName: ({ value }) => `Aqui se espera um nome, e não o número ${n(value)}.`,
  textTooLong: ({ length, max }) => `O texto tem ${length} caracteres, e o limite é ${max}.`,
  unknownChoice: ({ text, choices }) =>
    `${quote(text)} não é uma das opções: ${choices.join(', ')}.`,
  inputError: ({ error }) => `A célula de entrada contém o erro ${error}. Corrija-a primeiro.`,
  shapes: ({ first, firstShape, second, secondShape }) =>
    `Os intervalos não combinam: ${first} é ${firstShape} e ${second} é ${secondShape} (linhas × colunas). Use o mesmo tamanho nos dois.`,
  needsOneValue: () =>
    'Esta função aceita aqui um só valor, e não um intervalo. Para vários tubos, use PIPE.PROPS.',
  tooManyCells: ({ cells, max }) =>
    `O resultado teria ${cells} células, e o limite é ${max.toLocaleString('pt-BR')}. Use intervalos menores.`,
  tooManyRows: ({ rows, max }) =>
    `A tabela tem ${rows} linhas, e o limite é ${max.toLocaleString('pt-BR')}. Selecione só as linhas em uso.`,
  tableWidth: ({ width, columns }) =>
    `A tabela deve ter as colunas ${columns.join(', ')}, e este intervalo tem ${width} de largura.`,
  emptyTable: () => 'A tabela não tem nenhuma linha preenchida.',
  headerUnit: ({ header, example }) =>
    `O cabeçalho diz ${quote(header)}, mas um número sem unidade é sempre SI. Escreva a unidade na célula, como em ${quote(example)}, ou converta a coluna.`,
  headerOrder: ({ header, columns }) =>
    `A coluna ${quote(header)} está fora do lugar. A ordem é ${columns.join(', ')}.`,
  hugeBore: ({ value }) =>
    `Nenhum tubo tem ${n(value)} m de diâmetro interno. O valor estava em milímetros? Escreva “${n(value)} mm”.`,
  countsInFittings: () =>
    'Este intervalo parece ter nomes ao lado das quantidades. Informe aqui os nomes e, no segundo argumento, as quantidades.',
  wholeCount: ({ value }) =>
    `A quantidade deve ser um número inteiro, zero ou maior, e é ${n(value)}.`,
  notFinite: () =>
    'O resultado é grande demais para ser representado. Confira as unidades dos dados.',
};
