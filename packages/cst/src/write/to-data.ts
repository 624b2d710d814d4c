import { brief, NiceError } from "../errors.ts";
import { checkDepth, guardStack } from "../limits.ts";
import { spellNumber } from "../spelling/numbers.ts";
import { keyProblem, textProblem } from "../spelling/writable.ts";
import { textOf } from "../tree/access.ts";
import { isNode } from "../tree/nodes.ts";
import type { CstNode, Path } from "../tree/types.ts";
import type { CollectionData, Data, Member } from "./data.ts";
import { isForcedString } from "./forms.ts";
import { nodeToData } from "./node-data.ts";

/** Options of everything that writes JavaScript values. */
export interface WriteOptions {
  /** Leave text bare even if it looks like a number, a boolean or null: for data from a default `parse`. */
  readonly bareText?: boolean | undefined;
}

/** Describes a JavaScript value that is to go at `path`. Throws `unrepresentable` for what Nice cannot hold. */
export function toData(value: unknown, path: Path, options: WriteOptions): Data {
  return guardStack(() => new DataBuilder([...path], options.bareText === true).describe(value));
}

/** Throws `unrepresentable` unless `key`, the last step of `path`, can be written. */
export function checkKey(key: string, path: Path): void {
  const problem = keyProblem(key);
  if (problem) throw new NiceError("unrepresentable", problem, { path });
}

class DataBuilder {
  private readonly ancestors: object[] = [];

  constructor(
    private readonly path: (string | number)[],
    private readonly bare: boolean,
  ) {}

  describe(value: unknown): Data {
    switch (typeof value) {
      case "string":
        return { kind: "text", text: this.checked(value), bare: this.bare };
      case "number":
        return { kind: "scalar", text: spellNumber(value), typed: value };
      case "bigint":
      case "boolean":
        return { kind: "scalar", text: String(value), typed: value };
      case "object":
        return value === null ? { kind: "scalar", text: "null", typed: null } : this.describeObject(value);
      case "undefined":
        return this.refuse("Nice cannot hold `undefined`. Use `null`, or leave the value out.");
      default:
        return this.refuse(`Nice cannot hold a ${typeof value}. Leave it out, or convert it to data.`);
    }
  }

  private describeObject(value: object): Data {
    if (isNode(value)) return this.describeNode(value);
    if (this.ancestors.includes(value)) this.refuse("The value contains itself. Break the cycle.");
    checkDepth(this.ancestors.push(value) - 1);
    const data = this.describeContents(value);
    this.ancestors.pop();
    return data;
  }

  private describeContents(value: object): Data {
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") {
      return tagOf(value) === "Date"
        ? this.describeDate(value as Date)
        : this.describe(toJSON.call(value, String(this.path.at(-1) ?? "")));
    }
    if (Array.isArray(value)) {
      const members: Member[] = [];
      for (let index = 0; index < value.length; index++) members.push(this.member(index, value[index]));
      return { kind: "list", members };
    }
    if (isPlain(value)) return this.describeRecord(value);
    if (tagOf(value) === "Map") return this.describeMap(value as Map<unknown, unknown>);
    const name = (value as { constructor?: { name?: string } }).constructor?.name;
    return this.refuse(
      `Nice cannot hold this ${name || "object"}. Convert it to a plain object or an array, or give it a \`toJSON\` method.`,
    );
  }

  private describeRecord(record: Record<string, unknown>): CollectionData {
    for (const symbol of Object.getOwnPropertySymbols(record)) {
      if (Object.prototype.propertyIsEnumerable.call(record, symbol))
        this.refuse("A key cannot be a symbol. Remove that property.");
    }
    const members: Member[] = [];
    for (const key of Object.keys(record)) {
      const value = record[key];
      if (value !== undefined) members.push(this.member(key, value));
    }
    return { kind: "map", members };
  }

  private describeMap(map: Map<unknown, unknown>): CollectionData {
    const members = new Map<string, Member>();
    for (const [rawKey, value] of map) {
      if (value === undefined) continue;
      if (!["string", "number", "bigint", "boolean"].includes(typeof rawKey)) {
        this.refuse("A key must be text, a number or a boolean. Convert this Map's keys.");
      }
      const key = String(rawKey);
      if (members.has(key))
        this.refuse(`Two keys of this Map are both written as \`${brief(key)}\`. Rename one.`);
      members.set(key, this.member(key, value));
    }
    return { kind: "map", members: [...members.values()] };
  }

  private describeDate(date: Date): Data {
    const year = date.getUTCFullYear();
    if (!(year >= 0 && year <= 9999))
      this.refuse(
        "The date is invalid, or outside the years 0 to 9999 that RFC 3339 can spell. Write it as text.",
      );
    return { kind: "scalar", text: date.toISOString(), typed: date };
  }

  private describeNode(node: CstNode): Data {
    if (node.type === "Scalar") return { kind: "scalar", text: this.checked(node.text) };
    if (isForcedString(node)) return { kind: "string", text: this.checked(textOf(node)) };
    return nodeToData(node, this.path);
  }

  private member(step: string | number, value: unknown): Member {
    checkDepth(this.path.push(step));
    if (typeof step === "string") checkKey(step, this.path);
    const member = { step, value: this.describe(value) };
    this.path.pop();
    return member;
  }

  private checked(text: string): string {
    const problem = textProblem(text);
    return problem === undefined ? text : this.refuse(problem);
  }

  private refuse(reason: string): never {
    throw new NiceError("unrepresentable", reason, { path: this.path });
  }
}

// Neither of these uses `instanceof`, which fails on values from another realm.
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isPlain(value: object): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}
