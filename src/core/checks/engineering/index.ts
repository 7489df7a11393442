import type { Rule } from '../rule';

export const ENGINEERING_RULES: Rule[] = [];
