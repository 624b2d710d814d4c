// Messages that name an option are kept in parts. A host, such as the command line, may have that option
// under another name or not at all, and can then replace or drop the part.

/** The part of a message that names an option or a function. */
export interface Mention {
  readonly option: string;
  /** The words that callers of the library see. They include all that must go if a host lacks the option. */
  readonly text: string;
}

/** The cause and the remedy of an error or a warning. */
export type Wording = string | readonly (string | Mention)[];

/** A host's own words for each option. One that it leaves out is not named. */
export type HostWords = Readonly<Partial<Record<string, string>>>;

/** Joins a wording into text, in the words of `host` if one is given. */
export function inWords(wording: Wording, host?: HostWords): string {
  if (typeof wording === "string") return wording;
  return wording
    .map((part) => (typeof part === "string" ? part : host ? (host[part.option] ?? "") : part.text))
    .join("");
}
