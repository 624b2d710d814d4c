// A remedy may name an option, which a host such as the command has under another name, or lacks.

/** The part of a message that names an option or a function. */
export interface Mention {
  readonly option: string;
  /** The words for a program that calls the library, with all that must go if the option is not to be named. */
  readonly text: string;
}

/** The cause and the remedy of an error or a warning. */
export type Wording = string | readonly (string | Mention)[];

/** A host's own words for each option. One that it leaves out is not named. */
export type HostWords = Readonly<Partial<Record<string, string>>>;

/** A wording as text: for a program, or else for a host. */
export function inWords(wording: Wording, host?: HostWords): string {
  if (typeof wording === "string") return wording;
  return wording
    .map((part) => (typeof part === "string" ? part : host ? (host[part.option] ?? "") : part.text))
    .join("");
}
