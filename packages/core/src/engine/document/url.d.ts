// Browsers and Node both have this; declaring it keeps both sets of types out of the build.
declare class URL {
  constructor(url: string, base?: string);
  readonly href: string;
}
