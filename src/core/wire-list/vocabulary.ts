// The English and German headings of wire lists. Case, spaces, punctuation and the spelling of umlauts do not count.
import type { Field } from './types';

/** What each end has a column for. The empty one is the connector or splice itself. */
export type Detail =
  '' | 'Slot' | 'Pin' | 'Description' | 'PartNumber' | 'Terminal' | 'Seal' | 'Stripping' | 'Assignment' | 'Location';

/** Patterns for the squeezed heading, best first: of several columns for one field, the best is read. */
type Patterns = readonly string[];

const NUMBER = '(?:no|nr|num|number|nummer|id|name)';
const PART_NUMBER =
  '(?:part(?:no|nr|num|number)?|pn|mpn|(?:teile?|sach|artikel|art|material|mat|bestell)(?:nr|nummer)|(?:article|item)(?:no|number))';
const WIRE = '(?:wire|leitungs?|ltgs?|draht|conductor|leiter)';
const CABLE = '(?:cable|kabel)';
const OF_WIRE = `(?:${WIRE}|${CABLE}|core|adern?)?`;
const CONNECTOR = '(?:connector|conn|con|stecker|steckverbinder|housing|gehause)';
const DEVICE =
  '(?:device|component|comp|bauteil|komponente|gerat|betriebsmittel|bmk|ref|refdes|reference|designator|node)';
const TERMINAL = '(?:terminal|term|contact|kontakt|kontaktteil|crimp|crimpkontakt)';
const COLOUR = '(?:colou?r|col|clr|farbe|farb)(?:code)?';

export const DETAIL_WORDS: Record<Detail, Patterns> = {
  '': [`|${CONNECTOR}${NUMBER}?|${CONNECTOR}(?:pin|splice|orsplice)`, `${DEVICE}${NUMBER}?|id`, 'name'],
  Slot: [`(?:slot|steckplatz|kammerblock)${NUMBER}?`],
  Pin: [`(?:pin|cavity|cav|kammer|kavitat|pol|pole)${NUMBER}?`, 'anschluss|klemme|port|way|position|pos'],
  Description: [
    `(?:${CONNECTOR}|${DEVICE})?(?:description|desc|descr|beschreibung|benennung|bezeichnung|kurzname|label)`,
  ],
  PartNumber: [`(?:${CONNECTOR}|${DEVICE})${PART_NUMBER}|${PART_NUMBER}${CONNECTOR}`, PART_NUMBER],
  Terminal: [`(?:${TERMINAL}|pin)${PART_NUMBER}|${PART_NUMBER}${TERMINAL}`, `${TERMINAL}${NUMBER}?`],
  Seal: [`(?:(?:wire|cavity)?seal|(?:einzelader)?(?:ab)?dichtung|ead|ela)(?:${PART_NUMBER}|${NUMBER})?`],
  Stripping: ['strip(?:ping)?(?:length)?|abisolier(?:ung|lange)'],
  Assignment: ['(?:higherlevel)?assignment|anlage'],
  Location: ['location|(?:einbau)?ort'],
};

export const WIRE_WORDS: Partial<Record<Field, Patterns>> = {
  wire: [
    `(?:${WIRE}|wireconductor)${NUMBER}|wire(?:label|ref|tag)|leitungsbezeichnung`,
    WIRE,
    `name|(?:circuit|ckt|cct)${NUMBER}?|(?:connection|verbindungs?)${NUMBER}?`,
    'id|no|nr|num|number|nummer',
  ],
  area: [
    `${OF_WIRE}(?:area|csa|cross(?:section|sectional)(?:area)?|section|(?:nenn)?querschnitt|quer|querschn|qs)`,
    `${OF_WIRE}(?:gauge|gage|ga|size)`,
  ],
  colour: [`${OF_WIRE}(?:base|main|primary|insulation|grund|isolations?)?${COLOUR}1?`],
  stripe: [
    `${OF_WIRE}(?:(?:stripe|tracer|streifen)(?:${COLOUR})?|(?:second|secondary|kenn|zweit)${COLOUR}|${COLOUR}2)`,
  ],
  partNumber: [`(?:${WIRE}|${CABLE})${PART_NUMBER}|${PART_NUMBER}${WIRE}`, PART_NUMBER],
  wireType: [`(?:${WIRE}|${CABLE})(?:type?|spec|art)`, 'type?|spec'],
  cable: [`(?:${CABLE}|multicore|sonderleitung|sonderltg|sltg|mantelleitung|specialwire)${NUMBER}?`],
  core: [`(?:core|adern?|innenleiter|element)${NUMBER}?`],
  length: [
    `${OF_WIRE}(?:cut|(?:cut|cutting|zuschnitts?|schnitt|schneid)(?:length|lange)|zuschnitt)`,
    `${OF_WIRE}(?:total|gesamt)?(?:length|len|lange)|l`,
    'production(?:length)?|fertigungslange',
  ],
  signal: [`(?:signal|net|netz|potential|potenzial)${NUMBER}?`, 'function|funktion'],
  modules: ['modules?|modul', 'variants?|varianten?'],
};

export const SIDE_WORDS = {
  from: 'from|von|source|src|start|quelle?|anfang|origin|left|links|(?:end|ende|side|seite)?[a1]',
  to: 'to|nach|zu|bis|target|destination|dest|dst|ziel|ende?|right|rechts|(?:end|ende|side|seite)?[b2]',
};

/** Columns with these headings hold crosses too, but are no modules. */
export const FLAG_WORDS =
  /twist|verdrill|shield|schirm|check|gepruft|done|erledigt|^ok$|^neu$|^new$|change|geandert|delete|geloscht|entfall|seal|dicht|tinned|verzinnt|note|comment|remark|bemerkung/;
