/** The characters that RPLCD's charmaps have codes for. Any other is sent as a space. */

/** A code, and the characters of it and of the codes that follow it. */
type Run = readonly [first: number, characters: string];

const SHARED: readonly Run[] = [
  [0x00, '\x00\x01\x02\x03\x04\x05\x06\x07'],
  [0x20, ' !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ['],
  [0x5d, ']^_'],
  [0x61, 'abcdefghijklmnopqrstuvwxyz{|}'],
  [0x20, '\u00a0'],
  ...Array.from('‐‑‒–—―', (dash): Run => [0x2d, dash]),
];

const RUNS: Readonly<Record<string, readonly Run[]>> = {
  A00: [
    [0x5c, '¥'],
    [0x60, '`'],
    [0x7e, '→←'],
    [0xa0, '\u3000｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ'],
    [0xc0, 'ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ'],
    [0xde, '゛゜αäβεμσρ'],
    [0xdf, '°'],
    [0xe8, '√'],
    [0xeb, '¤¢Ⱡñö'],
    [0xeb, 'ˣ'],
    [0xed, '£'],
    [0xf2, 'ϴ∞ΩüΣπ'],
    [0xf4, '\u2126'],
    [0xf6, '∑'],
    [0xfa, '千万円÷'],
    [0xff, '■'],
    [0xff, '█'],
  ],
  A02: [
    [0x10, '▶◀“”⏫⏬●↲↑↓→←≤≥▲▼'],
    [0x5c, '\\'],
    [0x60, '`'],
    [0x7e, '~⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔θΩδ∞♡'],
    [0x94, '∑'],
    [0x9a, '\u2126'],
    [0x9d, '♥ε∩‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´ᴼ±²³'],
    [0x9d, '❤'],
    [0xb5, 'μ¶·ω¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔ'],
    [0xd5, 'ÕÖ×ΦÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóô'],
    [0xf5, 'õö÷øùúûüýþÿ'],
  ],
  ST0B: [
    [0x10, '±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌˷²³'],
    [0x5c, '\\'],
    [0x60, '‘'],
    [0x7e, '~⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑª'],
    [0x9e, 'º¿áíóú¢£¥Яƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠'],
    [0xbe, '√⁻⌠⌡∞◸↲↑↓→←┌┐└┘●®©™†§¶Γ◿ΘΛΞΠΣΥΦΨ'],
    [0xd5, 'Δ'],
    [0xde, 'Ωαßγδεζηθικλμνξπρστυχψω▼▶◀𝐑↤𝐅⇥☐━'],
    [0xe0, 'β'],
    [0xfe, '🅂🄿'],
  ],
};

/** Two characters that share a cell. */
const PAIRS: Readonly<Record<string, readonly (readonly [string, number])[]>> = {
  A00: [
    ['⁻¹', 0xe9],
    ['x\u0304', 0xf8],
  ],
};

export function charmapCodes(id: string): ReadonlyMap<string, number> | undefined {
  if (!Object.hasOwn(RUNS, id)) return undefined;
  const singles = [...SHARED, ...(RUNS[id] ?? [])].flatMap(([first, characters]) =>
    Array.from(characters, (character, at) => [character, first + at] as const),
  );
  return new Map([...singles, ...(PAIRS[id] ?? [])]);
}
