// KBL's types are free text, in English or German. They are matched by words, not by substrings.

/** The text's words in lower case, separated by single spaces. A negated word becomes `not_word_`. */
function normaliseWords(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .normalize('NFD')
    .replace(/\u0308/g, 'e')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/\b(un|non|not(?: yet)?|no|without|nicht|ohne|keine?) (\w+)/g, 'not_$2_');
}

const INLINE_SPLICE = 'in ?line|parallel|butt|durchgangs?|stoss';
const JOINING = 'ultraschall|schweiss|loet|crimp|quetsch|press|schrumpf';

/** Many compounds of "Verbinder" are connectors, so only the known ones count, and none that names a plug or a housing. */
const spliceNamed = (prefixes: string, others = ''): RegExp =>
  new RegExp(
    '^(?!.*(steck|gehaeuse|housing|connector|pack|cover|halter|holder))' +
      `.*(\\b((${JOINING}) ?)*(${prefixes}) ?((${JOINING}) ?)*(verbinder|splices?|spleiss)\\b${others})`,
  );

/** The last part of a German compound names the thing, so some patterns also match the end of a word. */
const MEANINGS = {
  tape: /(tapes?|taping|band|baender)\b/,
  corrugated: /\b(corrugated|convolut)|well(rohr|schlauch)e?\b/,
  tube: /(tubes?|tubing|conduits?|sleeves?|sleeving|rohre?|schlauch)\b/,
  duct: /(cable ?ducts?|kabelkanal)\b/,
  grommet: /(grommets?|tuellen?)\b/,
  ring: /(?<!\bo )\bring(s|terminal|lug|tongue|kontakt)?\b|ring(kabelschuh|oese|zunge)/,
  lug: /kabelschuhe?\b|\b(lug|eyelet)s?\b/,
  splice: spliceNamed(`end|${INLINE_SPLICE}|${JOINING}`, '|\\b(splices?|spleiss)\\b|^ ?verbinder\\b'),
  endSplice: spliceNamed('end'),
  inlineSplice: spliceNamed(INLINE_SPLICE),
  // A wire that is "shielded" or "geschirmt" has a shield, but is not itself a shield.
  shield: /\b(shield(ing)?|screen)\b|schirm(ung|geflecht|folie)?\b/,
  shieldColour: /^(scr|src|shield|screen|schirm)$/,
  supplement: /\b(supplement|add ?on)|zuschlag|zugabe/,
  twisted: /\b(twist|(ver)?drill)/,
  base: /\b(base|basic|main|primary|grund)(colou?r|farbe)?\b|\bgfarbe\b/,
  marking: /\b(ident|kenn|kfarbe|stripe|streifen|tracer)/,
  first: /\b(first|1(st)?|erste)\b/,
  second: /\b(second|2(nd)?|zweite)\b/,
  third: /\b(third|3(rd)?|dritte)\b/,
  withdrawn: /\b(withdrawn|revoked|cancell?ed|zurueckgezogen|widerrufen|storniert)\b/,
  unapproved:
    /\bnot_(approv|releas|accept|check|freig|genehm|geprueft)|\b(reject(ed|ion)?|refused|denied|declined|(un|dis)approved|unreleased|pending|requested|draft|abgelehnt|ablehnung|gesperrt|offen|beantragt|entwurf)\b/,
  approved: /\b(approv(ed|al)|released?|accepted|checked|seen|freigegeben|genehmigt|geprueft)\b|freigabe\b/,
};

export function textMeans(text: string | undefined, meaning: keyof typeof MEANINGS): boolean {
  return text !== undefined && MEANINGS[meaning].test(normaliseWords(text));
}

/**
 * Whether a part's type or number says that it is a splice. A plain "Verbinder" is also the word for any connector, so
 * it counts only for a part with no more cavities than a splice has sides.
 */
export function namesSplice(type: string | undefined, partNumber: string | undefined, cavities: number): boolean {
  if (/^splice$/i.test(partNumber ?? '')) return true;
  return textMeans(type, 'splice') && (cavities <= 2 || !/^\W*verbinder/i.test(type!));
}
