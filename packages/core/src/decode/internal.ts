// What the schema package builds on.
export { compileSchemaCheck, type SchemaCheck } from "./ajv.ts";
