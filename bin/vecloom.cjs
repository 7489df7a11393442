#!/usr/bin/env node
require('../out/cli/index.cjs');
