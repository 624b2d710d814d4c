import { element } from "../dom.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import type { Preview } from "../jobs/jobs.ts";
import { run } from "../jobs/run.ts";
import type { Tab } from "./tabs.ts";

const HINT = "The value is JSON, or else text. Only the lines that must change do.";
const MAX_LINES = 500;

function field(): HTMLInputElement {
  return element("input", { spellcheck: "false", autocapitalize: "off", autocomplete: "off" });
}

/** A path and a value, and the diff that `setIn` makes of them. */
export class EditTab implements Tab {
  readonly title = "Edit";
  readonly panel: HTMLElement;
  readonly path = field();
  readonly value = field();
  private readonly apply = element("button", { class: "primary" }, "Apply");
  private readonly call = element("p", { class: "call" });
  private readonly diff = element("div", {
    class: "diff",
    role: "group",
    "aria-label": "Changes",
    tabindex: "0",
  });
  private readonly status = element("div", { class: "status", "aria-live": "polite" });
  /** What Apply would make of which text. */
  private offer: { before: string; after: string } | undefined;

  constructor(
    private readonly nice: NiceEditor,
    onChange: () => void,
  ) {
    const form = element(
      "form",
      { class: "form" },
      element("label", {}, "Path", this.path),
      element("label", {}, "Value", this.value),
      this.apply,
    );
    this.panel = element("div", {}, form, this.call, this.diff, this.status);
    form.addEventListener("input", () => {
      void this.refresh();
      onChange();
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.offer?.before === nice.text) nice.text = this.offer.after;
    });
  }

  async refresh(): Promise<void> {
    const before = this.nice.text;
    const { result, refusal = "" } = await run("preview", before, this.path.value, this.value.value);
    this.offer = result && result.text !== before ? { before, after: result.text } : undefined;
    this.apply.disabled = !this.offer;
    this.call.textContent = result?.call ?? "setIn(cst, path, value)";
    this.diff.replaceChildren(...(result ? linesOf(result) : []));
    if (!result) this.status.replaceChildren(element("pre", { class: "error" }, refusal));
    else this.status.textContent = this.offer ? HINT : "That value is there already, so nothing changes.";
  }
}

function linesOf({ hunks }: Preview): HTMLElement[] {
  const classes: Record<string, string> = { "+": "added", "-": "removed", "…": "gap" };
  return hunks
    .flatMap((lines, at) => (at > 0 ? ["…", ...lines] : lines))
    .slice(0, MAX_LINES)
    .map((line) => element("div", { class: classes[line[0]!] ?? "" }, `${line[0]} ${line.slice(1)}`));
}
