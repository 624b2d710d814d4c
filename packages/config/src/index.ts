export { ConfigError, type ConfigIssue, type Origin } from "./error.ts";
export { loadConfig, type Config, type ConfigOptions } from "./load-config.ts";
