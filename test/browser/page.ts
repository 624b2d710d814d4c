// What runs in the page: the four packages that promise to need no Node API.
import { decode, parse, parseStream, stringify } from "@nice-data/core";
import { parseCst, printCst, setIn } from "@nice-data/cst";
import { format } from "@nice-data/format";
import nice from "@nice-data/prettier-plugin";
import * as markdown from "prettier/plugins/markdown";
import * as prettier from "prettier/standalone";

function codeThrownBy(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return (error as { code?: string }).code;
  }
}

export async function run(): Promise<object> {
  return {
    prettier: await prettier.format("a:   [1,2]\n", { parser: "nice", plugins: [nice] }),
    markdown: await prettier.format("```nice\na:   1\n```\n", {
      parser: "markdown",
      plugins: [markdown, nice],
    }),
    format: format("a: [ 日本語, 日本語 ]\n", { printWidth: 20 }),
    edit: printCst(setIn(parseCst("# kept\nport: 80\n"), ["port"], 8080)),
    stringify: stringify({ country: "no" }),
    decode: decode("on: yes\n", { type: "object", properties: { on: { type: "boolean" } } }),
    stream: await parseStream(new Response("name: é\n").body!),
    latin1: codeThrownBy(() => parse(Uint8Array.of(0xe9, 0x0a))),
  };
}
