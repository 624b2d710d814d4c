// An editor takes every carriage return for a line end, and the other tools do not.

/** Why a text cannot go into an editor as it is, if it cannot. */
export function lineEndProblem(text: string): string | undefined {
  // In a text with no line feed, carriage returns are the line ends.
  const at = text.includes("\n") ? text.search(/\r(?!\n)/) : -1;
  if (at < 0) return undefined;
  const line = text.slice(0, at).split("\n").length;
  return `line ${line} has a carriage return in its middle. Remove it, or make it a line break.`;
}
