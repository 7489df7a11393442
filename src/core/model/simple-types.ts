// The XML Schema types that VEC uses for values.
import { isValidId } from '../xml/names';
import type { Schema } from './schema';

const DOUBLE = /^[ \t\r\n]*([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[ \t\r\n]*|-?INF|NaN)$/;
/** libxml2, which many recipients validate with, accepts at most 24 digits. */
const INTEGER = /^[+-]?0*\d{1,24}$/;
const DATE_TIME =
  /^-?(?!0000)(\d{4}|[1-9]\d{4,17})-(\d\d)-(\d\d)T(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00(\.0+)?)((Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))[ \t\r\n]*)?$/;

const URI_PART = "(?:[\\w.~!$&'()*+,;=@-]|%[\\da-fA-F]{2})";
const URI = new RegExp(
  `^(?:[a-zA-Z][a-zA-Z\\d+.-]*:|(?![^/?#]*:))` +
    `(?://(?:(?:(?!@)${URI_PART}|:)*@)?(?:\\[[^\\]]*\\]|(?:(?!@)${URI_PART})*)(?::\\d+)?(?=$|[/?#])|(?!//))` +
    `(?:${URI_PART}|[:/])*(?:\\?(?:${URI_PART}|[:/?])*)?(?:#(?:${URI_PART}|[:/?[\\]])*)?$`,
);

function isDateTime(text: string): boolean {
  const [year = 0, month = 0, day = 0] = DATE_TIME.exec(text)?.slice(1, 4).map(Number) ?? [];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= ([31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0);
}

/** Splits a text at XML's four white space characters, and at no others. */
export const tokensOf = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];

/** `type` is a `Field.type`. White space may stand around a number, but not around a literal or, for libxml2, a date. */
export function isValidValue(schema: Schema, type: string, text: string): boolean {
  const token = (): string => tokensOf(text).join(' ');
  switch (type) {
    case 'double':
      return DOUBLE.test(text);
    case 'integer':
      return INTEGER.test(token());
    case 'boolean':
      return /^(true|false|1|0)$/.test(token());
    case 'dateTime':
      return isDateTime(text);
    case 'anyURI':
      // `anyURI` allows the characters that a URI would have to escape.
      return URI.test(token().replace(/[^!-~]|[<>"{}|\\^`]/g, '_'));
    case 'ID':
    case 'IDREF':
      return isValidId(token());
    case 'IDREFS':
      return tokensOf(text).every(isValidId);
    default:
      return schema.allows(type, text);
  }
}

/** The valid value that differs from the text only in letter case or in the white space around it. */
export function respelled(schema: Schema, type: string, text: string): string | undefined {
  const bare = text.trim();
  if (isValidValue(schema, type, bare)) return bare;
  const literals = type === 'boolean' ? ['true', 'false'] : schema.literalsOf(type);
  const matches = literals.filter((literal) => literal.toLowerCase() === bare.toLowerCase());
  return matches.length === 1 ? matches[0] : undefined;
}
