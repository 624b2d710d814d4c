import { parseCst } from "@nice-data/cst";
import { upToSchemaLine } from "@nice-data/cst/internal";
import type { Schema, SchemaStore } from "@nice-data/schema";
import picomatch from "picomatch/posix.js";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI, Utils } from "vscode-uri";
import { Document, type Surroundings } from "../document.ts";
import { withOpenFiles } from "./files.ts";
import type { Host } from "./host.ts";
import type { Settings } from "./settings.ts";

/** The open files, each with its settings and its schema. */
export class Workspace {
  folders: readonly URI[] = [];
  private settings: Settings = { rules: {}, schemas: [] };
  private store: SchemaStore | undefined;
  private readonly known = new Map<string, { document: Document; stamp: readonly unknown[] }>();

  constructor(
    private readonly open: TextDocuments<TextDocument>,
    private readonly host: Host,
  ) {}

  configure(settings: Settings): void {
    this.settings = settings;
  }

  /** A client may open a schema too, so that its unsaved text counts. */
  niceUris(): string[] {
    return this.open.keys().filter((uri) => this.isNice(uri));
  }

  versionOf(uri: string): number | undefined {
    return this.open.get(uri)?.version;
  }

  forget(uri: string): void {
    this.known.delete(uri);
  }

  /** Where a file is on disk. An unsaved one is taken to be in the first folder. */
  pathOf(uri: string): string {
    const parsed = URI.parse(uri);
    const folder = this.folders[0] ?? URI.file(this.host.folder);
    return (parsed.scheme === "file" ? parsed : Utils.joinPath(folder, "unsaved.nice")).fsPath;
  }

  /** The current version of an open file. It is the same object until its text, its settings or its schema changes. */
  async documentAt(uri: string): Promise<Document | undefined> {
    if (!this.store && this.mayHaveSchema(uri)) await this.loadSchemaPackage();
    if (!this.isNice(uri)) return undefined;
    const open = this.open.get(uri)!;
    const text = open.getText();
    const [surroundings, trouble] = this.surroundingsOf(uri, text);
    const stamp = [text, open.version, this.settings, surroundings.schema, trouble];
    const last = this.known.get(uri);
    if (last?.stamp.every((part, at) => part === stamp[at])) return last.document;
    const document = new Document(uri, open.version, text, surroundings);
    this.known.set(uri, { document, stamp });
    return document;
  }

  private isNice(uri: string): boolean {
    const languageId = this.open.get(uri)?.languageId;
    return languageId !== undefined && !/^jsonc?$/.test(languageId);
  }

  private mayHaveSchema(uri: string): boolean {
    const { schemas, rules } = this.settings;
    return (
      schemas.length > 0 ||
      Array.isArray(rules.schema) ||
      /\$schema|nice\/schema/.test(this.open.get(uri)?.getText() ?? "")
    );
  }

  private async loadSchemaPackage(): Promise<void> {
    const openText = (path: string): string | undefined => {
      const wanted = URI.file(path).fsPath;
      return this.open
        .all()
        .find(({ uri }) => uri.startsWith("file:") && this.pathOf(uri) === wanted)
        ?.getText();
    };
    const store = await this.host.createSchemaStore(withOpenFiles(this.host.files, openText));
    this.store ??= store;
  }

  /** With them, why there is no schema, if one was wanted. */
  private surroundingsOf(uri: string, text: string): [Surroundings, trouble?: string] {
    const { store, settings } = this;
    const { rules } = settings;
    const fileName = this.pathOf(uri);
    const lintOptions = { rules, schemas: store, fileName };
    const named = store?.namedBy(parseCst(upToSchemaLine(text)), fileName);
    if (named?.status === "loaded") return [{ lintOptions, named, schema: named.schema }];
    const mapped = named?.status === "failed" ? undefined : this.mappedSchema(fileName);
    if (!store || mapped === undefined) return [{ lintOptions, named }, named?.message];
    const isOff = [rules.schema].flat()[0] === "off";
    const withMapped = isOff
      ? lintOptions
      : { ...lintOptions, rules: { ...rules, schema: ["error", { schema: mapped }] as const } };
    const schema = tryToLoad(store, mapped);
    return typeof schema === "string"
      ? [{ lintOptions: withMapped }, schema]
      : [{ lintOptions: withMapped, schema }];
  }

  /** Globs and paths start at the client's folder that holds the file, or else at the file's own. */
  private mappedSchema(fileName: string): string | undefined {
    const file = URI.file(fileName);
    const folder =
      this.folders.find(({ path }) => file.path.startsWith(path.replace(/\/?$/, "/"))) ?? Utils.dirname(file);
    const relative = file.path.slice(folder.path.length).replace(/^\//, "");
    const found = this.settings.schemas.find(([glob]) =>
      [relative, file.path].some((path) =>
        picomatch(glob, { dot: true, basename: !glob.includes("/") })(path),
      ),
    );
    if (!found) return undefined;
    return /^(?:\w:)?[\\/]/.test(found[1]) ? found[1] : Utils.joinPath(folder, found[1]).fsPath;
  }
}

/** Or else why it cannot be loaded, which the rule `schema` reports. */
function tryToLoad(store: SchemaStore, path: string): Schema | string {
  try {
    return store.load(path);
  } catch (error) {
    return (error as Error).message;
  }
}
