/**
 * Why a calculation was refused: a code and the facts, with no wording. `src/messages` words it.
 * `unsolvable` marks valid input that has no solution (#N/A), as against bad input (#VALUE!).
 */
export class Problem extends Error {
  constructor(
    readonly code: string,
    readonly facts: object,
    readonly unsolvable: boolean = false,
    /** Where the bad value sits, when the facts do not say. */
    readonly place: Place = {},
  ) {
    super(code);
  }

  /** The same problem, with more known of where it sits. */
  at(place: Place): Problem {
    return new Problem(this.code, this.facts, this.unsolvable, { ...this.place, ...place });
  }
}

export interface Place {
  argument?: string;
  /** The row of a table, counted from 1 in the range as given. */
  row?: number;
  column?: string;
}

export type ProblemMaker<Facts> = <Code extends keyof Facts & string>(
  code: Code,
  facts: Facts[Code] & object,
) => Problem;

/** Makes the problems of one layer; `Facts` maps each of its codes to what the message needs. */
export function problemMaker<Facts>(unsolvable: boolean = false): ProblemMaker<Facts> {
  return (code, facts) => new Problem(code, facts, unsolvable);
}

/** A caught problem, said to sit at `place`. Any other error is a defect, and is thrown on. */
export function placed(error: unknown, place?: Place): Problem {
  if (!(error instanceof Problem)) throw error;
  return place ? error.at(place) : error;
}

/** Runs `action`, and says of any problem that it sits at `place`. */
export function within<Result>(place: Place, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw placed(error, place);
  }
}

/** The result of `action`, or its problem. Any other error is a defect, and is thrown on. */
export function attempt<Result>(action: () => Result): Result | Problem {
  try {
    return action();
  } catch (error) {
    return placed(error);
  }
}
