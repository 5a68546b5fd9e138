// The build of highlight.js that is ES modules throughout has no types of its own.
declare module '@highlightjs/cdn-assets/es/core.min.js' {
  const library: import('highlight.js').HLJSApi;
  export default library;
}

declare module '@highlightjs/cdn-assets/es/languages/*' {
  const grammar: import('highlight.js').LanguageFn;
  export default grammar;
}
