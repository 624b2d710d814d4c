export type { Definition, KeyInfo, MemberInfo, PathInfo } from "./describe/info.ts";
export type { SchemaFiles } from "./load/files.ts";
export type { SchemaType } from "./rules/rule.ts";
export type { Schema } from "./schema.ts";
export { SchemaStore, type NamedSchema } from "./store.ts";
