export { editFile, type EditFileOptions } from "./edit-file.ts";
