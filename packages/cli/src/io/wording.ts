import { Messages } from "@nice-data/cst/internal";

/** What a user of the command has in the place of the libraries' options. It has nothing for the others. */
const FLAGS = {
  string: ", or set it with --string,",
  tabWidth: "--tab-width",
  printWidth: "--print-width",
  yamlVersion: ": if that was meant, add --yaml-version 1.1",
  documents: ", or add --documents list",
};

/** A library's error or warning, with only the remedies that the command offers. */
export function reworded(told: { readonly message: string }): { reason: string; message: string } {
  return Messages.wordedFor(FLAGS, told);
}
