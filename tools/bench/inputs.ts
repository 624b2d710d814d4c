import { createRequire } from "node:module";
import { convert } from "@nice-data/convert";
import { parse, stringify } from "@nice-data/core";
import { Random } from "../random.ts";

/** The same data in each format. Every leaf is text, so that all parsers can agree on the value. */
export interface Input {
  readonly name: string;
  readonly value: unknown;
  readonly nice: string;
  readonly yaml: string;
  readonly toml: string;
  readonly json: string;
}

const WORDS =
  "ledger invoice tenant queue replica gateway session archive metric billing search export audit cache profile token".split(
    " ",
  );

function service(index: number, random: Random): string {
  const words = (count: number): string => Array.from({ length: count }, () => random.pick(WORDS)).join(" ");
  const word = (): string => random.pick(WORDS);
  return `
  # ${words(5)}
  service-${index}:
    image: registry.internal/${word()}:${random.below(9)}.${random.below(30)}.${random.below(9)}
    replicas: ${1 + random.below(12)}
    enabled: ${random.pick(["true", "false"])}
    ports: [ ${8000 + random.below(999)}, ${9000 + random.below(999)} ]
    owner: { team: ${word()}, pager: ${word()} }
    limits:
      # ${words(3)}
      cpu: ${100 * (1 + random.below(40))}m
      memory: ${128 * (1 + random.below(32))}Mi
    description:
      | ${words(6)}
      > ${words(5)}
    routes:
      -
        path: /${word()}/${word()}
        timeout: ${random.below(60)}s
      -
        path: /${word()}
        methods: [ GET, POST ]
`;
}

/** A config with this many services, always the same. */
export function configText(services: number): string {
  const random = new Random(1);
  return flat(
    `version: 3\nservices:${Array.from({ length: services }, (_, index) => service(index, random)).join("")}`,
  );
}

/** A string as it would come from a file, not a rope that the first parser to read it has to flatten. */
export function flat(text: string): string {
  return Buffer.from(text).toString();
}

/** Line for line the same in YAML, with the same comments and inline collections. */
function configAsYaml(nice: string): string {
  return nice
    .replace(/description:\n {6}\| (.*)\n {6}> /g, "description: |-\n      $1\n      ")
    .replace(/-\n {8}/g, "- ");
}

function fromNice(name: string, nice: string, yaml?: string): Input {
  const as = (to: "yaml" | "toml"): string => convert(nice, { from: "nice", to, scalars: "text" }).text;
  // Through JSON, so that the data does not point into the text that it was read from.
  const json = flat(JSON.stringify(parse(nice)));
  return {
    name,
    value: JSON.parse(json),
    nice: flat(nice),
    yaml: flat(yaml ?? as("yaml")),
    toml: flat(as("toml")),
    json,
  };
}

/** The seeded config, as an input. */
export function config(name: string, services: number): Input {
  const nice = configText(services);
  return fromNice(name, nice, configAsYaml(nice));
}

/** Real data: the media types of the `mime-db` package. */
export function mimeDb(): Input {
  return fromNice("mime-db", stringify(createRequire(import.meta.url)("mime-db")));
}
