import { element } from "../dom.ts";

/** One view of the data. */
export interface Tab {
  readonly title: string;
  readonly panel: HTMLElement;
  /** Brings it up to date with the Nice text. Called only while it is shown. */
  refresh(): unknown;
}

/** A row of tabs that the arrow keys move through. */
export class Tabs {
  selected = "";
  private readonly buttons = new Map<string, HTMLButtonElement>();

  constructor(
    list: HTMLElement,
    panels: HTMLElement,
    private readonly tabs: Readonly<Record<string, Tab>>,
    private readonly onSelect: () => void,
  ) {
    for (const [name, { title, panel }] of Object.entries(tabs)) {
      const tab = element(
        "button",
        { role: "tab", id: `tab-${name}`, "aria-controls": `panel-${name}` },
        title,
      );
      tab.addEventListener("click", () => this.select(name));
      this.buttons.set(name, tab);
      Object.assign(panel, { id: `panel-${name}`, role: "tabpanel", hidden: true }).setAttribute(
        "aria-labelledby",
        tab.id,
      );
      list.append(tab);
      panels.append(panel);
    }
    list.addEventListener("keydown", (event) => this.move(event));
  }

  /** An unknown name selects the first. */
  select(name: string): void {
    this.selected = this.buttons.has(name) ? name : [...this.buttons.keys()][0]!;
    for (const [other, tab] of this.buttons) {
      const isSelected = other === this.selected;
      Object.assign(tab, { ariaSelected: String(isSelected), tabIndex: isSelected ? 0 : -1 });
      this.tabs[other]!.panel.hidden = !isSelected;
    }
    this.refresh();
    this.onSelect();
  }

  refresh(): void {
    this.tabs[this.selected]?.refresh();
  }

  private move(event: KeyboardEvent): void {
    const names = [...this.buttons.keys()];
    const at = names.indexOf(this.selected);
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.select(names.at(next)!);
    this.buttons.get(this.selected)!.focus();
  }
}
