// Paths and URLs, without Node's help.
import { unescapeUrl } from "@nice-data/core/internal";

const WINDOWS = /^(?:[a-z]:[\\/]|\\\\)/i;
const ROOT = /^(?:[a-z]:[\\/]|\\\\|[\\/])/i;

/** True for an address with a scheme. A drive letter is not one. */
export function isUrl(address: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(address);
}

/** The folder that holds a file. */
export function folderOf(path: string): string {
  return joinPath(path, "..");
}

/** Where `path` leads from `folder`, without needless dots. */
export function joinPath(folder: string, path: string): string {
  const whole = ROOT.test(path) ? path : `${folder || "."}/${path}`;
  const separator = WINDOWS.test(whole) ? "\\" : "/";
  const root = ROOT.exec(whole)?.[0] ?? "";
  const steps: string[] = [];
  // A backslash separates steps on every system, because the path may have been written on Windows.
  for (const step of whole.slice(root.length).split(/[\\/]/)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== "." && !(step === ".." && root)) steps.push(step);
  }
  return root.replace(/[\\/]/g, separator) + steps.join(separator) || ".";
}

/** The path in a `file:` URL. */
export function pathOfFileUrl(url: string): string | undefined {
  const path = /^file:(?:\/\/(?:localhost)?)?(\/(?!\/).*)/i.exec(url)?.[1];
  return path && unescapeUrl(path).replace(/^\/(?=[a-z]:)/i, "");
}
