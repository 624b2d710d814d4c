export { infer, isJsonNumber } from "@nice-data/cst/internal";
