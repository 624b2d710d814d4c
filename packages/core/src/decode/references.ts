import { brief, NiceError } from "@nice-data/cst/internal";

/** Finds what a `$ref` points at, within one schema document. */
export class References {
  /** Subschemas by `$id`, and by `$id#anchor`. */
  private readonly named = new Map<string, unknown>();
  /** The `$id` that is in force for each subschema. */
  private readonly bases = new Map<object, string>();

  constructor(root: unknown) {
    this.named.set("", root);
    const waiting: [unknown, string][] = [[root, ""]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, outer] = next;
      if (typeof node !== "object" || node === null || this.bases.has(node)) continue;
      const base = this.register(node as Record<string, unknown>, outer);
      for (const child of Object.values(node)) waiting.push([child, base]);
    }
  }

  resolve(reference: string, from: object): unknown {
    const [address = "", fragment = ""] = reference.split("#");
    const base = join(this.bases.get(from) ?? "", address);
    const target =
      fragment === "" || fragment.startsWith("/")
        ? follow(this.named.get(base), fragment)
        : this.named.get(`${base}#${fragment}`);
    if (target !== undefined) return target;
    throw new NiceError(
      "invalid-schema",
      `The schema's \`$ref\` to \`${brief(reference)}\` leads nowhere. Only references within the schema are followed: bundle the others into \`$defs\`.`,
    );
  }

  private register(schema: Record<string, unknown>, outer: string): string {
    const [address = "", oldStyleAnchor] = typeof schema.$id === "string" ? schema.$id.split("#") : [];
    const base = join(outer, address);
    this.bases.set(schema, base);
    if (address !== "") this.named.set(base, schema);
    for (const anchor of [oldStyleAnchor, schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof anchor === "string") this.named.set(`${base}#${anchor}`, schema);
    }
    return base;
  }
}

/** Enough of URL resolution for the identifiers within one document. */
function join(base: string, address: string): string {
  if (address === "") return base;
  if (/^[a-z][\w+.-]*:/i.test(address)) return address;
  const prefix = address.startsWith("/")
    ? (/^[^/]*\/\/[^/]*/.exec(base)?.[0] ?? "")
    : base.slice(0, base.lastIndexOf("/") + 1);
  return prefix + address.replace(/^\.\//, "");
}

/** The steps of a JSON Pointer. */
export function pointerSteps(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function follow(root: unknown, fragment: string): unknown {
  const pointer = fragment.replace(/(?:%[\da-f]{2})+/gi, (escaped) => decodeURIComponent(escaped));
  let node = root;
  for (const step of pointerSteps(pointer))
    node = Object.hasOwn(Object(node) as object, step) ? (node as Record<string, unknown>)[step] : undefined;
  return node;
}
