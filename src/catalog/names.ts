/** Look-up by name. A name matches exactly or not at all; likeness only orders the suggestions. */
import { distance } from 'fastest-levenshtein';
import type { Problem } from '../hydraulics/problem';
import { fold, tidy } from '../quantities/typography';
import { type NameKind, type Names, unlisted } from './faults';

export interface Entry {
  id?: string;
  names: Names;
}

const SUGGESTIONS = 3;

/** Runs of letters, and numbers whole, so that 13.6 and 13,6 are one word and 136 another. */
export function wordsOf(text: string): string[] {
  const words = fold(tidy(text)).match(/\p{L}+|\p{N}+(?:[.,]\p{N}+)*/gu) ?? [];
  return words.map((word) => word.replace(/,/g, '.'));
}

/** What is left of a name without case, accents, punctuation and spacing. */
export function nameKey(text: string): string {
  return wordsOf(text).join('');
}

/** "Válvula gaveta" and "válvula de gaveta" are the same name. */
function keysOf(text: string): string[] {
  const words = wordsOf(text);
  return [words.join(''), words.filter((word) => word !== 'de').join('')];
}

/** How far the typed words are from a name: each counts its distance to the name's nearest. */
function remoteness(typed: string[], name: string[]): number {
  const gap = (word: string): number =>
    // A number is there or not: 25 is no nearer to "classe 15" than to anything else.
    /\d/.test(word)
      ? Number(!name.includes(word))
      : Math.min(...name.map((other) => (other.startsWith(word) ? 0 : distance(word, other))));
  const byWord = typed.reduce((sum, word) => sum + gap(word), 0);
  return Math.min(byWord, distance(typed.join(''), name.join('')));
}

export class NameIndex<Item extends Entry> {
  private readonly byKey = new Map<string, Item>();
  private readonly spellings = new Map<Item, string[][]>();

  /** Of items equally near to an unknown name, the earlier are suggested. */
  constructor(
    private readonly kind: NameKind,
    readonly items: readonly Item[],
    synonymsOf: (item: Item) => string[] = () => [],
  ) {
    for (const item of items) {
      const names = [item.id ?? item.names.en, item.names.en, item.names.pt, ...synonymsOf(item)];
      this.spellings.set(item, names.map(wordsOf));
      for (const key of names.flatMap(keysOf)) {
        if ((this.byKey.get(key) ?? item) !== item) throw new Error(`Two ${kind}s are "${key}"`);
        this.byKey.set(key, item);
      }
    }
  }

  find(text: string): Item | undefined {
    const [whole, shortened] = keysOf(text);
    return this.byKey.get(whole) ?? this.byKey.get(shortened);
  }

  /** As `find`, but a "de" counts: in the name of a pipe it is the outer diameter's DE. */
  findExactly(text: string): Item | undefined {
    return this.byKey.get(nameKey(text));
  }

  get(text: string): Item {
    const item = this.find(text);
    if (!item) throw this.unknown(text);
    return item;
  }

  /** The problem of a name that matches nothing, with the nearest names. */
  unknown(text: string, kind: NameKind = this.kind): Problem {
    return unlisted('unknownName', { kind, text, nearest: this.nearest(text) });
  }

  /** The items with a name that holds every word typed so far. */
  search(text: string): Item[] {
    const typed = wordsOf(text).filter((word) => word !== 'de');
    return this.items.filter((item) => {
      const names = this.wordsFor(item);
      const words = names.flat();
      return (
        typed.every((word) => words.some((other) => other.startsWith(word))) ||
        names.some((name) => name.join('').startsWith(typed.join('')))
      );
    });
  }

  private wordsFor(item: Item): string[][] {
    return this.spellings.get(item) ?? [];
  }

  private nearest(text: string): Item[] {
    const typed = wordsOf(text);
    return this.items
      .map((item) => {
        const gaps = this.wordsFor(item).map((name) => remoteness(typed, name));
        return { item, gap: Math.min(...gaps) };
      })
      .sort((a, b) => a.gap - b.gap)
      .slice(0, SUGGESTIONS)
      .map(({ item }) => item);
  }
}
