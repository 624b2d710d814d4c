import { parseCst } from "@nice-data/cst";
import { isCollection, isEntry, isMap, isString, Mending, textOf, walk } from "@nice-data/cst/internal";

/** All that formatting must keep, for `--debug-check` to compare: the data and the comments, in order. */
export function essenceOf(text: string): { data: string[]; remarks: string[] } {
  const data: string[] = [];
  const remarks: string[] = [];
  walk(parseCst(text), {
    text: () => undefined,
    margin: () => undefined,
    enter(node) {
      if (node.type === "Comment") remarks.push(Mending.mendComment(node.text));
      else if (node.type === "Scalar") data.push(`scalar ${node.text}`);
      else if (isString(node)) data.push(`string ${textOf(node)}`);
      else if (isEntry(node)) data.push(`key ${node.key}`);
      else if (isCollection(node)) data.push(isMap(node) ? "map" : "list");
    },
    leave(node) {
      if (isCollection(node)) data.push("end");
    },
  });
  return { data, remarks };
}
