export function compactAccount(text: string): string {
  return text.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
}

/** Whether an account number is meant as an IBAN: a country, two check digits, and enough after. */
export function looksLikeIban(text: string): boolean {
  return /^[A-Z]{2}\d{2}[A-Z0-9]{11,}$/.test(compactAccount(text));
}

/** ISO 13616: with its first four characters moved to the end, an IBAN is 1 modulo 97. */
export function isIban(text: string): boolean {
  const iban = compactAccount(text);
  if (!looksLikeIban(iban) || iban.length > 34) return false;
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) =>
    String(parseInt(letter, 36)),
  );
  return BigInt(digits) % 97n === 1n;
}

export function isEmail(text: string): boolean {
  return /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/.test(text.trim());
}

export function isPhone(text: string): boolean {
  return (
    /^\+?[\d ()./-]+(?:(?:x|ext\.?) ?\d+)?$/i.test(text.normalize('NFKC').trim()) &&
    /(?:\d\D*){3}/.test(text.normalize('NFKC'))
  );
}

export function isWebLink(text: string): boolean {
  return /^https?:\/\/[^\s/]\S*$/i.test(text.trim());
}
