import { NiceError, Positions, visible } from "@nice-data/cst/internal";
import { pathOfSite, type Resource, type Site } from "../document/document.ts";
import { keywordsOf } from "../document/keywords.ts";
import { isSchemaMap, type SchemaMap } from "../document/source.ts";
import { splitReference } from "../document/urls.ts";
import { breakCycles } from "../rules/cycles.ts";
import { Rule } from "../rules/rule.ts";
import { fillRule } from "./fill-rule.ts";
import { compilePattern } from "./patterns.ts";
import type { MatchGuard } from "./scalar-checks.ts";

/** What differs between a schema from a store, and one that `decode` links for itself. */
export interface LinkOptions {
  /** What the address in a `$ref` names, seen from the resource that holds the `$ref`. */
  resolve(address: string, from: Resource): Resource | undefined;
  /** Why an address names nothing, and what to do about it. */
  remedyFor(address: string, from: Resource): string;
  /** Chooses the keywords of a subschema that count. */
  readonly select?: (keywords: SchemaMap) => SchemaMap;
  readonly compile?: ((pattern: string) => RegExp) | undefined;
  readonly guard?: MatchGuard | undefined;
  /** `oneOf` is read as `anyOf`, since a validator knows better whether two members overlap. */
  readonly allowsOverlap?: boolean;
  /** A mistake in a subschema is thrown only when a file gets to it. */
  readonly defersErrors?: boolean;
}

/**
 * The dynamic anchors in force on one way through a schema. They decide where a `$dynamicRef` leads, so a
 * subschema gets a separate rule in each scope.
 */
interface DynamicScope {
  /** For each anchor name, the outermost subschema that declares it. */
  readonly anchors: ReadonlyMap<string, Site>;
  readonly rules: Map<unknown, Rule>;
  readonly inner: Map<Resource, DynamicScope>;
}

/** Scopes can multiply; real schemas have a handful. */
const MAX_SCOPES = 1000;

/** Turns a schema, and all that it refers to, into rules that point at each other. Gives the top one. */
export function link(site: Site, options: LinkOptions): Rule {
  return new Linker(options).link(site);
}

class Linker {
  private readonly waiting: [Rule, Site, DynamicScope][] = [];
  private scopes = 0;

  constructor(private readonly options: LinkOptions) {}

  link(site: Site): Rule {
    const root = this.ruleAt(site, { anchors: new Map(), rules: new Map(), inner: new Map() });
    // The list grows as it is gone through.
    for (const [rule, place, scope] of this.waiting) {
      try {
        this.fill(rule, place, scope);
      } catch (error) {
        if (!this.options.defersErrors || !(error instanceof NiceError)) throw error;
        rule.error = error;
      }
    }
    breakCycles(this.waiting.map(([rule]) => rule));
    return root;
  }

  private fill(rule: Rule, site: Site, scope: DynamicScope): void {
    const { select, allowsOverlap = false, compile = compilePattern, guard = (test) => test } = this.options;
    const keywords = keywordsOf(site.value as SchemaMap, site.resource.draft);
    fillRule(rule, site, {
      keywords: select?.(keywords) ?? keywords,
      compile,
      allowsOverlap,
      guard,
      ruleAt: (part) => this.ruleAt(part, scope),
      follow: (keyword) => {
        const target = this.target(site, keyword, scope);
        // Published schemas refer to a tuple's list of `items` by mistake, and Ajv lets that pass anything.
        return Array.isArray(target.value) ? new Rule({ site: target }) : this.ruleAt(target, scope);
      },
      fail: invalidAt,
    });
  }

  private ruleAt(site: Site, outer: DynamicScope): Rule {
    const { value } = site;
    if (typeof value === "boolean") return new Rule({ site, isNever: !value });
    if (!isSchemaMap(value)) throw invalidAt(site, "A schema must be a map, true or false. Correct it.");
    const scope = this.enter(site, outer);
    let rule = scope.rules.get(value);
    if (!rule) {
      scope.rules.set(value, (rule = new Rule({ site })));
      this.waiting.push([rule, site, scope]);
    }
    return rule;
  }

  private enter(site: Site, outer: DynamicScope): DynamicScope {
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

  private target(from: Site, keyword: string, scope: DynamicScope): Site {
    const { document } = from.resource;
    const site = document.below(from, keyword)!;
    const reference = site.value as string;
    const [address, fragment] = splitReference(reference);
    const resource = this.options.resolve(address, from.resource);
    const target = resource?.document.find(resource, fragment);
    if (!resource || !target) {
      const remedy = resource
        ? `${address === "" ? "this" : "that"} schema has no \`#${visible(fragment)}\`. Correct the reference.`
        : this.options.remedyFor(address, from.resource);
      throw invalidAt(site, `The \`${keyword}\` to \`${visible(reference)}\` leads nowhere: ${remedy}`);
    }
    const isDynamic = keyword !== "$ref" && resource.dynamicAnchors.has(fragment);
    return (isDynamic ? scope.anchors.get(fragment) : undefined) ?? target;
  }
}

/** The error for a fault in a schema, at its line if it is in a file. */
function invalidAt(site: Site, reason: string): NiceError {
  const { file, source } = site.resource.document;
  const path = pathOfSite(site);
  const range = source.rangeOf?.(path);
  const position = range && Positions.positionAt(Positions.lineStartsOf(source.text!), range[0]);
  const place =
    file !== undefined && position ? `${file}:${position.line}:${position.column}` : ["#", ...path].join("/");
  return new NiceError("invalid-schema", `${reason} (At ${visible(place)}.)`);
}
