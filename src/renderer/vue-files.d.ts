// For the linter, which cannot look into a component. The type checker reads the real file.
declare module '*.vue' {
  const component: import('vue').Component;
  export default component;
}
