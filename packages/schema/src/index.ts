export type { Definition, KeyInfo, MemberInfo, PathInfo, SchemaType } from "./describe/info.ts";
export type { SchemaFiles } from "./load/files.ts";
export type { Schema } from "./schema.ts";
export { SchemaStore, type DefaultSchema, type NamedSchema } from "./store.ts";
