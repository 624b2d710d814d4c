import { button, element } from "./dom.ts";
import type { NiceEditor } from "./editor/nice-editor.ts";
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
  /** The example's schema that was dropped last, and the text that it went with. */
  private dropped: { nice: string; schema: string } | undefined;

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

  /** Called when another file has taken the place of `replaced`. A schema of the user's own stays. */
  dropWithExample(replaced: string): void {
    if (!isOfExample(this.schema.text) || replaced === this.nice.text) return;
    this.dropped = { nice: replaced, schema: this.schema.text };
    this.schema.text = "";
  }

  /** Brings the line up to date. If an undo has brought the example back, its schema comes back too. */
  refresh(): void {
    if (this.dropped?.nice === this.nice.text) {
      this.schema.text ||= this.dropped.schema;
      this.dropped = undefined;
    }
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
