// The scripts in modern use that run from right to left, by their ISO 15924 codes.
const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Syrc|Thaa|Yezi)$/;

/** The direction in which a language is written. */
export function directionOf(lang: string): 'ltr' | 'rtl' {
  try {
    return lang !== 'en' && RIGHT_TO_LEFT.test(new Intl.Locale(lang).maximize().script ?? '') ? 'rtl' : 'ltr';
  } catch {
    // Not a language tag, such as the `''` that means "unknown".
    return 'ltr';
  }
}
