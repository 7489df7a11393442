// Playwright reaches the main process through this function, which the Node of Electron 25 lacks.
process.getBuiltinModule ??= (name) => require(name);
require('./out/main/index.cjs');
