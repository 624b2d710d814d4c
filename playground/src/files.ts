// Files that are dropped on the page, or chosen with its button.
import { byId } from "./dom.ts";
import { lineEndProblem } from "./line-ends.ts";
import { notify } from "./notice.ts";

/** More would make the page crawl, and its link too long to share. */
const MAX_BYTES = 2 * 1024 * 1024;

/** Calls `open` with each file's name and text. One that is not text gets a message instead. */
export function receiveFiles(open: (name: string, text: string) => void): void {
  const take = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    const refuse = (cause: string): void =>
      notify(`${file.name} was not opened: ${cause}`, { isError: true });
    if (file.size > MAX_BYTES) return refuse("it is over 2 MB. The command nice-data takes larger files.");
    const text = await textOf(file);
    if (text === undefined) return refuse("it is not UTF-8 text. Save it as that, and try again.");
    const problem = lineEndProblem(text);
    if (problem) refuse(problem);
    else open(file.name, text);
  };
  const input = byId("file") as HTMLInputElement;
  byId("open").addEventListener("click", () => input.click());
  input.addEventListener("change", () => void take(input.files![0]).then(() => (input.value = "")));

  const main = document.querySelector("main")!;
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      main.classList.toggle("dropping", type === "dragover");
      if (type === "drop") void take(event.dataTransfer.files[0]);
    });
  }
}

async function textOf(file: File): Promise<string | undefined> {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    const isMarked = encoding === "utf-8" || bytes[0]! + bytes[1]! === 0xff + 0xfe;
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return isMarked && !text.includes("\0") ? text : undefined;
  } catch {
    return undefined;
  }
}
