// The page's state in a link's fragment, which a browser never sends to the host.
import { Scalars } from "@nice-data/cst/internal";
import { isValueForm, type ValueForm } from "./value-forms.ts";

/** All that a link holds. */
export interface State {
  readonly nice: string;
  readonly schema: string;
  readonly tab: string;
  /** This and the next two are the fields of the Edit tab. */
  readonly path: string;
  readonly value: string;
  readonly form: ValueForm;
}

const PREFIX = "#1.";
const FIELDS = ["nice", "schema", "tab", "path", "value"] as const;
/** A short link could otherwise unpack to gigabytes. */
const MAX_BYTES = 8 * 1024 * 1024;

/** The fragment for a state. */
export async function toFragment(state: State): Promise<string> {
  const packed = await pipe(new Blob([JSON.stringify(state)]), new CompressionStream("deflate"));
  const base64 = btoa(
    Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""),
  );
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The state in a fragment. Throws if it is cut short, or not one of ours. */
export async function fromFragment(fragment: string): Promise<State> {
  if (!fragment.startsWith(PREFIX)) throw new Error("It has another form.");
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const state = JSON.parse(await (await pipe(packed, new DecompressionStream("deflate"))).text()) as State;
  if (!FIELDS.every((field) => typeof state[field] === "string")) throw new Error("It lacks a field.");
  return isValueForm(state.form) ? state : { ...state, form: impliedForm(state.value) };
}

/** In a link that names no form, the value is JSON if it can be, and else text. */
function impliedForm(value: string): ValueForm {
  try {
    JSON.parse(value);
    return "json";
  } catch {
    return Scalars.apparentType(value) ? "string" : "typed";
  }
}

async function pipe(input: Blob, through: CompressionStream | DecompressionStream): Promise<Blob> {
  const reader = input.stream().pipeThrough(through).getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_BYTES) throw new Error("It is too large.");
    chunks.push(next.value);
  }
  return new Blob(chunks);
}
