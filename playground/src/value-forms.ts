/** The ways to read the Edit tab's value, with their labels. They are `nice-data set`, `--string` and `--json`. */
export const VALUE_FORMS = { typed: "Typed", string: "String", json: "JSON" } as const;

/** One way to read the Edit tab's value. */
export type ValueForm = keyof typeof VALUE_FORMS;

/** True for the name of a form. */
export function isValueForm(name: string): name is ValueForm {
  return Object.hasOwn(VALUE_FORMS, name);
}
