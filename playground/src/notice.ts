// The line at the top that tells what has just happened.
import { button, byId, element } from "./dom.ts";

/** Shows a message until it is dismissed or replaced, perhaps with a way back. */
export function notify(
  message: string,
  { isError = false, undo }: { isError?: boolean; undo?: () => void } = {},
): void {
  const notice = byId("notice");
  const dismiss = (): void => notice.replaceChildren();
  notice.className = isError ? "error" : "";
  notice.replaceChildren(
    element("span", {}, message),
    ...(undo ? [button("Undo", () => (dismiss(), undo()))] : []),
    button("Dismiss", dismiss),
  );
}
