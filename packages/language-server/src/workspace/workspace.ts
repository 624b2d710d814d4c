import { parseCst } from "@nice-data/cst";
import { ToolComments } from "@nice-data/cst/internal";
import type { Project } from "@nice-data/lint";
import { PROJECT_FILE_NAME, PROJECT_SCHEMA } from "@nice-data/lint/internal";
import type { DefaultSchema, SchemaStore } from "@nice-data/schema";
import { URI, Utils } from "vscode-uri";
import { Document, type Surroundings } from "../document.ts";
import { withOpenFiles } from "./files.ts";
import { normalPath, type Folders } from "./folders.ts";
import type { Host } from "./host.ts";
import type { OpenFiles } from "./open-files.ts";
import type { EditorSettings } from "./settings.ts";

/** What the settings and the project file say about one file, whatever its text. */
interface FileSetup {
  readonly path: string;
  readonly settings: EditorSettings;
  readonly project?: Project | undefined;
  readonly projectError?: string;
  readonly defaultSchema?: DefaultSchema | undefined;
}

/** The open files, each with its settings and its schema. */
export class Workspace {
  private store: SchemaStore | undefined;
  private readonly known = new Map<string, { document: Document; stamp: readonly unknown[] }>();

  constructor(
    private readonly open: OpenFiles,
    private readonly folders: Folders,
    private readonly host: Host,
  ) {}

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
    const [first] = this.folders.uris;
    const folder = first === undefined ? URI.file(this.host.folder) : URI.parse(first);
    return (parsed.scheme === "file" ? parsed : Utils.joinPath(folder, "unsaved.nice")).fsPath;
  }

  /** The names in a folder, given by its path from a file's own folder. A folder's name ends in a slash. */
  list(uri: string, path: string): string[] {
    const file = URI.file(this.pathOf(uri));
    const folder = Utils.resolvePath(Utils.dirname(file), path || ".");
    const names = this.host.listFolder?.(folder.fsPath) ?? [];
    return names.filter((name) => Utils.joinPath(folder, name).path !== file.path);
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
    const stamp = [open, text, open.version, setup.settings, setup.project, projectError, schema, trouble];
    const last = this.known.get(uri);
    if (last?.stamp.every((part, at) => part === stamp[at])) return last.document;
    const { version } = open;
    const isStale = (): boolean => this.open.get(uri) !== open || open.version !== version;
    const document = new Document(uri, version, text, surroundings, isStale);
    this.known.set(uri, { document, stamp });
    return document;
  }

  private isNice(uri: string): boolean {
    const languageId = this.open.get(uri)?.languageId;
    return languageId !== undefined && !/^jsonc?$/.test(languageId);
  }

  private setupOf(uri: string): FileSetup {
    const path = this.pathOf(uri);
    const setup = {
      path,
      settings: this.folders.settingsOf(path),
      defaultSchema: this.folders.schemaOf(path),
    };
    try {
      const project = this.host.findProject?.(path);
      return { ...setup, project, defaultSchema: setup.defaultSchema ?? project?.schemaOf(path) };
    } catch (error) {
      // A project file's own mistakes show as it is typed, by its schema.
      return isProjectFile(path) ? setup : { ...setup, projectError: (error as Error).message };
    }
  }

  private mayHaveSchema(uri: string, { path, settings, defaultSchema }: FileSetup): boolean {
    return (
      defaultSchema !== undefined ||
      isProjectFile(path) ||
      Array.isArray(settings.rules.schema) ||
      /\$schema|nice\/schema/.test(this.open.get(uri)?.getText() ?? "")
    );
  }

  private async loadSchemaPackage(): Promise<void> {
    const openText = (path: string): string | undefined => {
      const wanted = normalPath(path);
      return this.open
        .all()
        .find(({ uri }) => uri.startsWith("file:") && normalPath(this.pathOf(uri)) === wanted)
        ?.getText();
    };
    const store = await this.host.createSchemaStore(withOpenFiles(this.host.files, openText));
    this.store ??= store;
  }

  private surroundingsOf(
    text: string,
    { path, settings, project, defaultSchema, projectError }: FileSetup,
  ): Surroundings {
    const { store } = this;
    const lintOptions = {
      rules: settings.rules,
      project: {
        rules: project?.rules ?? {},
        schemaOf: () => defaultSchema,
        isPartial: () => project?.isPartial(path) === true,
      },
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
}

function isProjectFile(path: string): boolean {
  return Utils.basename(URI.file(path)) === PROJECT_FILE_NAME;
}
