// V8 builds the sets of a literal such as /\p{L}/u while it loads the file, which takes a
// fifth of a millisecond for each: more than parsing a small config. These are built on first use.

type Tag = (source: TemplateStringsArray) => RegExp;

function withFlags(flags: string): Tag {
  const built = new Map<TemplateStringsArray, RegExp>();
  return (source) => {
    if (!built.has(source)) built.set(source, new RegExp(source.raw[0]!, flags));
    return built.get(source)!;
  };
}

/** A pattern with the flag `u`. */
export const unicode = /* @__PURE__ */ withFlags("u");

/** A pattern with the flags `g` and `u`. */
export const unicodeAll = /* @__PURE__ */ withFlags("gu");
