// As `../internal.ts`, for what needs the edits' machinery: those who only read should not load it.
export { reformText } from "./operations/reform-text.ts";
export { reorderText } from "./operations/reorder-text.ts";
export { fromJson, setAsTyped } from "./operations/typed-value.ts";
