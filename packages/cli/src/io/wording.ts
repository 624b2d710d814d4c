/** The libraries' messages name options and functions. Here is what a user of the command has in their place. */
const FOR_THE_COMMAND: readonly (readonly [RegExp, string])[] = [
  [/, or set the option `empty`\./, "."],
  [/ To read the file as it is, set the option `lenient`\./, ""],
  [/, or raise `maxLength`\./, "."],
  [/or set it to `string\(…\)`/, "or set it with --string"],
  [/^`tabWidth`/, "--tab-width"],
  [/^`printWidth`/, "--print-width"],
  [/set `yamlVersion` to "1\.1"/, "add --yaml-version 1.1"],
  [/set `documents` to "list"/, "add --documents list"],
];

/** A library's message, with only the remedies that the command offers. */
export function reworded(message: string): string {
  return FOR_THE_COMMAND.reduce((text, [phrase, ours]) => text.replace(phrase, ours), message);
}
