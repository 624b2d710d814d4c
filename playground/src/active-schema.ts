import { button, element } from "./dom.ts";
import type { NiceEditor } from "./editor/nice-editor.ts";
import type { Replacement } from "./editor/replacements.ts";
import { EXAMPLES } from "./examples.ts";
import { schemaReference } from "./schema-address.ts";
import type { SchemaTab } from "./tabs/schema-tab.ts";

/** What the buttons beside the schema's name do. */
export interface SchemaActions {
  readonly show: () => void;
  readonly remove: () => void;
}

/** Says which schema the Nice text is checked against, and keeps an example's schema with its example. */
export class ActiveSchema {
  private readonly label = element("span");
  private readonly show: HTMLButtonElement;
  private readonly remove: HTMLButtonElement;

  constructor(
    line: HTMLElement,
    private readonly nice: NiceEditor,
    private readonly schema: SchemaTab,
    actions: SchemaActions,
  ) {
    this.show = button("Show", actions.show);
    this.remove = button("Remove", actions.remove);
    line.append(this.label, this.show, this.remove);
  }

  /** Called when one file has taken the place of another, in either direction. Each has its schema back. */
  follow(crossed: Replacement): void {
    const left = this.schema.text;
    this.schema.text = this.schemaFor(crossed.otherSchema);
    crossed.otherSchema = left;
  }

  /** The schema for a file that returns, and that had `earlier`. A schema of the user's own stays. */
  schemaFor(earlier: string): string {
    const { text } = this.schema;
    return text === "" || isOfExample(text) ? earlier : text;
  }

  /** Brings the line up to date. */
  refresh(): void {
    const hasSchema = this.schema.text.trim() !== "";
    this.label.textContent = describe(this.schema.text, schemaReference(this.nice.text));
    this.show.textContent = hasSchema ? "Show" : "Add one";
    this.remove.hidden = !hasSchema;
  }
}

function isOfExample(schema: string): boolean {
  return schema !== "" && Object.values(EXAMPLES).some((example) => example.schema === schema);
}

function describe(schema: string, reference: string | undefined): string {
  if (schema.trim() === "") return "No schema";
  const owner = isOfExample(schema) ? "the example's" : "your own";
  return `Schema: ${owner}${reference ? `, in place of ${reference}` : ""}`;
}
