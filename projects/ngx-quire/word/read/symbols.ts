// Symbol fonts put their own signs in the places of letters, and browsers do not have those fonts.

const pairs = (codes: string, signs: string): [number, string][] =>
  [...signs].map((sign, at) => [codes.charCodeAt(at), sign]);

const SYMBOL = new Map([
  ...pairs('abcdefghijklmnopqrstuvwxyz', 'αβχδεφγηιϕκλμνοπθρστυϖωξψζ'),
  ...pairs('ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ'),
  ...pairs(' !#%&()+,./0123456789:;<=>?[]_{|}', ' !#%&()+,./0123456789:;<=>?[]_{|}'),
  ...pairs('"$*-\xa2\xa3\xa5\xa7\xa8\xab\xac\xad\xae\xaf\xb0\xb1', '∀∃∗−′≤∞♣♦↔←↑→↓°±'),
  ...pairs('\xb2\xb3\xb4\xb6\xb7\xb8\xb9\xba\xbb\xbc\xbe\xc6\xc7\xc8\xce', '″≥×∂•÷≠≡≈…—∅∩∪∈'),
  ...pairs('\xd2\xd3\xd4\xd6\xd7\xd8\xd9\xda\xdb\xde\xe2\xe3\xe4\xe5\xf2', '®©™√⋅¬∧∨⇔⇒®©™∑∫'),
]);
const WINGDINGS = new Map(
  pairs('JKLlnoqruvx\x9f\xa7\xa8\xd8\xdf\xe0\xe7\xe8\xfb\xfc\xfd\xfe', '☺😐☹●■□❑❒◆❖⌧•▪☐➢←→←➔✗✓☒☑'),
);

/** `undefined` if only that font can show it. */
export function symbolOf(font: string | undefined, code: number): string | undefined {
  const isPrivate = code >= 0xf000 && code <= 0xf0ff;
  const table = /^symbol$/i.test(font ?? '')
    ? SYMBOL
    : /^wingdings$/i.test(font ?? '') && WINGDINGS;
  if (table && (isPrivate || code < 256)) return table.get(code & 255);
  return isPrivate || !(code >= 32 && code <= 0xffff) ? undefined : String.fromCharCode(code);
}
