// The addresses in `$id` and `$ref`.

/** Undoes percent-encoding, where it is well formed. */
export function unescapeUrl(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
}

/** An identifier for a file that has no `$id`. */
export function urlOfPath(path: string): string {
  const steps = path.split(/[\\/]/).filter(Boolean);
  return resolveUrl("file:///", `./${steps.join("/").replace(/[%#?]/g, encodeURIComponent)}`);
}

/** The absolute form of an address that has no fragment. */
export function resolveUrl(base: string, address: string): string {
  if (address === "") return base;
  try {
    return new URL(address, base).href;
  } catch {
    // Nothing is relative to a URN, but the address can still serve as a name.
    return address;
  }
}

/** A reference's address, and what follows its `#`. */
export function splitReference(reference: string): [address: string, fragment: string] {
  const at = reference.indexOf("#");
  return at < 0 ? [reference, ""] : [reference.slice(0, at), reference.slice(at + 1)];
}

/** The steps of a JSON Pointer. */
export function pointerSteps(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}
