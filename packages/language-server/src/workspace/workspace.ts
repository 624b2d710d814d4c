import { parseCst } from "@nice-data/cst";
import { ToolComments } from "@nice-data/cst/internal";
import type { Project } from "@nice-data/lint";
import { PROJECT_FILE_NAME, PROJECT_SCHEMA } from "@nice-data/lint/internal";
import type { DefaultSchema, SchemaStore } from "@nice-data/schema";
import picomatch from "picomatch/posix.js";
import type { TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI, Utils } from "vscode-uri";
import { Document, type Surroundings } from "../document.ts";
import { withOpenFiles } from "./files.ts";
import type { Host } from "./host.ts";
import type { EditorSettings } from "./settings.ts";

/** What the settings and the project file say about one file, whatever its text. */
interface FileSetup {
  readonly path: string;
  readonly project?: Project | undefined;
  readonly projectError?: string;
  readonly defaultSchema?: DefaultSchema | undefined;
}

/** The open files, each with its settings and its schema. */
export class Workspace {
  folders: readonly URI[] = [];
  private settings: EditorSettings = { rules: {}, schemas: [] };
  private store: SchemaStore | undefined;
  private readonly known = new Map<string, { document: Document; stamp: readonly unknown[] }>();

  constructor(
    private readonly open: TextDocuments<TextDocument>,
    private readonly host: Host,
  ) {}

  configure(settings: EditorSettings): void {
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
    const setup = this.setupOf(uri);
    if (!this.store && this.mayHaveSchema(uri, setup)) await this.loadSchemaPackage();
    if (!this.isNice(uri)) return undefined;
    const open = this.open.get(uri)!;
    const text = open.getText();
    const surroundings = this.surroundingsOf(text, setup);
    const { schema, named, projectError } = surroundings;
    const trouble = named?.status === "loaded" ? undefined : named?.message;
    const stamp = [text, open.version, this.settings, setup.project, projectError, schema, trouble];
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

  private setupOf(uri: string): FileSetup {
    const path = this.pathOf(uri);
    try {
      const project = this.host.findProject?.(path);
      return { path, project, defaultSchema: this.mappedSchema(path) ?? project?.schemaOf(path) };
    } catch (error) {
      // A project file's own mistakes show as it is typed, by its schema.
      if (isProjectFile(path)) return { path };
      return { path, defaultSchema: this.mappedSchema(path), projectError: (error as Error).message };
    }
  }

  private mayHaveSchema(uri: string, { path, defaultSchema }: FileSetup): boolean {
    return (
      defaultSchema !== undefined ||
      isProjectFile(path) ||
      Array.isArray(this.settings.rules.schema) ||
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

  private surroundingsOf(
    text: string,
    { path, project, defaultSchema, projectError }: FileSetup,
  ): Surroundings {
    const { store, settings } = this;
    const lintOptions = {
      rules: settings.rules,
      project: { rules: project?.rules ?? {}, schemaOf: () => defaultSchema },
      schemas: store,
      fileName: path,
    };
    if (store && isProjectFile(path)) {
      const rules = { ...settings.rules, schema: ["error", { schema: PROJECT_SCHEMA }] as const };
      return { lintOptions: { ...lintOptions, rules }, schema: store.from(PROJECT_SCHEMA) };
    }
    const named = store?.namedBy(parseCst(ToolComments.upToSchemaLine(text)), path, defaultSchema);
    const schema = named?.status === "loaded" ? named.schema : undefined;
    return { lintOptions, named, schema, projectError, isIgnored: project?.ignores(path) === true };
  }

  /** Globs and paths start at the client's folder that holds the file, or else at the file's own. */
  private mappedSchema(fileName: string): DefaultSchema | undefined {
    const file = URI.file(fileName);
    const folder =
      this.folders.find(({ path }) => file.path.startsWith(path.replace(/\/?$/, "/"))) ?? Utils.dirname(file);
    const relative = file.path.slice(folder.path.length).replace(/^\//, "");
    const found = this.settings.schemas.find(([glob]) =>
      [relative, file.path].some((path) =>
        picomatch(glob, { dot: true, basename: !glob.includes("/") })(path),
      ),
    );
    return found && { reference: found[1], folder: folder.fsPath };
  }
}

function isProjectFile(path: string): boolean {
  return Utils.basename(URI.file(path)) === PROJECT_FILE_NAME;
}
