/** What a project file is called. */
export const PROJECT_FILE_NAME = "nice-data.config.nice";
