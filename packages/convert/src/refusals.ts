import { NiceError, type ErrorCode } from "@nice-data/cst";
import { Messages, type ErrorPlace, type Wording } from "@nice-data/cst/internal";

/** One reason why a file cannot be converted. */
export interface Refusal {
  readonly code: ErrorCode;
  readonly reason: Wording;
  readonly place: ErrorPlace;
}

/** One error for all the refusals, a line each. It has the code and the place of the first. */
export function refusalError(first: Refusal, others: readonly Refusal[]): NiceError {
  if (others.length === 0) return new NiceError(first.code, first.reason, first.place);
  const lines = others.flatMap(({ reason, place }) => {
    const heading = Messages.describeAt("", withoutExcerpt(place));
    return [heading === "" ? "\n" : `\n${heading}: `, reason].flat();
  });
  return new NiceError(first.code, [first.reason, lines].flat(), withoutExcerpt(first.place));
}

function withoutExcerpt(place: ErrorPlace): ErrorPlace {
  return { ...place, lineText: undefined };
}
