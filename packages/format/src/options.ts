import { checkChoice, resolveLayout, type Layout, type LayoutOptions } from "@nice-data/cst/internal";

/** Options of `format`. */
export interface FormatOptions extends LayoutOptions {
  /** `"always"` refills strings to `printWidth` with `+` fragments; `"never"` joins those. Default `"preserve"`. */
  readonly proseWrap?: "preserve" | "always" | "never" | undefined;
  /** Keep padding wider than one space, for aligned columns and matrices. Default false. */
  readonly keepAlignment?: boolean | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
  /** Named in messages. */
  readonly fileName?: string | undefined;
}

/** `FormatOptions`, checked and with the defaults filled in. */
export interface FormatSettings extends Layout {
  readonly proseWrap: NonNullable<FormatOptions["proseWrap"]>;
  readonly keepAlignment: boolean;
  readonly maxLength: number | undefined;
}

/** Checks `options` and fills in the defaults. */
export function resolveSettings(options: FormatOptions): FormatSettings {
  const { proseWrap = "preserve", keepAlignment = false, maxLength } = options;
  checkChoice("proseWrap", proseWrap, ["preserve", "always", "never"]);
  return { ...resolveLayout(options), proseWrap, keepAlignment, maxLength };
}
