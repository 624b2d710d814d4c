import { Messages } from "@nice-data/cst/internal";

/**
 * Library messages suggest options; these are the matching flags. Advice about any other option is left
 * out.
 */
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
