import type { Target } from './declare';

const C_KEYWORDS =
  'alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq';
/** What the standard headers and the compiler declare, and a glyph might well be called. */
const C_LIBRARY =
  'main NULL EOF errno std linux unix abort abs acos asin atan ceil clock cos div exit exp floor free gamma getchar index log malloc memcpy memset pow printf putchar puts raise rand random remove rename rewind round signal sin sqrt stderr stdin stdout strlen system tan time trunc y0 y1 yn j0 j1 jn';
/** From unistd.h and time.h, which the cores of 32-bit boards include in every sketch. */
const POSIX =
  'access alarm close daylight dup fork kill link nice open pause pipe read select sleep stat sync timezone truncate unlink write';
const ARDUINO =
  'setup loop byte word boolean String Print Stream Serial noTone LED_BUILTIN ADC SP SREG Wire SPI lcd HIGH LOW INPUT OUTPUT INPUT_PULLUP PI CHANGE RISING FALLING DEFAULT DISPLAY SERIAL PROGMEM BIN OCT DEC HEX F SS SDA SCL SCK MISO MOSI bit constrain degrees delay init interrupts map max micros millis min radians sq square tone yield';
const TYPESCRIPT =
  'arguments await break case catch class const continue debugger default delete do else enum eval export exports extends false finally for function globalThis if implements import in Infinity instanceof interface let module NaN new null Object package private protected public require return static super switch this throw true try typeof undefined var void while with yield lcd';
const PYTHON =
  'False None True and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield bytearray bytes chr len list print range lcd';

/** Names that the loading function uses. */
const LOADER = 'loadGlyphs load_glyphs lcd_load_glyphs lcd_command lcd_data row';

const RESERVED: Readonly<Record<Target, readonly string[]>> = {
  c: [C_KEYWORDS, C_LIBRARY, POSIX, LOADER],
  arduino: [C_KEYWORDS, C_LIBRARY, POSIX, ARDUINO, LOADER],
  ts: [TYPESCRIPT, LOADER],
  python: [PYTHON, LOADER],
  rust: [],
  lcd: [],
};

/** The types and limits of stdint.h, and Arduino's pins and binary constants. */
const C_PATTERN = /^\w+_t$|^[A-Z_\d]+_(?:MIN|MAX|WIDTH|C)$/;
const ARDUINO_PATTERN = /^(?:A\d+|B[01]{1,8})$/;

/** Valid in the target, distinct, and none of `taken`. A name that is fine already is kept. */
export function identifiersFor(
  names: readonly string[],
  target: Target,
  taken: ReadonlySet<string> = new Set(),
): string[] {
  const reserved = new Set(RESERVED[target].join(' ').split(' '));
  const isReserved = (name: string): boolean =>
    reserved.has(name) ||
    ((target === 'c' || target === 'arduino') && C_PATTERN.test(name)) ||
    (target === 'arduino' && ARDUINO_PATTERN.test(name));
  const wanted = names.map((name) => {
    const word = spelledFor(name, target);
    return isReserved(word) ? `${word}_glyph` : word;
  });

  const used = new Set(taken);
  const claim = (name: string): boolean => !used.has(name) && Boolean(used.add(name));
  const kept = wanted.map((name, at) => name === names[at] && claim(name));
  const counts = new Map<string, number>();
  return wanted.map((name, at) => {
    if (kept[at] || claim(name)) return name;
    const stem = name.replace(/_\d+$/, '');
    let count = counts.get(stem) ?? 2;
    while (!claim(`${stem}_${count}`)) count++;
    counts.set(stem, count);
    return `${stem}_${count}`;
  });
}

function spelledFor(name: string, target: Target): string {
  const letters =
    target === 'lcd'
      ? name
          .normalize('NFC')
          .replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
          .replace(/^[-\p{M}]+/u, '')
      : target === 'ts' || target === 'python'
        ? name.normalize('NFKC').replace(/(?:\P{XID_Continue}|[^\p{L}\p{Nd}_])+/gu, '_')
        : name.normalize('NFKD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
  // Underscores that stand for brackets go, and so do those that compilers keep for themselves.
  const trimmed = letters
    .replace(name.endsWith('_') ? /^$/ : /_$/, '')
    .replace(/^_(?:_+|(?=[A-Z]))/, '');
  const startsBadly = target !== 'lcd' && /^\p{Nd}/u.test(trimmed);
  const word = /^_*$/.test(trimmed) ? 'glyph' : startsBadly ? `glyph_${trimmed}` : trimmed;
  return target === 'rust' ? word.replace(/([a-z\d])([A-Z])/g, '$1_$2').toUpperCase() : word;
}
