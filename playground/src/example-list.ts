import { element } from "./dom.ts";
import { EXAMPLES } from "./examples.ts";
import type { State } from "./link.ts";

/** The list of examples. It stays on the chosen one, so that an arrow key goes on to the next. */
export class ExampleList {
  constructor(
    private readonly list: HTMLSelectElement,
    onChoose: (title: string, example: State) => void,
  ) {
    list.append(
      element("option", { value: "", hidden: "" }, "Examples"),
      ...Object.keys(EXAMPLES).map((title) => element("option", {}, title)),
    );
    list.addEventListener("change", () => onChoose(list.value, EXAMPLES[list.value]!));
  }

  /** Lets go of an example that has been changed, so that it can be chosen again. */
  follow(state: State): void {
    if (exampleIn(state) !== this.list.value) this.list.value = "";
  }
}

/** The title of the example whose texts a state has, if they are unchanged. */
export function exampleIn({ nice, schema }: State): string | undefined {
  return Object.entries(EXAMPLES).find(
    ([, example]) => example.nice === nice && example.schema === schema,
  )?.[0];
}
