/** `lcd` as a word or a part of a name (`myLcd`, `LCD_RS`, `RPLCD`), or a driver's or a chip's name. */
const SIGNS =
  /(?<![a-z])lcd|Lcd|LCD|[lL]iquid[-_]?[cC]rystal|(?:hd|HD)44780|(?:ks|KS)0066|CGRAM|cgram/;

export function mentionsLcd(text: string): boolean {
  return SIGNS.test(text);
}
