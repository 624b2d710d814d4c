// As `../internal.ts`, for what needs the edits' machinery: those who only read should not load it.
export { reorderText } from "./operations/reorder-text.ts";
