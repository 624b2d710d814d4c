import { element } from "../dom.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import type { Preview } from "../jobs/preview.ts";
import { run } from "../jobs/run.ts";
import { VALUE_FORMS, type ValueForm } from "../value-forms.ts";
import type { Tab } from "./tabs.ts";

const HINT = "The value is written as you type it, and the other lines stay as they are.";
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
  private readonly forms = element(
    "select",
    {},
    ...Object.entries(VALUE_FORMS).map(([value, label]) => element("option", { value }, label)),
  );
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
      element("label", {}, "As", this.forms),
      this.apply,
    );
    this.panel = element("div", {}, form, this.call, this.diff, this.status);
    form.addEventListener("input", () => {
      void this.refresh();
      onChange();
    });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      // The preview may be a keystroke behind.
      void this.refresh().then(() => {
        if (this.offer?.before === nice.text) nice.text = this.offer.after;
      });
    });
  }

  get form(): ValueForm {
    return this.forms.value as ValueForm;
  }

  set form(form: ValueForm) {
    this.forms.value = form;
  }

  async refresh(): Promise<void> {
    const before = this.nice.text;
    const { result, refusal = "" } = await run(
      "preview",
      before,
      this.path.value,
      this.value.value,
      this.form,
    );
    this.offer = result && result.text !== before ? { before, after: result.text } : undefined;
    // A disabled button would also swallow an Enter that comes before the next preview.
    this.apply.ariaDisabled = String(!this.offer);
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
