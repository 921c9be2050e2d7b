/** The units, by their exact definitions (NIST Special Publication 811), and their spellings. */

export type Dimension =
  | 'length'
  | 'head'
  | 'area'
  | 'flow'
  | 'velocity'
  | 'acceleration'
  | 'pressure'
  | 'power'
  | 'density'
  | 'kinematicViscosity'
  | 'dynamicViscosity'
  | 'temperature'
  | 'fraction';

/** The spellings, parted by "|" with the symbol first; then `times`, `per` and `zero`. */
type Row = [spellings: string, times: number, per?: number, zero?: number];

const FOOT = 0.3048;
const INCH = 0.0254;
const POUND = 0.45359237;
const GALLON = 0.003785411784;
const KILOGRAM_FORCE = 9.80665;
const POUND_FORCE = POUND * KILOGRAM_FORCE;

/** One metre of conventional water column, in Pa. */
export const WATER_COLUMN = 9806.65;

/** Every unit of `above` divided by every unit of `below`. */
function ratios(above: Row[], below: Row[]): Row[] {
  return above.flatMap(([tops, times, per = 1]) =>
    below.map(([bottoms, divisor]): Row => {
      const spellings = tops
        .split('|')
        .flatMap((top) => bottoms.split('|').map((bottom) => `${top}/${bottom}`));
      return [spellings.join('|'), times, per * divisor];
    }),
  );
}

const SECOND: Row = ['s|seg|sec', 1];
const MINUTE: Row = ['min', 60];
const HOUR: Row = ['h|hr|hora|hour', 3600];
const DAY: Row = ['d|dia|day', 86400];

export const UNIT_ROWS: Record<Dimension, Row[]> = {
  length: [
    ['m|metro|metros|meter|meters|metre|metres', 1],
    ['km|quilômetro|quilômetros|kilometer|kilometers|kilometre|kilometres', 1000],
    ['dm', 1, 10],
    ['cm|centímetro|centímetros|centimeter|centimeters|centimetre|centimetres', 1, 100],
    ['mm|milímetro|milímetros|millimeter|millimeters|millimetre|millimetres', 1, 1000],
    ['µm|um|micron|microns|micra', 1, 1e6],
    ['in|"|inch|inches|pol|polegada|polegadas', 254, 1e4],
    ["ft|'|foot|feet|pé|pés", 3048, 1e4],
    ['yd|yard|yards', 9144, 1e4],
    ['mi|mile|miles|milha|milhas', 1609344, 1000],
  ],
  head: [
    ['mca|mH2O|mwc|mcda', 1],
    ['cmca|cmH2O', 1, 100],
    ['mmca|mmH2O|mmwc', 1, 1000],
    ['ftH2O|ftwc', FOOT],
    ['inH2O|inwc|inwg|polca', INCH],
  ],
  area: [
    ['m²', 1],
    ['dm²', 1, 100],
    ['cm²', 1, 1e4],
    ['mm²', 1, 1e6],
    ['in²|pol²|sq in', INCH ** 2],
    ['ft²|pé²|sq ft', FOOT ** 2],
  ],
  flow: [
    ...ratios(
      [
        ['m³', 1],
        ['L|lt|litro|litros|dm³', 1, 1000],
        ['mL|ml|cm³', 1, 1e6],
        ['ft³|pé³', FOOT ** 3],
        ['gal', GALLON],
      ],
      [SECOND, MINUTE, HOUR, DAY],
    ),
    ['ML/d|Ml/d|MLD', 1000, 86400],
    ['lps', 1, 1000],
    ['lpm', 1, 60000],
    ['lph', 1, 3.6e6],
    ['gpm|US gpm', GALLON, 60],
    ['gph', GALLON, 3600],
    ['gpd', GALLON, 86400],
    ['MGD', GALLON * 1e6, 86400],
    ['cfs', FOOT ** 3],
    ['cfm|pcm', FOOT ** 3, 60],
  ],
  velocity: [
    ...ratios(
      [
        ['m', 1],
        ['cm', 1, 100],
        ['mm', 1, 1000],
        ['ft|pé|pés', FOOT],
        ['in', INCH],
      ],
      [SECOND, MINUTE],
    ),
    ['km/h', 1000, 3600],
    ['mph', 1609.344, 3600],
    ['fps', FOOT],
    ['fpm', FOOT, 60],
  ],
  acceleration: [
    ['m/s²', 1],
    ['cm/s²', 1, 100],
    ['ft/s²', FOOT],
  ],
  pressure: [
    ['Pa|N/m²', 1],
    ['mPa', 1, 1000],
    ['hPa|mbar', 100],
    ['kPa|kN/m²', 1000],
    ['MPa|Mpa|N/mm²', 1e6],
    ['bar', 1e5],
    ['atm', 101325],
    ['kgf/cm²|kg/cm²', KILOGRAM_FORCE * 1e4],
    ['kgf/m²', KILOGRAM_FORCE],
    ['psi|lbf/in²|lb/in²|lbf/pol²|lb/pol²', POUND_FORCE, INCH ** 2],
    ['psf|lbf/ft²|lb/ft²', POUND_FORCE, FOOT ** 2],
    ['mmHg', 133.322387415],
    ['inHg', 133.322387415 * 25.4],
    ['Torr', 101325, 760],
  ],
  power: [
    ['W|watt|watts', 1],
    ['mW', 1, 1000],
    ['kW', 1000],
    ['MW', 1e6],
    ['cv', 75 * KILOGRAM_FORCE],
    ['hp', 550 * FOOT * POUND_FORCE],
  ],
  density: [
    ['kg/m³|g/L', 1],
    ['g/cm³|g/mL|kg/L|kg/dm³|t/m³', 1000],
    ['lb/ft³|lbm/ft³|pcf', POUND, FOOT ** 3],
    ['lb/gal', POUND, GALLON],
    ['slug/ft³', POUND_FORCE, FOOT ** 4],
  ],
  kinematicViscosity: [
    ['m²/s', 1],
    ['St|cm²/s|stokes', 1, 1e4],
    ['cSt|mm²/s|centistokes', 1, 1e6],
    ['ft²/s', FOOT ** 2],
  ],
  dynamicViscosity: [
    ['Pa·s|N·s/m²|kg/(m·s)|kg/m/s', 1],
    ['mPa·s|cP|centipoise', 1, 1000],
    ['µPa·s', 1, 1e6],
    ['P|poise', 1, 10],
    ['kgf·s/m²', KILOGRAM_FORCE],
    ['lbf·s/ft²|slug/(ft·s)', POUND_FORCE, FOOT ** 2],
    ['lb/(ft·s)|lbm/(ft·s)', POUND, FOOT],
  ],
  temperature: [
    ['°C|C|oC|degC|celsius|graus C|graus Celsius', 1],
    ['°F|F|oF|degF|fahrenheit', 5, 9, 32],
    ['K|°K|kelvin', 1, 1, 273.15],
    ['°R', 5, 9, 491.67],
  ],
  fraction: [['%', 1, 100]],
};
