export default {
  plugins: [import.meta.resolve("./packages/prettier-plugin/dist/index.js")],
  overrides: [
    { files: "*.{js,ts}", options: { printWidth: 110 } },
    // The docs show unformatted and broken Nice on purpose.
    { files: "*.md", options: { embeddedLanguageFormatting: "off" } },
  ],
};
