const DOUBLE = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

export function parseNumber(text: string | undefined): number | undefined {
  return text !== undefined && DOUBLE.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}
