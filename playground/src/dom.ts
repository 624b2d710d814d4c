/** Makes an element. Text among its children is only ever text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** A small button. */
export function button(label: string, onClick: () => void, className = "small"): HTMLButtonElement {
  const made = element("button", { class: className, type: "button" }, label);
  made.addEventListener("click", onClick);
  return made;
}

/** An element of `index.html`. */
export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** A message, in which what stands between backticks is shown as code. */
export function withCode(message: string): (Node | string)[] {
  return message.split(/`([^`]+)`/).map((part, at) => (at % 2 === 0 ? part : element("code", {}, part)));
}

/** Calls `action` once its calls have paused. */
export function debounced(milliseconds: number, action: () => unknown): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
