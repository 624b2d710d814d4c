import { pathOfTrail } from "@nice-data/core/internal";
import { NiceError } from "@nice-data/cst";
import { visible } from "@nice-data/cst/internal";
import { breakCycles } from "../rules/cycles.ts";
import { Rule } from "../rules/rule.ts";
import type { Resource, Site } from "./document.ts";
import { fillRule } from "./fill-rule.ts";
import type { Library } from "./library.ts";
import { isUrl, joinPath, splitReference, unescapeUrl } from "./paths.ts";
import { isJson, placeIn } from "./source.ts";

/** What each `$dynamicRef` leads to depends on the way there, so a subschema has a rule for each scope. */
interface Scope {
  /** The outermost of each name. */
  readonly anchors: ReadonlyMap<string, Site>;
  readonly rules: Map<unknown, Rule>;
  readonly inner: Map<Resource, Scope>;
}

/** Scopes can multiply; real schemas have a handful. */
const MAX_SCOPES = 1000;

/** Turns a schema, and all that it refers to, into rules that point at each other. */
export class Linker {
  private readonly waiting: [Rule, Site, Scope][] = [];
  private scopes = 0;

  constructor(private readonly library: Library) {}

  link(site: Site): Rule {
    const root = this.ruleAt(site, { anchors: new Map(), rules: new Map(), inner: new Map() });
    // The list grows as it is gone through.
    for (const [rule, place, scope] of this.waiting) {
      fillRule(rule, place, {
        ruleAt: (part) => this.ruleAt(part, scope),
        follow: (keyword) => {
          const target = this.target(place, keyword, scope);
          // Published schemas refer to a tuple's list of `items` by mistake, and Ajv lets that pass anything.
          return Array.isArray(target.value) ? new Rule({ site: target }) : this.ruleAt(target, scope);
        },
        fail: invalidAt,
      });
    }
    breakCycles(this.waiting.map(([rule]) => rule));
    return root;
  }

  private ruleAt(site: Site, outer: Scope): Rule {
    const { value } = site;
    if (typeof value === "boolean") return new Rule({ site, isNever: !value });
    if (!isJson(value)) throw invalidAt(site, "A schema must be a map, true or false. Correct it.");
    const scope = this.enter(site, outer);
    let rule = scope.rules.get(value);
    if (!rule) {
      scope.rules.set(value, (rule = new Rule({ site })));
      this.waiting.push([rule, site, scope]);
    }
    return rule;
  }

  private enter(site: Site, outer: Scope): Scope {
    const { resource } = site;
    if ([...resource.dynamicAnchors.keys()].every((name) => outer.anchors.has(name))) return outer;
    let scope = outer.inner.get(resource);
    if (scope) return scope;
    if (++this.scopes > MAX_SCOPES)
      throw invalidAt(site, `Dynamic anchors combine in more than ${MAX_SCOPES} ways. Use fewer of them.`);
    const anchors = new Map([...resource.dynamicAnchors, ...outer.anchors]);
    outer.inner.set(resource, (scope = { anchors, rules: new Map(), inner: new Map() }));
    return scope;
  }

  private target(from: Site, keyword: string, scope: Scope): Site {
    const { document } = from.resource;
    const site = document.below(from, keyword)!;
    const reference = site.value as string;
    const [address, fragment] = splitReference(reference);
    const resource = this.library.resolve(address, from.resource);
    const target = resource?.document.find(resource, fragment);
    if (!resource || !target) {
      const remedy = resource
        ? `${address === "" ? "this" : "that"} schema has no \`#${visible(fragment)}\`. Correct the reference.`
        : remedyFor(address, document.folder);
      throw invalidAt(site, `The \`${keyword}\` to \`${visible(reference)}\` leads nowhere: ${remedy}`);
    }
    const isDynamic = keyword !== "$ref" && resource.dynamicAnchors.has(fragment);
    return (isDynamic ? scope.anchors.get(fragment) : undefined) ?? target;
  }
}

function remedyFor(address: string, folder: string): string {
  return isUrl(address)
    ? `nothing is fetched, and no schema in ${visible(folder)} has that \`$id\` or name. Save a copy there.`
    : `there is no file ${visible(joinPath(folder, unescapeUrl(address)))}. Correct the path, or put the file there.`;
}

/** The error for a fault in a schema, at its line if it is in a file. */
function invalidAt({ resource, trail }: Site, reason: string): NiceError {
  const { file, source } = resource.document;
  const path = pathOfTrail(trail);
  const range = source.rangeOf?.(path);
  const position = range && placeIn(source.text!, range[0]);
  const place =
    file !== undefined && position ? `${file}:${position.line}:${position.column}` : ["#", ...path].join("/");
  return new NiceError("invalid-schema", `${reason} (At ${visible(place)}.)`);
}
